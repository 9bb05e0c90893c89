import { Fault } from "../../fault.js";
import type { Expression, ExpressionOf } from "../../syntax/bodies/ast.js";
import { textIn } from "../../syntax/literals.js";
import type { Token } from "../../syntax/tokens.js";
import { parseInteger } from "../../types/integers.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { arrayTy, lengthTy, std } from "../model/std-types.js";
import { exit } from "../model/tracer.js";
import { opaque, type Value } from "../model/values.js";
import { evaluateElements, evaluateIndex, evaluateRepeat, evaluateStruct } from "./aggregates.js";
import { enabled, evaluateBlock } from "./blocks.js";
import { callMethod, callPath, lowerAll } from "./calls.js";
import { apply, evaluateClosure } from "./closures.js";
import { returned } from "./frames.js";
import { evaluateFor, evaluateRange, evaluateWhile } from "./loops.js";
import { evaluateMacro } from "./macros.js";
import { decide, match } from "./matching.js";
import { fieldOf } from "./members.js";
import { evaluateBinary, evaluateCast, evaluatePlace, evaluateUnary } from "./operators.js";
import { eachCase, leave, nothing, number, release, tried, truth } from "./outcomes.js";
import { evaluatePath } from "./paths.js";

/** What is known of an expression. Whatever it does to a channel is recorded on the way, in the order that Rust does it. */
export function evaluate(expression: Expression, env: Env): Value {
  const { span } = expression;
  env.run.spend(span);
  return env.run.nesting.enter(span, () => evaluateForm(expression, env));
}

function evaluateForm(expression: Expression, env: Env): Value {
  const { span } = expression;
  const all = (expressions: readonly Expression[]) => expressions.map((each) => env.evaluate(each));
  switch (expression.kind) {
    case "literal":
      return evaluateLiteral(expression.token);
    case "path":
      return evaluatePath(env, expression, span);
    case "macro":
      return evaluateMacro(env, expression.call);
    case "call": {
      const { callee, args } = expression;
      const isNamed = callee.kind === "path" && (callee.owner || !env.find(callee.name, span));
      return isNamed ? callPath(env, callee, all(args), span) : apply(env.evaluate(callee), all(args), span);
    }
    case "method": {
      const { receiver, args, name, types } = expression;
      return callMethod({
        env,
        span,
        name,
        args: [evaluatePlace(env, receiver), ...all(args)],
        types: lowerAll(env, types),
      });
    }
    case "field":
      return eachCase(env, env.evaluate(expression.owner), (owner) =>
        fieldOf(env, owner, expression.name, span),
      );
    case "index":
      return evaluateIndex(env, expression);
    case "try":
      return tried(env, env.evaluate(expression.operand), span);
    case "unary":
      return evaluateUnary(env, expression);
    case "binary":
      return evaluateBinary(env, expression);
    case "cast":
      return evaluateCast(env, expression);
    case "range":
      return evaluateRange(env, expression);
    case "tuple":
    case "array":
      return evaluateElements(env, expression);
    case "repeat":
      return evaluateRepeat(env, expression);
    case "struct":
      return evaluateStruct(env, expression);
    case "closure":
      return evaluateClosure(env, expression);
    case "block":
      return evaluateBlock(env, expression);
    case "let":
      throw new Fault(span, "this `let` is in no condition");
    case "if": {
      const { condition, consequence, alternative } = expression;
      return decide(
        env,
        condition,
        (inner) => inner.evaluate(consequence),
        () => (alternative ? env.evaluate(alternative) : nothing(span)),
      );
    }
    case "match": {
      const choices = enabled(env, expression.arms).map((arm) => ({
        ...arm,
        run: (inner: Env) => inner.evaluate(arm.body),
      }));
      return match(env, env.evaluate(expression.value), choices, span);
    }
    case "for":
      return evaluateFor(env, expression);
    case "while":
      return evaluateWhile(env, expression);
    case "return":
    case "break":
    case "continue":
      return evaluateJump(env, expression);
  }
}

function evaluateJump(
  env: Env,
  { kind, value, hasLabel, span }: ExpressionOf<"return" | "break" | "continue">,
): Value {
  if (hasLabel) throw new Fault(span, "this jumps to a label");
  const result = value ? env.evaluate(value) : nothing(span);
  if (kind === "return") return leave(env, returned(env, result, span), span);
  release([result], span, "the value of this loop");
  return exit("breaks", span);
}

function evaluateLiteral(token: Token): Value {
  const { kind, text } = token;
  const isBytes = text.startsWith("b");
  if (kind === "word") return truth(text === "true", token);
  if (kind === "char")
    return isBytes
      ? number(BigInt(textIn(token).charCodeAt(0)), std("u8", token))
      : opaque(std("char", token));
  if (kind === "string")
    return opaque(
      isBytes ? arrayTy(std("u8", token), lengthTy(BigInt(textIn(token).length), token)) : std("str", token),
    );
  const integer = parseInteger(text);
  if (!integer) return opaque(/f(32|64)$/.test(text) ? std(text.slice(-3), token) : hole(token));
  return number(integer.value, integer.type ? std(integer.type, token) : hole(token));
}
