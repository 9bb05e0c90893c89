// Random values of a codec, and random damage to bytes and to values.
import fc from "fast-check";
import { Values } from "../../src/testing/arbitrary/values.js";

/** Overruns every bound, and sees into the fuzzer's own hand-written types. */
class Unruly extends Values {
  boundOf() {
    return Infinity;
  }

  standInFor(schema, type) {
    return super.standInFor(schema, type) ?? type.inner;
  }
}

/** Mostly writable: keys may repeat by content, a list may be too long, and a format may lack a type. */
export function valuesOf(schema) {
  return new Unruly(fc).of(schema, undefined);
}

const TELLING_BYTES = [0, 1, 2, 3, 4, 0x10, 0x7f, 0x80, 0x81, 0xc0, 0xed, 0xf4, 0xfb, 0xfc, 0xfd, 0xfe, 0xff];

export const damages = fc.array(
  fc.tuple(
    fc.constantFrom("set", "set", "insert", "remove", "cut", "repeat"),
    fc.nat(),
    fc.oneof(fc.constantFrom(...TELLING_BYTES), fc.nat(255)),
  ),
  { minLength: 1, maxLength: 2 },
);

export function damaged(original, edits) {
  const bytes = [...original];
  for (const [edit, place, byte] of edits) {
    const at = place % (bytes.length + 1);
    if (edit === "set") bytes[at] = byte;
    else if (edit === "insert") bytes.splice(at, 0, byte);
    else if (edit === "remove") bytes.splice(at, 1);
    else if (edit === "cut") bytes.length = at;
    else bytes.splice(at, 0, ...bytes.slice(at, at + (byte % 9)));
  }
  return Uint8Array.from(bytes);
}

export const WRONG_VALUES = [
  undefined,
  null,
  -1,
  1.5,
  2 ** 32,
  NaN,
  1e39,
  5n,
  2n ** 128n,
  "5",
  "\ud83d",
  `${"é".repeat(40)}\udc00`,
  true,
  [],
  {},
];

/** A copy of `value` with one part, chosen by `place`, replaced by `wrong`. */
export function spoiled(value, place, wrong) {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value) || place % 7 === 0)
    return wrong;
  if (value instanceof Set) return new Set([...value, wrong]);
  if (value instanceof Map)
    return new Map([...value].map(([key, entry]) => [key, spoiled(entry, place >> 3, wrong)]));
  const copy = Array.isArray(value) ? [...value] : { ...value };
  const keys = Object.keys(copy);
  const key = keys[place % keys.length] ?? 0;
  copy[key] = spoiled(copy[key], place >> 3, wrong);
  return copy;
}
