import type { Result } from "neverthrow";
import { bcs } from "../../formats/bcs.js";
import { bincode1 } from "../../formats/bincode1.js";
import { bincode2 } from "../../formats/bincode2.js";
import { borsh } from "../../formats/borsh.js";
import type { Format } from "../../formats/format.js";
import { postcard } from "../../formats/postcard.js";
import { winter } from "../../formats/winter.js";
import type { Wire } from "../../schema/definition.js";
import type { Schema } from "../../schema/schema.js";
import { isLazy } from "../../schema/shape.js";
import { partsOf, type Walk, walk } from "./walk.js";

/** The wire of the first of `parts` that its format lacks. */
function firstLacking({ found }: Walk): Wire<unknown> | undefined {
  return found.map(([part, format]) => part.wire(format)).find((wire) => wire.isLacking);
}

/** The wire of a type in `schema` that the format lacks. A wire that is being made may ask, so `lazy` is not followed. */
export function lackIn(schema: Schema, format: Format): Wire<unknown> | undefined {
  return firstLacking(
    walk([schema, format], (...placed) => partsOf(...placed).filter(([part]) => !isLazy(part))),
  );
}

/**
 * Tries something with values of `schema` where no format is in use, so that no one format's rules may
 * refuse it. If all do, the error is that of the first which has the type. Only `until` can be refused by byte
 * order alone, so the big-endian formats are left to the caller, as `others`.
 */
export function inAnyFormat<T, E>(
  schema: Schema,
  attempt: (format: Format | undefined) => Result<T, E>,
  others: readonly Format[] = [],
): Result<T, E> {
  const formats = [winter, borsh, postcard, bincode1, bincode2, bcs, ...others];
  const refusals: Result<T, E>[] = [];
  for (const format of formats) {
    // winter is tried as the default that it is, which leaves a hand-written type its native formats.
    const result = attempt(format === winter && !schema.plain ? undefined : format);
    if (result.isOk()) return result;
    refusals.push(result);
  }
  return refusals.find((_, index) => !firstLacking(walk([schema, formats[index]]))) ?? refusals[0];
}
