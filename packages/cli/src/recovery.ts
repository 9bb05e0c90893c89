import { type DeserializationError, readAll } from "@bytetrail/core";
import { badUsage, reasonOf } from "./failure.js";
import type { Job } from "./settings.js";

/** `--recover` with a type that has no frames is a fault of usage, to be told before any input is read. */
export function checkRecoverable({ type, options }: Job): void {
  if (!options.recover) return;
  try {
    readAll(type, new Uint8Array(0), options);
  } catch (thrown) {
    throw badUsage(`cannot use --recover: ${reasonOf(thrown)}`);
  }
}

export function withOffset(error: DeserializationError): string {
  return `${error.message}\n  at byte ${error.offset}`;
}
