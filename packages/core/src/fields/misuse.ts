import { Err, Ok } from "neverthrow";
import { describe } from "../errors/text.js";
import type { WalkState } from "../traits/options.js";

// Mistakes in a program that calls readFields or writeFields.

type Caller = "readFields" | "writeFields";

export function checkArguments(
  caller: Caller,
  walker: { readonly walkState: WalkState },
  name: string,
  body: unknown,
): void {
  if (walker?.walkState && typeof name === "string" && typeof body === "function") return;
  const first = caller === "readFields" ? "a reader" : "a writer";
  const given = [walker, name, body].map(describe).join(", ");
  throw new TypeError(`${caller} takes ${first}, a name for error messages and a function, got ${given}`);
}

export function usedTooLate(caller: Caller): TypeError {
  return new TypeError(
    `the body of ${caller} has ended: its argument cannot be kept for later, or used after an await`,
  );
}

export function notAType(type: unknown, trait: "readFrom" | "writeInto"): TypeError {
  return new TypeError(`expected a codec or a type with ${trait}, got ${describe(type)}`);
}

/** The fields after an `await` would be missing. */
export function refuseAsync(caller: Caller, returned: unknown): void {
  if (!(returned instanceof Promise)) return;
  // It is bound to fail at its next field, and this error says why.
  returned.catch(() => undefined);
  throw new TypeError(`the body of ${caller} cannot be async`);
}

/** What the body of `readFields` returned, unless that is a wrapper which would pass for the value. */
export function bare<T>(value: T): T {
  const type = (value as object | null | undefined)?.constructor;
  if (type === Promise || type === Ok || type === Err) refuseWrapper(value);
  return value;
}

function refuseWrapper(value: unknown): never {
  refuseAsync("readFields", value);
  throw new TypeError(
    "the body of readFields returned a Result, expected the value: use from.unwrap or from.fail",
    {
      cause: (value as Partial<Err<unknown, unknown>>).error,
    },
  );
}
