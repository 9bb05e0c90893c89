import * as core from "@bytetrail/core";
import * as std from "@bytetrail/std";

/** The codecs and combinators that layouts are made of, under the names that they are imported by. */
export const LIBRARY = { ...core, ...std, exactBytes };

export type LibraryName = keyof typeof LIBRARY;

/** An array of bytes that is written with its length, as `serde_bytes` does. Modules get a copy of this. */
function exactBytes(length: number): core.Codec<Uint8Array> {
  return core.refine(core.bytes, (value) => value.length === length, `expected ${length} bytes`);
}

export function isFromStd(name: string): boolean {
  return Object.hasOwn(std, name);
}
