import { firstDifference } from "../../bytes/bytes.js";
import { countOf } from "../../errors/text.js";
import { winter } from "../../formats/winter.js";
import type { Codec } from "../../schema/codec.js";
import { tryEncoding } from "../../writing/scratch.js";
import { measure } from "../../writing/size-counter.js";
import { Fault, type Sample, type Subject, tryWriting } from "./sample.js";
import { changeIn } from "./written-pieces.js";

function checkRepeats(sample: Sample): void {
  const again = tryWriting(sample, sample.value);
  if (again.isErr()) throw new Fault(`writing it a second time fails: ${again.error}`, again.error);
  if (firstDifference(sample.bytes, again.value) >= 0)
    throw new Fault(`written a second time, ${changeIn(sample, again.value)}`);
}

function checkSizes({ type, options, value, bytes }: Sample): void {
  const written = `writing gives ${countOf(bytes.length, "byte")}`;
  const size = tryEncoding(
    () => (type as Partial<Codec<unknown>>).serializedSize?.(value, options) ?? measure(type, value, options),
  );
  if (size.isErr()) throw new Fault(`${written}, but serializedSize fails: ${size.error}`, size.error);
  if (size.value !== bytes.length) throw new Fault(`${written}, but serializedSize is ${size.value}`);
  const least = type.minSerializedSize?.(options.format ?? winter) ?? 0;
  if (!(least <= bytes.length)) throw new Fault(`${written}, but minSerializedSize is ${least}`);
}

/** The value is written, the same each time, and in as many bytes as the type says. */
export function checkWriting(subject: Subject): Sample {
  const written = tryWriting(subject, subject.value);
  if (written.isErr()) throw new Fault(`writing fails: ${written.error}`, written.error);
  const sample = { ...subject, bytes: written.value };
  checkRepeats(sample);
  checkSizes(sample);
  return sample;
}
