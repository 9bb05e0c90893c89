import { firstDifference } from "../../bytes/bytes.js";
import type { ReadResult } from "../../errors/deserialization-error.js";
import { winter } from "../../formats/winter.js";
import { schemaOf } from "../../schema/schema-of.js";
import { quoted } from "../wording.js";
import { differenceOf } from "./difference.js";
import { Fault, type Sample, tryWriting } from "./sample.js";
import { changeIn } from "./written-pieces.js";

/** How the outcome of a read falls short of the sample's value, if it does. */
export function mismatchOf(sample: Sample, read: ReadResult<unknown>): Fault | undefined {
  if (read.isErr()) return new Fault(`reading fails at byte ${read.error.offset}: ${read.error}`, read.error);
  const { type, options, value, bytes } = sample;
  const layout = { schema: schemaOf(type, "the type"), format: options.format ?? winter };
  const difference = differenceOf(value, read.value, layout);
  if (difference)
    return new Fault(`${difference.path.length > 0 ? quoted(difference.path) : "it"} ${difference.text}`);

  // Private state shows only in the bytes.
  const again = tryWriting(sample, read.value);
  if (again.isErr()) return new Fault(`what was read cannot be written: ${again.error}`, again.error);
  if (firstDifference(bytes, again.value) < 0) return undefined;
  return new Fault(`when what was read is written, ${changeIn(sample, again.value)}`);
}
