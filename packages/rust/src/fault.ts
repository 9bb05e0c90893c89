import { LIMITS } from "./limits.js";
import type { Span } from "./source.js";

/** Why something cannot be made exact. It is thrown inside the compiler, and leaves it as a `Refusal`. */
export class Fault extends Error {
  constructor(
    readonly span: Span | undefined,
    readonly reason: string,
    readonly remedy?: string,
  ) {
    super(reason);
  }

  /** This fault, with `remedy` unless it has one. */
  withRemedy(remedy: string): Fault {
    return this.remedy === undefined ? new Fault(this.span, this.reason, remedy) : this;
  }
}

/** A fault that passing a limit caused. It is never put off or retried, since that would multiply the work. */
export class LimitFault extends Fault {
  readonly isLimit = true;

  override withRemedy(): Fault {
    return this;
  }
}

/** The result of `compute`, or the fault that it throws. */
export function attempt<T>(compute: () => T): T | Fault {
  try {
    return compute();
  } catch (thrown) {
    if (thrown instanceof Fault) return thrown;
    throw thrown;
  }
}

/** The reverse of `attempt`. */
export function orThrow<T>(outcome: T | Fault): T {
  if (outcome instanceof Fault) throw outcome;
  return outcome;
}

/** Counts how deep a recursion is, and refuses to go beyond the limit. */
export class Nesting {
  #depth = 0;

  /** `what` is the plural of what nests. */
  constructor(readonly what: string) {}

  enter<T>(span: Span | undefined, compute: () => T): T {
    if (this.#depth >= LIMITS.nesting) throw tooDeep(span, this.what);
    this.#depth++;
    try {
      return compute();
    } finally {
      this.#depth--;
    }
  }
}

export function tooDeep(span: Span | undefined, what: string): Fault {
  return new LimitFault(span, `${what} nest more than ${LIMITS.nesting} deep`);
}
