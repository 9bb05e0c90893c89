import { last } from "../../collections.js";
import { attempt, Fault, LimitFault } from "../../fault.js";
import { expand, macroOf } from "../../names/macro-calls.js";
import type { Macro } from "../../names/macro-paths.js";
import type { Call } from "../../syntax/ast.js";
import type { Expression } from "../../syntax/bodies/ast.js";
import { parseArmHead, parseArray, parseExpression } from "../../syntax/bodies/expressions.js";
import { Cursor } from "../../syntax/cursor.js";
import { is, isName, leavesOf, type Token } from "../../syntax/tokens.js";
import { quote, words } from "../../text.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { std } from "../model/std-types.js";
import { exit } from "../model/tracer.js";
import { isArmed, opaque, type Value } from "../model/values.js";
import { settledAs } from "./conversions.js";
import { tentatively } from "./frames.js";
import { countIn, mayReturn } from "./loops.js";
import { decide, match, otherwise } from "./matching.js";
import { computed, leave, nothing, release, truth, wrapped } from "./outcomes.js";
import { sizeOf } from "./typing.js";

const PANICS = words("panic unreachable todo unimplemented");
const TEXTS = words("format stringify concat");

/** By the operator between their first two arguments. */
const ASSERTIONS = new Map([
  ["assert", undefined],
  ["assert_eq", "=="],
  ["assert_ne", "!="],
]);

/** These go on, or end in a panic or an error. */
const PLAIN = words(`debug_assert debug_assert_eq debug_assert_ne ensure require
  print println eprint eprintln format_args write writeln dbg cfg env line file module_path anyhow
  trace debug info warn error log msg`);

export function evaluateMacro(env: Env, call: Call): Value {
  const { span, path, body } = call;
  const name = last(path.names);
  const macro = attempt(() => macroOf(call, env.scope));
  const isOwn =
    !(macro instanceof Fault) &&
    macro.kind === "rules" &&
    macro.definition.module.tree === env.scope.module.tree;
  if (!isOwn && name === "vec") return vector(env, call);
  if (!isOwn && name === "matches") return matches(env, call);
  if (!isOwn && ASSERTIONS.has(name)) return assertion(env, call, ASSERTIONS.get(name));

  const isCommon = !isOwn && [...PANICS, ...TEXTS, ...PLAIN, "bail"].includes(name);
  const followed = isCommon || macro instanceof Fault ? undefined : expanded(env, call, macro);
  if (followed) return followed;

  const seen = [...body, ...(isOwn ? macro.definition.item.body : [])];
  const given = env.capture(seen, span).map(({ value }) => value);
  release(given, span, quote(`${name}!`));
  if (
    !isCommon ||
    leavesOf(body).some((token) => is(token, "return") || is(token, "break") || is(token, "continue"))
  )
    mayReturn(env, span);
  if (isCommon && PANICS.includes(name)) return exit("fails");
  if (isCommon && name === "bail") return leave(env, wrapped("Err", nothing(span)), span);
  return opaque(isCommon && TEXTS.includes(name) ? std("String", span) : hole(span));
}

function expanded(env: Env, call: Call, macro: Macro): Value | undefined {
  const { span, body } = call;
  const expansion = attempt(() => expand(call, macro, env.scope));
  if (expansion instanceof LimitFault) throw expansion;
  if (expansion instanceof Fault || mixesVariables(env, call, expansion.tokens)) return undefined;
  const inner = env.within({ ...env.scope, context: expansion.context });
  const follow = () => inner.evaluate({ kind: "block", span, tokens: expansion.tokens });
  const isGivenChannel = leavesOf(body).some(({ text }) => {
    const variable = env.find(text, span);
    return variable !== undefined && isArmed(variable.value);
  });
  return isGivenChannel ? follow() : tentatively(env, follow);
}

/** Rust keeps a macro's variables apart from its caller's, and this does not. Nor do a macro's `let`s outlive it here. */
function mixesVariables(env: Env, { body, span }: Call, output: readonly Token[]): boolean {
  const given = new Set<Token>(leavesOf(body));
  const leaves = leavesOf(output);
  const isVariable = (token: Token, index: number) =>
    isName(token) && !is(leaves[index - 1], ".") && env.find(token.text, span);
  const top = new Cursor(output, span).tokens;
  return (
    leaves.some((token, index) => !given.has(token) && isVariable(token, index)) ||
    top.some((token) => is(token, "let"))
  );
}

function vector(env: Env, { body, span }: Call): Value {
  const array = parseArray(new Cursor(body, span));
  if (array.kind !== "repeat") {
    const elements = env.evaluate(array);
    return {
      ...elements,
      ty: std("Vec", span, env.types.head(elements.ty).args[0]),
      size: sizeOf(env, elements),
    };
  }
  const [element, count] = [env.evaluate(array.element), env.evaluate(array.count)];
  const filled = computed(std("Vec", span, element.ty), [element, count], span, "`vec!`");
  return { ...filled, names: undefined, size: countIn(settledAs(env, count, std("usize", span))) };
}

function assertion(env: Env, { body, span }: Call, operator: string | undefined): Value {
  const cursor = new Cursor(body, span);
  const left = parseExpression(cursor);
  const condition: Expression =
    operator && cursor.expect(",")
      ? { kind: "binary", span, operator, left, right: parseExpression(cursor) }
      : left;
  return decide(
    env,
    condition,
    () => nothing(span),
    () => exit("fails"),
  );
}

function matches(env: Env, { body, span }: Call): Value {
  const cursor = new Cursor(body, span);
  const value = env.evaluate(parseExpression(cursor));
  cursor.expect(",");
  const head = parseArmHead(cursor);
  return match(
    env,
    value,
    [{ ...head, run: () => truth(true, span) }, otherwise(span, () => truth(false, span))],
    span,
  );
}
