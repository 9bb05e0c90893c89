import { type Codec, type CodecLike, err, type Format, ok, type Result, winter } from "@bytetrail/core";
import type { Crate } from "./cargo/crate.js";
import { notesOf } from "./driver/notes.js";
import { Requests } from "./driver/requests.js";
import { buildCodec } from "./emit/live.js";
import { attempt, Fault } from "./fault.js";
import { neededBy } from "./layout/order.js";
import { type Refusal, refusalFor, refusalOf } from "./refusal.js";
import { quote } from "./text.js";

/** The options of `codecFor`. */
export interface CodecOptions {
  /** Picks the derives whose rules apply, and is bound to the codec. */
  readonly format: Format;
  /**
   * Your own codecs, by the type, the `with` or the `Type.field` that each stands for. That of a generic
   * type is a function, which is given a codec for each type argument and a number for each const.
   */
  readonly overrides?: Readonly<Record<string, CodecLike | ((...args: never[]) => CodecLike)>> | undefined;
  /** The features that are on in a source text. A `Crate` has its own. */
  readonly features?: readonly string[] | undefined;
  /** Is told, a line at a time, what has been assumed or differs from Rust. */
  readonly onNote?: ((note: string) => void) | undefined;
}

/**
 * The codec of one Rust type, made at run time: exact, or refused. `type` is any type as Rust spells it,
 * such as `Order`, `state::Order` or `Vec<Order>`; a bare name is looked for in every module.
 * A type with Winterfell's traits needs no format.
 */
export function codecFor(
  source: string | Crate,
  type: string,
  options: Partial<CodecOptions> = {},
): Result<Codec<unknown>, Refusal> {
  const { format = winter } = options;
  const requests = new Requests(source, { ...options, format }, { allowsFunctions: false });
  if (typeof type !== "string") throw new TypeError("codecFor takes the name of a type second");
  const { outcome } = requests.named(type);
  if (outcome instanceof Fault) return err(refusalOf([type], outcome));
  if (!options.format && !requests.isOfWinterfell(outcome.ty)) {
    const reason = "Rust source does not say which format it is written in";
    return err(refusalOf([type], new Fault(undefined, reason, "give --format")));
  }
  if (outcome.template === outcome) {
    const example = `${outcome.name}<…>`;
    return err(
      refusalOf(
        [type],
        new Fault(
          outcome.source?.span,
          `${quote(outcome.name)} is generic`,
          `give its arguments, as in ${example}`,
        ),
      ),
    );
  }
  requests.compiler.run();
  const refusal = refusalFor(type, outcome);
  if (refusal) return err(refusal);

  const order = neededBy([outcome]);
  const codec = attempt(() => buildCodec(order, format, options.overrides ?? {}));
  if (codec instanceof Fault) return err(refusalOf([type], codec));
  for (const note of notesOf(order, requests.compiler)) options.onNote?.(note);
  return ok(codec);
}
