import type { Span } from "../../source.js";
import { words } from "../../text.js";
import type { Ty } from "../../types/ty.js";
import { truth } from "../evaluation/outcomes.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { Names } from "../model/names.js";
import type { Invocation, Rule } from "../model/protocol.js";
import { bytesTy, std } from "../model/std-types.js";
import { exit } from "../model/tracer.js";
import { type Channel, known, type Value } from "../model/values.js";

const PRIMITIVES = words("bool u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 f32 f64 char str bytes");

/** A rule for each of `serialize_u8` and its like. */
export function forPrimitives(
  verb: string,
  rule: (typeOf: (span: Span) => Ty) => Rule,
): Record<string, Rule> {
  return Object.fromEntries(
    PRIMITIVES.map((name) => [
      `${verb}_${name}`,
      rule((span) => (name === "bytes" ? bytesTy(span) : std(name, span))),
    ]),
  );
}

export function isHumanReadable({ env, span }: Invocation): Value {
  env.run.host.requireBinary(span);
  return truth(false, span);
}

export function channel(role: string, span: Span): Value {
  return known(hole(span), { kind: "channel", role });
}

/** Starts a sequence, or a map if `role` has entries, and gives the channel of its elements. */
export function openSequence({ tracer }: Env, role: string, span: Span): Value {
  const names = new Names();
  const sequence = tracer.add({
    kind: "sequence",
    role: "wire",
    span,
    names,
    isMap: /entries/i.test(role),
    elements: [],
  });
  return { ...known(hole(span), { kind: "channel", role, sequence }), names };
}

/** Records one element of the receiver's sequence. The format counts them, so it matters neither when nor how often. */
export function addElement(
  { env, args: [receiver] }: Pick<Invocation, "env" | "args">,
  run: () => Value,
): Value {
  const { steps, value } = env.tracer.record(run);
  (receiver.fact as Channel).sequence?.elements.push(steps);
  return value ?? exit("fails");
}
