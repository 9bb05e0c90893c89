import { attempt, Fault, LimitFault } from "../fault.js";
import { LIMITS } from "../limits.js";
import { expandInline } from "../names/macro-calls.js";
import type { Span } from "../source.js";
import type { Expression, ExpressionOf } from "../syntax/bodies/ast.js";
import { parseExpression } from "../syntax/bodies/expressions.js";
import { Cursor } from "../syntax/cursor.js";
import { textIn } from "../syntax/literals.js";
import type { Token } from "../syntax/tokens.js";
import { quote, utf8Of } from "../text.js";
import {
  ASYMMETRIC,
  asInteger,
  checked,
  fromBytes,
  type Integer,
  isIntegerType,
  operate,
  parseInteger,
  toBytes,
  type Value,
  wrap,
} from "./integers.js";
import type { Lowering } from "./lowering.js";
import { NamedConstants } from "./named-constants.js";
import { scopeIn } from "./scopes.js";
import { sizeOf } from "./sizes.js";
import { isKnown, makeTy, type Scope, type Ty } from "./ty.js";

const CONVERSION = /^std::([ui](?:8|16|32|64|128))::(to|from)_([lb]e)_bytes$/;

/** Evaluates constant expressions as rustc does, and refuses those that would take running code. */
export class Constants {
  readonly named: NamedConstants;

  constructor(readonly lowering: Lowering) {
    this.named = new NamedConstants(this);
  }

  /** `type` is the integer type that the place of the expression calls for, or that of an array's elements. */
  evaluate(tokens: readonly Token[], scope: Scope, span: Span, type?: string): Value {
    return this.#value(parse(tokens, span), scope, type);
  }

  /** An array's length or a const argument: a number, or a parameter that is passed on. */
  argument(tokens: readonly Token[], scope: Scope, span: Span): Ty {
    const ty = attempt(() => {
      const expression = parse(tokens, span);
      const bound =
        expression.kind === "path" ? scope.bindings.get(expression.path.names.join("::")) : undefined;
      return bound ?? makeTy({ kind: "number", value: this.#integer(expression, scope).value }, span);
    });
    if (ty instanceof LimitFault) throw ty;
    return ty instanceof Fault ? makeTy({ kind: "refused", fault: ty }, span) : ty;
  }

  #integer(expression: Expression, scope: Scope, type?: string): Integer {
    return asInteger(this.#value(expression, scope, type), expression.span);
  }

  #value(expression: Expression, scope: Scope, type: string | undefined): Value {
    return this.lowering.nesting.enter(expression.span, () => this.#compute(expression, scope, type));
  }

  #compute(expression: Expression, scope: Scope, type: string | undefined): Value {
    const { span } = expression;
    switch (expression.kind) {
      case "literal":
        return literal(expression.token, type);
      case "path": {
        const { path, owner, isQualified, name, trait } = expression;
        if (!isQualified || !owner) return this.named.at(path, scope);
        return this.named.member(this.lowering.lower(owner, scope), name, span, trait?.names.at(-1));
      }
      case "block":
        return this.evaluate(expression.tokens, scope, span, type);
      case "array":
        return expression.elements.map((element) => this.#integer(element, scope, type));
      case "repeat":
        return this.#repeat(expression, scope, type);
      case "index":
        return this.#element(expression, scope, type);
      case "field":
        return this.#edge(expression, scope);
      case "macro":
        return this.#value(expandInline(expression.call, scope, parseExpression), scope, type);
      case "unary":
        return unary(expression.operator, this.#value(expression.operand, scope, type), span);
      case "cast":
        return this.#cast(expression, scope);
      case "method":
        return this.#method(expression, scope, type);
      case "call":
        return this.#call(expression, scope);
      case "binary":
        return this.#chain(expression, scope, type);
      default:
        throw new Fault(span, `cannot evaluate this ${quote(expression.kind)}, as no code is run`);
    }
  }

  /** A sum may have any number of terms, so its left side is not entered but walked down. */
  #chain(last: ExpressionOf<"binary">, scope: Scope, type?: string): Integer {
    const steps: ExpressionOf<"binary">[] = [];
    let first: Expression = last;
    for (; first.kind === "binary"; first = first.left) steps.push(first);
    return steps.reduceRight(
      (left, { operator, right }) => this.#step(left, operator, right, scope),
      this.#integer(first, scope, type),
    );
  }

  /** The `start` or the `end` of a constant that is a range. */
  #edge({ owner, name, span }: ExpressionOf<"field">, scope: Scope): Integer {
    const constant = owner.kind === "path" ? this.named.definitionAt(owner.path, scope) : undefined;
    const range = constant && parse(constant.item.value, span);
    const edge = range?.kind === "range" && (name === "start" || name === "end") ? range[name] : undefined;
    if (!constant || !edge) throw new Fault(span, `cannot evaluate the field ${quote(name)}`);
    const [element] = this.lowering.lower(constant.item.type, scopeIn(constant)).args;
    return this.#integer(edge, scopeIn(constant), element?.kind === "known" ? element.name : undefined);
  }

  #step(left: Integer, operator: string, operand: Expression, scope: Scope): Integer {
    const right = this.#integer(operand, scope, ASYMMETRIC.includes(operator) ? undefined : left.type);
    return operate(operator, left, right, operand.span);
  }

