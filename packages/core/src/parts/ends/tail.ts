import { fail, isBuffered, positionOf } from "../../reading/input.js";
import type { Tail } from "../../schema/definition.js";
import type { Input } from "../../traits/derived.js";

// What the codecs that look for the end of their input have in common.

export const REMEDY = "give it an end of its own with sized, cobs or padded(type, size)";

export function tailOf(name: string, takesAll: boolean): Tail {
  const tail: Tail = {
    name,
    takesAll,
    within({ shape, children = [] }, index) {
      const repeats =
        ["vec", "set", "map"].includes(shape.kind) || (shape.kind === "array" && shape.length > 1);
      if (repeats)
        throw new TypeError(
          `${name} looks for the end of the input, so it cannot be in a collection: ${REMEDY}`,
        );
      const next = shape.kind === "struct" || shape.kind === "tuple" ? children[index + 1] : undefined;
      if (next && (takesAll || !next.tail)) {
        const rule = takesAll ? "nothing" : "only another trailing field, or rest,";
        throw new TypeError(
          `${name} looks for the end of the input, so ${rule} can follow it: put it last, or ${REMEDY}`,
        );
      }
      return shape.kind === "wrapper" && shape.ends ? undefined : tail;
    },
  };
  return tail;
}

export function isAtEnd(input: Input): boolean {
  return input.at >= input.end && !input.reader.hasMoreBytes();
}

/** How many bytes are left. A reader of the user's tells only whether a count is there, so that is searched for. */
export function bytesLeft(input: Input): number {
  const { reader } = input;
  if (isBuffered(reader)) return reader.inputEnd - positionOf(input);
  let [present, missing] = [0, 1];
  for (; missing < 2 ** 53 && reader.checkEor(missing).isOk(); missing *= 2) present = missing;
  while (missing - present > 1) {
    const middle = present + Math.floor((missing - present) / 2);
    if (reader.checkEor(middle).isOk()) present = middle;
    else missing = middle;
  }
  const beyond = reader.checkEor(missing);
  return beyond.isErr() && beyond.error.kind !== "UnexpectedEof" ? fail(input, beyond.error) : present;
}
