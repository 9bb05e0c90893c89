import type { DeserializationError } from "../../errors/deserialization-error.js";
import type { Format } from "../../formats/format.js";
import { formats } from "../../formats/formats.js";
import { dependsOnChoice } from "../../parts/layout/choice.js";
import { partsOf, walk } from "../../parts/layout/walk.js";
import { fromBytes } from "../../reading/whole-input.js";
import type { Schema } from "../../schema/schema.js";
import { isDerived } from "../../traits/derived.js";
import type { Deserializable } from "../../traits/traits.js";
import { type InspectOptions, trace } from "../trace/trace.js";

// What `explain` adds to an error, where the bytes suggest a cause.

/** The format of the outermost bytes: the one in force, unless all of them are in one that `type` is bound to. */
export function outermostFormat(type: Deserializable<unknown>, inForce: Format): Format {
  if (!isDerived(type)) return inForce;
  const root = type as Schema;
  if (Object.values(formats).some((other) => dependsOnChoice(root, inForce, other))) return inForce;
  const { found } = walk([root, inForce], (schema, format) =>
    schema.definition.format ? [] : partsOf(schema, format),
  );
  const [first = inForce, ...others] = found.flatMap(([{ definition }]) => definition.format ?? []);
  return others.every(({ name }) => name === first.name) ? first : inForce;
}

export function formatHint(
  type: Deserializable<unknown>,
  bytes: Uint8Array,
  format: Format,
  options: InspectOptions | undefined,
): string | undefined {
  const fitting = Object.values(formats).filter((other) => {
    if (other.name === format.name) return false;
    const settings = { ...options, format: other };
    if (options?.many) return !trace(type, bytes, settings, () => () => false).error;
    return fromBytes(type, bytes, settings).isOk();
  });
  const names = fitting.map(({ name }) => name).join(" or ");
  return names
    ? `hint: these bytes decode whole as ${names}; is ${format.name} the right format?`
    : undefined;
}

/** Left-over bytes from this share of the input on are more likely slack than a mistake in one field. */
const LARGE_SHARE = 0.25;

export function slackHint(
  { kind, offset = 0, path }: DeserializationError,
  bytes: Uint8Array,
): string | undefined {
  if (kind !== "UnconsumedBytes" || path.length > 0) return undefined;
  const left = bytes.subarray(offset);
  const isZeros = left.every((byte) => byte === 0);
  if (!isZeros && left.length < LARGE_SHARE * bytes.length) return undefined;
  const what = isZeros
    ? "are all zeros"
    : `are ${Math.round((100 * left.length) / bytes.length)}% of the input`;
  return `hint: the left-over bytes ${what}; if they are slack, as in a Solana\naccount, use padded(type); if more data follows the value, use takeFromBytes`;
}
