import type { DeserializationError } from "../errors/deserialization-error.js";
import { budgetExceeded } from "../errors/faults.js";
import { isCount, type Options } from "../traits/options.js";
import type { BufferedReader } from "./buffered-reader.js";
import { howManyFit } from "./elements.js";

// The budget of one record among many. A stream's length is not known, so the budget alone speaks,
// and no answer depends on where the chunks end.

const DEFAULT_BUDGET = 64 * 2 ** 20;

export function recordBudget(options: Options | undefined): number {
  return options?.budget ?? DEFAULT_BUDGET;
}

/** Refuses a claim past the budget without waiting for the bytes. */
export function pastBudget(
  { budget, position }: BufferedReader,
  length: number,
): DeserializationError | undefined {
  const isPast = isCount(length) && budget && position + length > budget.end;
  return isPast ? budgetExceeded(budget.size, position) : undefined;
}

export function fitInBudget({ budget, position }: BufferedReader, elementSize: number): number {
  return howManyFit((budget?.end ?? Infinity) - position, elementSize);
}
