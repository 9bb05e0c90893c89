/** Node's string routines. The methods work on any Uint8Array and take offsets, which saves a view. */
export interface NodeStrings {
  byteLength(text: string): number;
  readonly prototype: {
    latin1Slice(this: Uint8Array, start: number, end: number): string;
    ucs2Slice(this: Uint8Array, start: number, end: number): string;
    utf8Write(this: Uint8Array, text: string, at: number): number;
    indexOf(this: Uint8Array, byte: number): number;
  };
}

/** Runs each routine once, since `Buffer` may be a polyfill or another runtime's partial likeness. */
function detect(): NodeStrings | undefined {
  try {
    const found = Reflect.get(globalThis, "Buffer") as unknown as NodeStrings;
    const { latin1Slice, ucs2Slice, utf8Write } = found.prototype;
    // The "a" comes back only on a little-endian machine, which `ucs2Slice` needs.
    const probe = new Uint8Array(Uint16Array.of(0x61, 0).buffer);
    utf8Write.call(probe, "b", 2);
    return ucs2Slice.call(probe, 0, 2) + latin1Slice.call(probe, 2, 3) === "ab" ? found : undefined;
  } catch {
    return undefined;
  }
}

export const nodeStrings: NodeStrings | undefined = detect();
