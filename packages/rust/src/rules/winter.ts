import { Fault } from "../fault.js";
import type { Entry, Layout } from "../layout/layout.js";
import type { Definition } from "../names/module.js";
import type { Span } from "../source.js";
import type { Fn, Impl } from "../syntax/ast.js";
import { Cursor } from "../syntax/cursor.js";
import { is, type Token, textOf } from "../syntax/tokens.js";
import { quote } from "../text.js";
import { isKnown, type Ty } from "../types/ty.js";
import { everyField } from "./bincode.js";
import type { Container, FieldRule } from "./container.js";
import type { Implementation } from "./implementations.js";

/** One statement of a `write_into`: a whole field, and the method of the writer that takes it, if any. */
interface Write {
  readonly span: Span;
  readonly field: string;
  readonly method?: string;
}

/** Winterfell has no derive. An impl is read if it does nothing but write whole fields in turn. */
export function winterLayout(container: Container, impls: Implementation["impls"]): Layout {
  const { item } = container.definition;
  const rule: FieldRule = {
    isSkipped: () => false,
    layoutOf: ({ syntax }) => container.site.layoutOf(container.lower(syntax.type)),
  };
  if (impls.length === 0) return everyField(container, rule);

  const writers = impls.filter(({ origin, item: impl }) => origin.writes && impl.type.kind !== "reference");
  const [impl = impls[0]] = writers;
  const methods = container.site.compiler.lowering.impls.membersOf(impl, "write_into");
  const method = methods[0]?.item;
  if (
    item.kind !== "struct" ||
    writers.length !== 1 ||
    methods.length !== 1 ||
    method.kind !== "fn" ||
    !isForAll(impl)
  ) {
    throw notPlain(container, impl.item.span);
  }

  const fields = container.members(item.fields);
  const unwritten = new Map(fields.map((field) => [field.name, field]));
  const entries = writesIn(container, method).map((write): Entry => {
    const field = unwritten.get(write.field);
    if (!field || !takesWhole(write, container.lower(field.syntax.type)))
      throw notPlain(container, write.span);
    unwritten.delete(write.field);
    return container.site.within(field.name, () => container.entry(field, rule) as Entry);
  });
  container.keepsOrder =
    unwritten.size === 0 && entries.every(({ name }, index) => name === fields[index].name);
  return container.structOf(item.style, entries);
}

/** Whether the impl is for the type with any arguments, and not for one choice of them. */
function isForAll({ item: { type, parameters } }: Definition<Impl>): boolean {
  const args = type.kind === "path" ? type.args : [];
  return args.every(({ tokens }) => parameters.some(({ name }) => name === textOf(tokens)));
}

function notPlain({ name }: Container, span: Span): Fault {
  return new Fault(
    span,
    `${quote(name)} implements Serializable by doing more than writing whole fields in turn`,
  );
}

function takesWhole({ method }: Write, ty: Ty): boolean {
  if (method === undefined || method === "write") return true;
  if (method === "write_bytes") return ty.kind === "array" && isKnown(ty.args[0], "u8");
  if (method === "write_many") return ty.kind === "array";
  return isKnown(ty, method.replace("write_", ""));
}

function writesIn(container: Container, { inputs, body, span }: Fn): Write[] {
  const target = inputs[inputs.findIndex((token) => is(token, ":")) - 1]?.text;
  const cursor = new Cursor(body, span);
  const locals = new Set<string>();
  const writes: Write[] = [];
  while (!cursor.done) {
    const statement = cursor.skipExpressionUntil(";");
    cursor.eat(";");
    if (statement.length === 0) continue;
    const names = destructured(statement, container.name);
    for (const name of names ?? []) locals.add(name);
    if (names) continue;
    const write = parseWrite(statement, target, locals);
    if (!write) throw notPlain(container, statement[0]);
    writes.push(write);
  }
  return writes;
}

/** The names that `let Self { a, b, c: _, .. } = self` gives to fields. */
function destructured(statement: readonly Token[], typeName: string): string[] | undefined {
  const [keyword, type, pattern, ...rest] = statement;
  const isOfSelf =
    is(keyword, "let") && (is(type, "Self") || is(type, typeName)) && /^= [*&]?self$/.test(textOf(rest));
  if (!isOfSelf || pattern.kind !== "group" || pattern.text !== "{") return undefined;
  const parts = textOf(pattern.tokens)
    .split(",")
    .map((part) => part.trim())
    .filter((part) => !/^(\.\.|.*:_|)$/.test(part));
  return parts.every((part) => /^[_\p{XIDS}]\p{XIDC}*$/u.test(part)) ? parts : undefined;
}

/** `self.id.write_into(target)`, `target.write_u32(self.id)` or `target.write(&self.name)`. */
function parseWrite(
  statement: readonly Token[],
  target: string,
  locals: ReadonlySet<string>,
): Write | undefined {
  const [dot, method, args] = statement.slice(-3);
  if (statement.length < 4 || !is(dot, ".") || args.kind !== "group" || args.text !== "(") return undefined;
  const receiver = statement.slice(0, -3);
  const argument = is(args.tokens.at(-1), ",") ? args.tokens.slice(0, -1) : args.tokens;
  const isOnField = method.text === "write_into";
  if (textOf(isOnField ? argument : receiver) !== target || !method.text.startsWith("write"))
    return undefined;

  const value = isOnField ? receiver : argument;
  const place = is(value[0], "&") || is(value[0], "*") ? value.slice(1) : value;
  const name = place.at(-1)?.text ?? "";
  const isField =
    place.length === 1 ? locals.has(name) : place.length === 3 && is(place[0], "self") && is(place[1], ".");
  return isField
    ? { span: statement[0], field: name, method: isOnField ? undefined : method.text }
    : undefined;
}
