import { attempt, type Fault, orThrow } from "../fault.js";
import { UnknownCondition } from "./cfg.js";
import type { Target } from "./targets.js";

/** A name that an unknown condition decides, and all that it can mean. */
export class SeveralMeanings extends UnknownCondition {
  constructor(
    { span, reason }: Fault,
    readonly targets: readonly Target[],
  ) {
    super(span, reason);
  }
}

/** `fault` without its meanings, for where they are not all that the path can mean. */
export function withoutMeanings(fault: Fault): Fault {
  return fault instanceof SeveralMeanings ? new UnknownCondition(fault.span, fault.reason) : fault;
}

/** Resolves a name that has others after it, so that its meanings are not those of its path. */
export function asPrefix(resolve: () => Target): Target {
  const outcome = attempt(resolve);
  return orThrow(outcome instanceof SeveralMeanings ? withoutMeanings(outcome) : outcome);
}
