import type { Span } from "../../source.js";
import type { ExpressionOf } from "../../syntax/bodies/ast.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { isArmed, known, type Value } from "../model/values.js";
import { bind } from "./bindings.js";
import { runFrame, tentatively } from "./frames.js";
import { computed } from "./outcomes.js";
import { passed, stated } from "./typing.js";

export function evaluateClosure(
  env: Env,
  { inputs, output, body, tokens, span }: ExpressionOf<"closure">,
): Value {
  const own = inputs.flatMap(({ pattern }) => (pattern.kind === "binding" ? pattern.name : []));
  const holdsChannel = env.capture(tokens, span, own).some(({ value }) => isArmed(value));

  function call(args: readonly Value[], at: Span): Value {
    const frame = {
      output: output ? stated(env, output) : hole(span),
      isArmed: holdsChannel || args.some(isArmed),
    };
    const enter = (): Value => {
      const inner = inputs.reduce(
        (outer, { pattern, type }, index) =>
          bind(outer, pattern, type ? passed(env, args[index], type) : args[index]),
        env.within(env.scope, frame),
      );
      return runFrame(inner, span, () => inner.evaluate(body));
    };
    const followed =
      inputs.length !== args.length ? undefined : frame.isArmed ? enter() : tentatively(env, enter);
    return followed ?? computed(frame.output, [closure, ...args], at, "this closure");
  }

  const closure = known(hole(span), { kind: "function", isArmed: holdsChannel, call });
  return closure;
}

/** Calls a closure, or a function that has been named. */
export function apply(callee: Value, args: readonly Value[], span: Span): Value {
  const { fact } = callee;
  return fact?.kind === "function"
    ? fact.call(args, span)
    : computed(hole(span), [callee, ...args], span, "this call");
}
