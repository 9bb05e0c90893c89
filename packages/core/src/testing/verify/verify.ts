import { describe, nameOf, printable } from "../../errors/text.js";
import { schemaOf } from "../../schema/schema-of.js";
import { optionsFor } from "../../traits/native.js";
import { newWalkState, type Options } from "../../traits/options.js";
import { type CodecLike, checkType, type Typing } from "../../traits/traits.js";
import { checkDamage } from "./damage.js";
import { checkReading, checkUnaffected } from "./reading.js";
import { Fault, type Subject } from "./sample.js";
import { checkStreaming } from "./streaming.js";
import { checkWriting } from "./writing.js";

function check(subject: Subject): void {
  const sample = checkWriting(subject);
  const read = checkReading(sample);
  // Before the streams, since it alone can stop a loop that a cut has made endless.
  checkDamage(sample);
  checkUnaffected(sample, read);
  checkStreaming(sample);
}

function listOf(values: Iterable<unknown>): unknown[] {
  if (typeof values !== "object" || !values?.[Symbol.iterator])
    throw new TypeError(`verify takes a type and a list of its values, got ${describe(values)}`);
  const list = [...values];
  if (list.length === 0) throw new RangeError("verify needs at least one value");
  return list;
}

function reportOf({ type, options }: Subject, index: number, { message, cause }: Fault): Error {
  const name = nameOf(type) || schemaOf(type, "the type").definition.label;
  const place = `value ${index}${name ? ` of ${name}` : ""}${options.format ? ` in ${options.format.name}` : ""}`;
  const error = new Error(printable(`${place}: ${message}`), cause === undefined ? undefined : { cause });
  Error.captureStackTrace?.(error, verify);
  return error;
}

/**
 * Tests a codec or a class, under any test runner. It throws unless each of `values` comes back equal, with the
 * right `serializedSize` and a true `minSerializedSize`, also from a stream cut anywhere, and unless damaged
 * bytes give a value or an error, never a throw. The message names the first field at which the two sides part.
 *
 *     verify(Point, [new Point(1, 2), new Point(-1, 300)], borsh);
 */
export function verify<T, Input = T>(
  type: CodecLike<T> & Typing<Input, unknown>,
  values: Iterable<NoInfer<T | Input>>,
  options?: Options,
): void {
  checkType(type);
  // Options that are wrong are no fault of the type, so they throw here.
  newWalkState(options);
  const settings = { ...optionsFor(type, options), recover: false };
  for (const [index, value] of listOf(values).entries()) {
    const subject = { type: type as CodecLike, options: settings, value };
    try {
      check(subject);
    } catch (thrown) {
      throw thrown instanceof Fault ? reportOf(subject, index, thrown) : thrown;
    }
  }
}
