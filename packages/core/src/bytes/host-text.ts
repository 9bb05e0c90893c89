// The host's own routines for long text. None is needed: each is tried once, since it may be missing,
// a polyfill or a partial likeness, and JavaScript does the work of any that fails.

/** Node's string routines. The methods work on any Uint8Array and take offsets, which saves a view. */
export interface NodeStrings {
  byteLength(text: string): number;
  readonly prototype: {
    latin1Slice(this: Uint8Array, start: number, end: number): string;
    ucs2Slice(this: Uint8Array, start: number, end: number): string;
    utf8Write(this: Uint8Array, text: string, at: number, room: number): number;
    indexOf(this: Uint8Array, byte: number): number;
  };
}

function attempt<T>(run: () => T | false): T | undefined {
  try {
    return run() || undefined;
  } catch {
    return undefined;
  }
}

export const nodeStrings: NodeStrings | undefined = attempt(() => {
  const found = Reflect.get(globalThis, "Buffer") as unknown as NodeStrings;
  const { latin1Slice, ucs2Slice, utf8Write } = found.prototype;
  // The "a" comes back only on a little-endian machine, which `ucs2Slice` needs.
  const probe = new Uint8Array(Uint16Array.of(0x61, 0).buffer);
  utf8Write.call(probe, "b", 2, 1);
  return ucs2Slice.call(probe, 0, 2) + latin1Slice.call(probe, 2, 3) === "ab" && found;
});

export const textEncoder: InstanceType<typeof TextEncoder> | undefined = attempt(() => {
  const encoder = new TextEncoder();
  return encoder.encodeInto("é", new Uint8Array(3)).written === 2 && encoder;
});

/** It keeps a leading U+FEFF, and throws on anything that is not UTF-8. */
export const strictDecoder: InstanceType<typeof TextDecoder> | undefined = attempt(() => {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const decode = (...bytes: number[]): string | undefined =>
    attempt(() => decoder.decode(Uint8Array.from(bytes)));
  return decode(0xef, 0xbb, 0xbf) === "\ufeff" && !decode(0xed, 0xa0, 0x80) && decoder;
});
