import type { Fault } from "./fault.js";
import type { Declaration } from "./layout/declaration.js";
import { type Place, placeOf } from "./source.js";
import { printable } from "./text.js";

/** The links that a message shows at either end of a longer chain. */
const SHOWN_LINKS = 8;

/**
 * Why a type has no codec: `cannot generate Order → email: src/user.rs:41:5: reason; remedy`.
 * Its texts are single lines, with whatever could steer a terminal escaped.
 */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    /** The type that was wanted, then the fields and variants down to the cause. Empty for source that cannot be read. */
    readonly chain: readonly string[],
    /** Where the cause is, unless it lies in the options. */
    readonly place: Place | undefined,
    /** The root cause, which is the same for all the types that it keeps out. */
    readonly reason: string,
    readonly remedy: string | undefined,
  ) {
    const isLong = chain.length > 2 * SHOWN_LINKS + 1;
    const links = isLong ? [...chain.slice(0, SHOWN_LINKS), "…", ...chain.slice(-SHOWN_LINKS)] : chain;
    const subject = chain.length > 0 ? `cannot generate ${links.join(" → ")}` : "cannot read the source";
    const where = place ? `${place.file}:${place.line}:${place.column}: ` : "";
    super(printable(`${subject}: ${where}${reason}${remedy ? `; ${remedy}` : ""}`));
  }
}

export function refusalOf(chain: readonly string[], { span, reason, remedy }: Fault): Refusal {
  return new Refusal(chain.map(printable), placeOf(span), printable(reason), remedy && printable(remedy));
}

/** The refusal of a declaration that has failed, which was asked for as `name`. */
export function refusalFor(name: string, declaration: Declaration): Refusal | undefined {
  const chain = [name];
  for (let { failure } = declaration; failure; failure = failure.used.failure) {
    chain.push(...failure.chain);
    if ("fault" in failure) return refusalOf(chain, failure.fault);
  }
  return undefined;
}
