import { type DeserializationError, fault } from "./deserialization-error.js";
import { countOf, describe } from "./text.js";
import { BUFFER_LOST, invalid, invalidLength, tooDeep } from "./wording.js";

// The failures that more than one reader or codec reports.

export function unconsumedBytes(count: number, offset: number): DeserializationError {
  return fault("UnconsumedBytes", `${countOf(count, "byte")} left over after the value`, offset);
}

export function budgetExceeded(budget: number, offset: number): DeserializationError {
  return fault("BudgetExceeded", `input exceeds the budget of ${countOf(budget, "byte")}`, offset);
}

export function depthExceeded(maxDepth: number, offset?: number): DeserializationError {
  return fault("DepthExceeded", tooDeep(maxDepth), offset);
}

export function nonCanonical(reason: string, offset: number): DeserializationError {
  return fault("NonCanonical", `non-canonical encoding: ${reason}`, offset);
}

export function paddedVarint(value: number | bigint, offset: number): DeserializationError {
  return nonCanonical(`${value} has a shorter varint`, offset);
}

export function varintOverflow(bits: number, offset: number): DeserializationError {
  return fault("InvalidValue", invalid("value", "a varint that overflows", `at most ${bits} bits`), offset);
}

/** A hand-written type may well have computed its count from the input. */
export function invalidCount(count: unknown, offset: number): DeserializationError {
  return fault(
    "InvalidLength",
    `invalid length: ${describe(count)}, expected a non-negative integer`,
    offset,
  );
}

export function emptyRecord(offset: number): DeserializationError {
  return fault("UnconsumedBytes", "a record took no bytes, so the rest can never be read", offset);
}

/** The input is sound, but its value would end the process rather than fit. */
export function beyondEngine(length: number, limit: string, offset: number): DeserializationError {
  return fault(
    "InvalidLength",
    invalidLength(length, `${limit}, which is all that JavaScript can hold`),
    offset,
  );
}

export function lostInput(offset: number): DeserializationError {
  return fault("Io", `the input's ${BUFFER_LOST}`, offset);
}
