import type { Arbitrary, Random, Stream, Value } from "fast-check";
import type { Result } from "neverthrow";
import type { Path } from "../../errors/chained-error.js";
import { messageOf } from "../../errors/text.js";
import type { Schema } from "../../schema/schema.js";
import type { Options } from "../../traits/options.js";
import { quoted } from "../wording.js";
import type { FastCheck } from "./fast-check.js";

/** A check that one value in 200 passes is given up on once in 10^10 values. */
const MAX_TRIES = 5000;

export function placeOf(path: Path): string {
  return path.length > 0 ? quoted(path) : "the type";
}

/** The values that `convert` makes of those of `source`. Unlike `filter`, it throws if nearly all are refused. */
export function accepted(
  fc: FastCheck,
  source: Arbitrary<unknown>,
  convert: (value: unknown) => Result<unknown, Error>,
  path: Path,
): Arbitrary<unknown> {
  const results = source.map(convert);
  type Outcome = Result<unknown, Error>;

  class Accepted extends fc.Arbitrary<Outcome> {
    generate(random: Random, bias: number | undefined): Value<Outcome> {
      for (let tries = 1; ; tries++) {
        const drawn = results.generate(random, bias);
        if (drawn.value.isOk()) return drawn;
        if (tries < MAX_TRIES) continue;
        const cause = drawn.value.error;
        throw new Error(
          `arbitraryOf found no value for ${placeOf(path)} in ${MAX_TRIES} tries (${messageOf(cause)}): write an arbitrary for it by hand`,
          { cause },
        );
      }
    }

    canShrinkWithoutContext(_value: unknown): _value is Outcome {
      return false;
    }

    shrink(value: Outcome, context: unknown): Stream<Value<Outcome>> {
      return results.shrink(value, context).filter((smaller) => smaller.value.isOk());
    }
  }
  return new Accepted().map((result) => result.unwrapOr(undefined));
}

export function writable(
  fc: FastCheck,
  source: Arbitrary<unknown>,
  schema: Schema,
  options: Options,
  path: Path,
): Arbitrary<unknown> {
  return accepted(fc, source, (value) => schema.tryToBytes(value, options).map(() => value), path);
}
