import { Fault } from "../../fault.js";
import { quote } from "../../text.js";
import { makeTy, type Ty } from "../../types/ty.js";
import { callFunction } from "../evaluation/frames.js";
import { countIn } from "../evaluation/loops.js";
import { choose } from "../evaluation/matching.js";
import { asFunction, memberOf } from "../evaluation/members.js";
import { nothing, readResult, release, unwrapped, wrapped } from "../evaluation/outcomes.js";
import { sizeOf } from "../evaluation/typing.js";
import { take } from "../evaluation/wire.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { type Invocation, type Rule, type Rules, rules } from "../model/protocol.js";
import { pointee, std, unit } from "../model/std-types.js";
import type { Step } from "../model/steps.js";
import { Unfit } from "../model/unfit.js";
import { type Count, carried, opaque, type Value } from "../model/values.js";
import { addElement, channel, forPrimitives, isHumanReadable, openSequence } from "./serde-shared.js";

/** Calls a function of the visitor or the seed that is the call's last argument. */
export function visit(call: Invocation, visitor: Value, name: string, given: Value): Value {
  const { env, span } = call;
  env.run.hasVisitor = true;
  const ty = pointee(visitor.ty, env.types);
  const found = asFunction(memberOf(env, ty, name, () => true));
  if (!found) throw new Fault(span, `the ${quote(name)} of this visitor cannot be found`);
  return callFunction({ ...call, name, args: [visitor, given], types: [] }, found);
}

function visitorIn({ args }: Invocation): Value {
  return args[args.length - 1];
}

/** In these formats it is the method that is called, and not the visitor, that says what is read. */
function primitive(call: Invocation, ty: Ty): Value {
  const { env, span } = call;
  release([visitorIn(call)], span, "this visitor");
  return readResult(carried(take(env, ty, span), hole(span)), span);
}

/** A visitor that asks for more elements than there are is told that there is none, which is not followed. */
function tuple(countOf: (call: Invocation) => Count | undefined): Rule {
  return (call) => {
    const { env, span } = call;
    const trace = env.tracer.record(() => visit(call, visitorIn(call), "visit_seq", channel("fields", span)));
    if (!fits(env, trace.steps, countOf(call)))
      throw new Fault(span, "it cannot be shown to give its visitor as many elements as that asks for");
    return env.tracer.replay(trace);
  };
}

function fits(env: Env, steps: readonly Step[], count: Count | undefined): boolean {
  const lengthOf = (each: Count | undefined) =>
    each?.kind === "fixed" ? env.types.head(each.length) : undefined;
  const numberOf = (each: Count | undefined): number => {
    const length = lengthOf(each);
    return length?.kind === "number" ? Number(length.value) : Number.NaN;
  };
  const most = (inner: readonly Step[]): number =>
    inner.reduce((sum, step) => {
      if (step.kind === "branch")
        return sum + Math.max(...Array.from(step.arms.values(), (arm) => most(arm.steps)));
      if (step.kind === "list") return sum + numberOf(step.count) * most(step.steps);
      return sum + (step.kind === "group" ? most(step.steps) : 1);
    }, 0);
  const [only] = steps;
  const [own, limit] = [only?.kind === "list" ? lengthOf(only.count) : undefined, lengthOf(count)];
  const isSameParameter = own?.kind === "parameter" && limit?.kind === "parameter" && own.name === limit.name;
  return isSameParameter
    ? steps.length === 1 && only.kind === "list" && most(only.steps) === 1
    : most(steps) <= numberOf(count);
}

function sequence(name: string, role: string): Rule {
  return (call) => {
    const elements = openSequence(call.env, role, call.span);
    const result = visit(call, visitorIn(call), name, elements);
    return { ...result, names: elements.names };
  };
}

function option(call: Invocation): Value {
  const { env, span, args } = call;
  const some = () => wrapped("Some", unwrapped(env, visit(call, visitorIn(call), "visit_some", args[0])));
  choose(env, take(env, std("bool", span), span), span, some, () => wrapped("None", nothing(span)));
  return readResult(opaque(hole(span)), span);
}

/** The next of a sequence's elements, if there is one. */
function nextOf(call: Invocation, read: () => Value): Value {
  const { span } = call;
  const { ty } = addElement(call, read);
  return readResult(opaque(std("Option", span, ty)), span);
}

function seeded(call: Invocation): Value {
  return unwrapped(call.env, visit(call, visitorIn(call), "deserialize", channel("reader", call.span)));
}

const sizeHint: Rule = ({ span }) => opaque(std("Option", span, std("usize", span)));

export const READING_CHANNELS: Readonly<Record<string, Rules>> = {
  reader: rules({
    is_human_readable: isHumanReadable,
    ...forPrimitives("deserialize", (typeOf) => (call) => primitive(call, typeOf(call.span))),
    deserialize_string: (call) => primitive(call, std("String", call.span)),
    deserialize_byte_buf: (call) => primitive(call, std("Vec", call.span, std("u8", call.span))),
    "deserialize_unit deserialize_unit_struct": (call) => primitive(call, unit(call.span)),
    deserialize_newtype_struct: (call) => visit(call, visitorIn(call), "visit_newtype_struct", call.args[0]),
    "deserialize_tuple deserialize_tuple_struct": tuple(({ args }) => countIn(args[args.length - 2])),
    deserialize_struct: tuple(({ env, args }) => sizeOf(env, args[args.length - 2])),
    deserialize_seq: sequence("visit_seq", "elements"),
    deserialize_map: sequence("visit_map", "entries"),
    deserialize_option: option,
    deserialize_enum({ env, span }) {
      env.run.hasVisitor = true;
      throw new Fault(span, "the visitor of an enum is not followed");
    },
    "deserialize_any deserialize_ignored_any deserialize_identifier"({ env, span, name }) {
      throw new Unfit(
        span,
        `${quote(name)} needs a format that describes itself, so Rust cannot read it from ${env.run.host.format.name} either`,
      );
    },
  }),
  fields: rules({
    next_element: ({ env, span, types: [ty = hole(span)] }) =>
      readResult(wrapped("Some", take(env, ty, span)), span),
    next_element_seed: (call) => readResult(wrapped("Some", seeded(call)), call.span),
    size_hint: sizeHint,
  }),
  elements: rules({
    next_element: (call) => nextOf(call, () => take(call.env, call.types[0] ?? hole(call.span), call.span)),
    next_element_seed: (call) => nextOf(call, () => seeded(call)),
    size_hint: sizeHint,
  }),
  entries: rules({
    next_entry(call) {
      const {
        env,
        span,
        types: [key = hole(span), value = hole(span)],
      } = call;
      return nextOf(call, () =>
        opaque(
          makeTy(
            { kind: "tuple" },
            span,
            [key, value].map((ty) => take(env, ty, span).ty),
          ),
        ),
      );
    },
    size_hint: sizeHint,
  }),
};
