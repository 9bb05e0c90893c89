import { tagOf } from "../bytes/bytes.js";
import type { Path } from "../errors/chained-error.js";
import { describe, excerpt, printable } from "../errors/text.js";

/** A path as errors spell it, in backticks: `lines[3] → price`. */
export function quoted(path: Path): string {
  const steps = path.map((step, index) =>
    typeof step === "number" ? `[${step}]` : `${index > 0 ? " → " : ""}${excerpt(step)}`,
  );
  return `\`${printable(steps.join(""))}\``;
}

/** A primitive or a Date in full, and any other value by its class. */
export function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(excerpt(value));
  if (typeof value === "bigint") return `${excerpt(value)}n`;
  if (typeof value === "number" || typeof value === "boolean")
    return Object.is(value, -0) ? "-0" : String(value);
  return tagOf(value) === "Date" ? ((value as Date).toJSON() ?? "an invalid Date") : describe(value);
}
