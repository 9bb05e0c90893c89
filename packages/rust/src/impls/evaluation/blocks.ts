import { Fault } from "../../fault.js";
import { localBlock } from "../../names/blocks.js";
import { configure, unknownCondition } from "../../names/cfg.js";
import { isInert, unknownAttribute } from "../../names/item-macros.js";
import type { Item } from "../../syntax/ast.js";
import type { Conditional, ExpressionOf, Statement } from "../../syntax/bodies/ast.js";
import { parseBlock } from "../../syntax/bodies/blocks.js";
import { leavesOf } from "../../syntax/tokens.js";
import { quote } from "../../text.js";
import { type Env, wordsIn } from "../model/env.js";
import { hole } from "../model/inference.js";
import { exit } from "../model/tracer.js";
import { isUnchecked, opaque, type Value } from "../model/values.js";
import { bind } from "./bindings.js";
import { match, otherwise } from "./matching.js";
import { nothing, release } from "./outcomes.js";
import { passed } from "./typing.js";

export function evaluateBlock(outer: Env, block: ExpressionOf<"block">): Value {
  const { statements, items } = parseBlock(block);
  const { run, scope } = outer;
  const module = items.length > 0 ? localBlock(scope, items, block.span) : undefined;
  const context = module && scope.context && { ...scope.context, macros: module.contents.macros };
  for (const { item } of module?.contents.definitions ?? []) admit(outer, item);
  let env = module ? outer.within({ ...scope, module, context }) : outer;
  const present = enabled(env, statements);
  run.depth++;
  try {
    for (const statement of present) {
      if (statement.kind === "let") {
        env = declare(env, statement);
        continue;
      }
      const value = env.evaluate(statement.value);
      if (!statement.hasSemicolon && statement === present.at(-1)) return value;
      if (isUnchecked(value)) release([value], statement.span, "this statement");
    }
    return nothing(block.span);
  } finally {
    run.depth--;
  }
}

/** A block's items and the variables around it can see and hide one another. */
function admit(outer: Env, item: Item): void {
  if (item.kind === "macroRules")
    for (const word of wordsIn(leavesOf(item.body))) outer.run.macroWords.add(word);
  else if ((item.kind === "fn" || item.kind === "const") && outer.find(item.name, item.span))
    throw new Fault(item.span, `${quote(item.name)} hides a variable`);
}

/** The statements, fields or arms that no `cfg` leaves out. */
export function enabled<Part extends Conditional>({ scope }: Env, parts: readonly Part[]): Part[] {
  return parts.filter(({ attributes: written, span }) => {
    const { off, doubt, attributes } = configure(written, scope.module.tree.crate);
    if (off) return false;
    if (doubt) throw unknownCondition(span, "this code", doubt);
    const unknown = attributes.find((attribute) => !isInert(attribute));
    if (unknown) throw unknownAttribute(unknown);
    return true;
  });
}

function declare(env: Env, statement: Statement & { kind: "let" }): Env {
  const { pattern, type, span, otherwise: diverging } = statement;
  const given = statement.value ? env.evaluate(statement.value) : opaque(hole(span));
  const value = type ? passed(env, given, type) : given;
  if (!statement.value) {
    if (pattern.kind !== "binding") throw new Fault(span, "these variables are given their values later");
    return env.declare(pattern.name, value, true);
  }
  if (!diverging) return bind(env, pattern, value);

  const fallBack = (): Value => env.evaluate(diverging) && exit("fails");
  const kept = match(
    env,
    value,
    [{ pattern, run: (_, matched) => matched }, otherwise(span, fallBack)],
    span,
  );
  return bind(env, pattern, kept);
}
