import { attempt, Fault, LimitFault } from "../../fault.js";
import { refuseUnknownMacros } from "../../names/item-macros.js";
import type { Span } from "../../source.js";
import type { Fn } from "../../syntax/ast.js";
import type { Signature } from "../../syntax/bodies/ast.js";
import { parseSignature } from "../../syntax/bodies/signatures.js";
import { quote } from "../../text.js";
import { scopeIn } from "../../types/scopes.js";
import { isKnown, type Ty } from "../../types/ty.js";
import { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { RANK } from "../model/names.js";
import type { Invocation } from "../model/protocol.js";
import { integerName, unit } from "../model/std-types.js";
import { exit } from "../model/tracer.js";
import { altered, at, isArmed, keep, outcomeOf, type Value } from "../model/values.js";
import { bind } from "./bindings.js";
import type { Bound } from "./members.js";
import { computed, eachCase, either, failed, leave } from "./outcomes.js";
import { coerced, passed, stated } from "./typing.js";

/** Follows the body of a function or a closure. `env` has its frame and its parameters. */
export function runFrame(env: Env, span: Span, body: () => Value): Value {
  const { tracer, frame } = env;
  const trace = tracer.closed(tracer.record(() => returned(env, body(), span)));
  // It may be the caller that makes something of an error.
  if (trace.end !== "continues" && frame.failure) return failed(span, frame.failure);
  const value = trace.end === "continues" ? tracer.replay(trace) : exit("fails");
  return frame.failure ? either("outcome", span, value, frame.failure) : value;
}

/** `value` as the result of the function at hand. */
export function returned(env: Env, value: Value, span: Span): Value {
  const { frame, types } = env;
  const ty = types.unify(value.ty, frame.output) ? value.ty : frame.output;
  if (!frame.isArmed) return coerced(env, value, ty);
  return eachCase(env, { ...value, ty }, (one) => (outcomeOf(one) === "Err" ? leave(env, one, span) : one));
}

/** What `run` comes to, or `undefined` if it cannot be followed. It must not move bytes. */
export function tentatively({ tracer }: Env, run: () => Value): Value | undefined {
  const trace = attempt(() => tracer.record(run));
  if (trace instanceof LimitFault) throw trace;
  return trace instanceof Fault ? undefined : tracer.replay(trace);
}

/** A function's signature gives types to its arguments. It is entered if it is given a channel, or may decode a tag. */
export function callFunction(call: Invocation, { definition, bindings }: Bound<Fn>): Value {
  const { env, span } = call;
  const subject = quote(definition.item.name);
  const signature = attempt(() => parseSignature(definition.item));
  if (signature instanceof Fault || signature.inputs.length !== call.args.length)
    return computed(hole(span), call.args, span, subject);

  const own = signature.parameters.map(({ name }, index) => [name, call.types[index] ?? hole(span)] as const);
  const scope = scopeIn(definition, [...bindings, ...own]);
  const output = signature.output ? stated(env, signature.output, scope) : unit(span);
  const fields = fieldsMadeBy(env, output);
  const args = signature.inputs.map(({ type, pattern }, index) => {
    const arg = call.args[index];
    if (pattern.kind === "binding" && pattern.name !== "self")
      arg.names?.offer({
        name: pattern.name,
        rank: RANK.parameter,
        isDerived: arg.isDerived,
        isForField: fields.includes(pattern.name),
      });
    return type ? passed(env, arg, type, scope) : arg;
  });
  const frame = { output, isArmed: args.some(isArmed) };
  const enter = () => runFunction(new Env(env.run, scope, frame), definition, signature, args, span);
  if (frame.isArmed) return enter();

  const mayDecodeTag = args.length === 1 && isTagLike(env, args[0]) && isSmall(env, output);
  const followed = mayDecodeTag && tentatively(env, enter);
  // A fault about what a getter gives points at this call, and not into the getter.
  if (followed) return isEnum(env.types.head(args[0].ty)) ? at(followed, span) : followed;
  if (fields.length > 0) args.forEach(keep);
  const result = computed(output, args, span, subject);
  return isNumber(env, output) && args.some(({ names, ty }) => names && isNumber(env, ty))
    ? altered(result)
    : result;
}

function runFunction(
  start: Env,
  definition: Bound<Fn>["definition"],
  { inputs }: Signature,
  args: readonly Value[],
  span: Span,
): Value {
  const { item } = definition;
  const { calls } = start.run;
  if (calls.has(item)) throw new Fault(span, `${quote(item.name)} calls itself`);
  refuseUnknownMacros(definition);
  const env = inputs.reduce(
    (outer, { pattern }, index) => bind(outer, pattern, args[index], RANK.parameter),
    start,
  );
  calls.add(item);
  try {
    return runFrame(env, span, () => env.evaluate({ kind: "block", span: item.span, tokens: item.body }));
  } finally {
    calls.delete(item);
  }
}

/** The fields of the struct that a function gives, if it gives one. */
function fieldsMadeBy(env: Env, output: Ty): (string | undefined)[] {
  const head = env.types.head(output);
  if (isKnown(head, "Result", "Option")) return fieldsMadeBy(env, head.args[0]);
  const item = head.kind === "item" ? head.definition.item : undefined;
  return item?.kind === "struct" ? item.fields.map(({ name }) => name) : [];
}

function isTagLike(env: Env, { fact, ty }: Value): boolean {
  const head = env.types.head(ty);
  const isFollowed = fact?.kind === "exactly" || fact?.kind === "cases" || fact?.kind === "number";
  return isEnum(head) || (isFollowed && integerName(head) !== undefined);
}

function isSmall(env: Env, ty: Ty): boolean {
  const head = env.types.head(ty);
  if (head.kind === "tuple") return head.args.some((part) => isSmall(env, part));
  if (isKnown(head, "Result", "Option")) return isSmall(env, head.args[0]);
  return isEnum(head) || isKnown(head, "bool") || integerName(head) !== undefined;
}

/** Whether it is an integer or a float, or the `Result` or `Option` of one. */
export function isNumber(env: Env, ty: Ty): boolean {
  const head = env.types.head(ty);
  if (isKnown(head, "Result", "Option")) return isNumber(env, head.args[0]);
  return isKnown(head, "f32", "f64") || integerName(head) !== undefined;
}

export function isEnum(ty: Ty): boolean {
  return ty.kind === "item" && ty.definition.item.kind === "enum";
}