  #repeat({ element, count, span }: ExpressionOf<"repeat">, scope: Scope, type?: string): Value {
    const length = this.#integer(count, scope, "usize").value;
    if (length < 0n || length > LIMITS.typeSize)
      throw new Fault(span, `cannot evaluate an array of ${length} elements`);
    return Array(Number(length)).fill(this.#integer(element, scope, type));
  }

  #element({ owner, index, span }: ExpressionOf<"index">, scope: Scope, type?: string): Integer {
    const elements = this.#value(owner, scope, type);
    const element = Array.isArray(elements) && elements[Number(this.#integer(index, scope, "usize").value)];
    if (!element) throw new Fault(span, "this index is out of bounds");
    return element;
  }

  #cast({ operand, type, span }: ExpressionOf<"cast">, scope: Scope): Value {
    const target = this.lowering.lower(type, scope);
    if (target.kind === "refused") throw target.fault;
    if (isKnown(target, "slice") && isKnown(target.args[0], "u8")) return this.#value(operand, scope, "u8");
    if (target.kind !== "known" || !isIntegerType(target.name))
      throw new Fault(span, "expected a cast to an integer");
    return { value: wrap(this.#integer(operand, scope).value, target.name), type: target.name };
  }

  #method(
    { name, args, span, receiver: operand }: ExpressionOf<"method">,
    scope: Scope,
    type?: string,
  ): Value {
    if (args.length === 1) return this.#step(this.#integer(operand, scope, type), name, args[0], scope);
    const receiver = this.#value(operand, scope, undefined);
    if (Array.isArray(receiver) && name === "len") return { value: BigInt(receiver.length), type: "usize" };
    if (Array.isArray(receiver) && ["as_bytes", "as_slice"].includes(name)) return receiver;
    if (!Array.isArray(receiver) && /^to_[lb]e_bytes$/.test(name))
      return toBytes(receiver, name.slice(3, 5), span);
    throw new Fault(span, `cannot evaluate ${quote(name)}`);
  }

  #call({ callee: called, args, span }: ExpressionOf<"call">, scope: Scope): Value {
    if (called.kind !== "path" || called.isQualified)
      throw new Fault(span, "cannot evaluate this call, as no code is run");
    const { path, types } = called;
    const target = attempt(() => this.lowering.resolver.resolve(scope.module, path, "value"));
    const callee = target instanceof Fault || target.kind !== "external" ? undefined : target.path.join("::");
    const [, type, direction, order] = CONVERSION.exec(callee ?? "") ?? [];
    if (type && args.length === 1) {
      return direction === "to"
        ? toBytes({ ...this.#integer(args[0], scope, type), type }, order, span)
        : fromBytes(this.#value(args[0], scope, "u8"), order, type, span);
    }
    if (callee !== "std::mem::size_of" || types.length !== 1) {
      throw new Fault(span, `cannot evaluate the call of ${quote(path.names.join("::"))}, as no code is run`);
    }
    return { value: sizeOf(this.lowering.lower(types[0], scope)), type: "usize" };
  }
}

function parse(tokens: readonly Token[], span: Span): Expression {
  const parsed = attempt(() => new Cursor(tokens, span).whole(parseExpression));
  if (!(parsed instanceof Fault)) return parsed;
  if (parsed instanceof LimitFault) throw parsed;
  throw new Fault(parsed.span, `cannot evaluate this constant: ${parsed.reason}`);
}

function literal(token: Token, type: string | undefined): Value {
  const byte = (code: number): Integer => ({ value: BigInt(code), type: "u8" });
  if (token.kind === "word") return { value: token.text === "true" ? 1n : 0n };
  if (token.kind === "number") {
    const integer = parseInteger(token.text);
    if (!integer) throw new Fault(token, `${quote(token.text)} is not an integer`);
    return { value: integer.value, type: integer.type ?? type };
  }
  const text = textIn(token);
  const isBytes = token.text.startsWith("b");
  if (token.kind === "char") return { value: BigInt(text.codePointAt(0) ?? 0), type: isBytes ? "u8" : "u32" };
  return isBytes ? Array.from(text, (unit) => byte(unit.charCodeAt(0))) : Array.from(utf8Of(text), byte);
}

function unary(operator: string, operand: Value, span: Span): Value {
  if (operator === "&" || operator === "*") return operand;
  const { value, type } = asInteger(operand, span);
  if (operator === "-") return checked(-value, type, span);
  if (type === undefined || type.endsWith("size"))
    throw new Fault(span, "the width of this `!` is not known");
  return { value: wrap(~value, type), type };
}
