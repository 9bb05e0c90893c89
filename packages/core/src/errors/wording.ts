import { excerpt } from "./text.js";

/** What was found, as it should read in a message. Long text is cut short. */
export type Unexpected = string | number | bigint;

/** serde's forms, shared by both directions. */
export function invalid(what: "type" | "value", found: Unexpected, expected: string): string {
  return `invalid ${what}: ${found}, expected ${expected}`;
}

export function invalidLength(length: number | bigint, expected: string): string {
  return `invalid length ${length}, expected ${expected}`;
}

export function ticked(name: Unexpected): string {
  return `\`${excerpt(name)}\``;
}

export function unknown(what: "variant" | "field", name: Unexpected, names: readonly string[]): string {
  const known = names.map(ticked);
  const choice = known.length > 2 ? `one of ${known.join(", ")}` : known.join(" or ");
  return `unknown ${what} ${ticked(name)}, ${choice ? `expected ${choice}` : `there are no ${what}s`}`;
}

export function tooDeep(maxDepth: number): string {
  return `nesting exceeds the depth limit of ${maxDepth}`;
}

export function unsupported(format: string, what: string): string {
  return `the ${format} format does not support ${what}`;
}

export const STACK_OVERFLOW = "nesting exceeds the call stack";

/**
 * Engines agree on neither the class nor the text of this error. No regular expression may look for it:
 * V8 ends the process if it runs out of stack while compiling one.
 */
export function isStackOverflow(thrown: unknown): boolean {
  return (
    thrown instanceof Error &&
    (String(thrown.message).startsWith("Maximum call stack") || thrown.message === "too much recursion")
  );
}

export const BUFFER_LOST = "buffer was detached or shrunk, as when Wasm memory grows";
