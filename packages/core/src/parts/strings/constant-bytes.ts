import { isBytes } from "../../bytes/bytes.js";
import { toHex } from "../../bytes/hex.js";
import { U8 } from "../../bytes/numeric.js";
import { describe } from "../../errors/text.js";
import type { Input } from "../../traits/derived.js";

/** A copy of bytes that a combinator was given. `place` says where. */
export function constantBytes(given: unknown, place: string): Uint8Array {
  const isList = isBytes(given) || (Array.isArray(given) && given.every(U8.accepts));
  if (isList && given.length > 0) return Uint8Array.from(given);
  throw new TypeError(
    `${place} must be one or more bytes, as a Uint8Array or an array of 0 to 255, got ${describe(given)}`,
  );
}

/** Whether `bytes` has `start` at `at`. */
export function startsWith(bytes: Uint8Array, at: number, start: Uint8Array): boolean {
  for (let index = 0; index < start.length; index++) if (bytes[at + index] !== start[index]) return false;
  return true;
}

/** Consumes `constant`, if the window holds it next. */
export function skipConstant(input: Input, constant: Uint8Array): boolean {
  const isNext = constant.length <= input.end - input.at && startsWith(input.bytes, input.at, constant);
  if (isNext) input.at += constant.length;
  return isNext;
}

/** A condition for generated code: the window holds `constant` next. */
export function inlineIsNext(constant: Uint8Array): string {
  return [
    `at + ${constant.length} <= end`,
    ...Array.from(constant, (byte, index) => `bytes[at + ${index}] === ${byte}`),
  ].join(" && ");
}

/** Bytes as a message quotes them. */
export function quoteBytes(bytes: Uint8Array): string {
  return toHex(bytes.subarray(0, 32), " ") + (bytes.length > 32 ? " …" : "");
}
