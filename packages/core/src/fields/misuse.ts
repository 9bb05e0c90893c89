import { describe } from "../errors/text.js";
import type { Schema } from "../schema/schema.js";
import type { WalkState } from "../traits/options.js";
import { RELEASE } from "../traits/releases.js";

// What readFields and writeFields have in common.

/** Whether `type` is a codec of this release that takes the format in force, so that its engine can be run at once. */
export function runsDirectly(type: unknown, state: WalkState): type is Schema {
  const schema = type as Schema | undefined;
  return schema?.["~release"] === RELEASE && (schema["~native"] === undefined || !state.isFormatOpen);
}

export function checkArguments(
  caller: "readFields" | "writeFields",
  walker: { readonly walkState: WalkState },
  name: string,
  body: unknown,
): void {
  if (walker?.walkState && typeof name === "string" && typeof body === "function") return;
  const first = caller === "readFields" ? "a reader" : "a writer";
  const given = [walker, name, body].map(describe).join(", ");
  throw new TypeError(`${caller} takes ${first}, a name for error messages and a function, got ${given}`);
}

export function usedTooLate(caller: "readFields" | "writeFields"): never {
  throw new TypeError(
    `the body of ${caller} has ended: its argument cannot be kept for later, or used after an await`,
  );
}
