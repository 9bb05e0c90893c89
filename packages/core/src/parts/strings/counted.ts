import { failed } from "../../reading/input.js";
import type { Input, Read } from "../../traits/derived.js";

/** Reads a length, and then has `take` read that many bytes. */
export function countedReader<T>(
  readLength: Read<number>,
  take: (input: Input, length: number) => T,
): Read<T> {
  return (input) => {
    const length = readLength(input);
    return input.failure ? failed() : take(input, length);
  };
}
