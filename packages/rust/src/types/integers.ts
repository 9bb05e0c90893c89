import { Fault } from "../fault.js";
import type { Span } from "../source.js";
import { quote } from "../text.js";

/** An integer in a constant expression. A literal has no `type` until something gives it one. */
export interface Integer {
  readonly value: bigint;
  readonly type?: string;
}

/** An integer, or the elements of an array or a string. */
export type Value = Integer | Integer[];

const LITERAL = /^(0x[\da-fA-F]+|0o[0-7]+|0b[01]+|\d+)([ui](?:8|16|32|64|128|size))?$/;

export function asInteger(value: Value, span: Span): Integer {
  if (Array.isArray(value)) throw new Fault(span, "expected an integer");
  return value;
}

export function isIntegerType(name: string): boolean {
  return /^[ui](?:8|16|32|64|128|size)$/.test(name);
}

function bitsOf(type: string): number {
  return Number(type.slice(1)) || 64;
}

/** `value` cut to the width of `type`, as `as` does it. */
export function wrap(value: bigint, type: string): bigint {
  return (type[0] === "u" ? BigInt.asUintN : BigInt.asIntN)(bitsOf(type), value);
}

/** The bytes of an integer, whose width must be the same on every target. `order` is `le` or `be`. */
export function toBytes({ value, type }: Integer, order: string, span: Span): Integer[] {
  if (type === undefined || type.endsWith("size"))
    throw new Fault(span, "the width of this integer is not known");
  const byte = (index: number) => ({ value: wrap(value >> BigInt(8 * index), "u8"), type: "u8" });
  const bytes = Array.from({ length: bitsOf(type) / 8 }, (_, index) => byte(index));
  return order === "le" ? bytes : bytes.reverse();
}

export function fromBytes(bytes: Value, order: string, type: string, span: Span): Integer {
  const size = bitsOf(type) / 8;
  if (!Array.isArray(bytes) || bytes.length !== size) throw new Fault(span, `expected ${size} bytes`);
  const value = (order === "be" ? bytes : bytes.toReversed()).reduce(
    (sum, byte) => sum * 256n + byte.value,
    0n,
  );
  return { value: wrap(value, type), type };
}

/** Refuses what rustc would: a value that its type cannot hold. */
export function checked(value: bigint, type: string | undefined, span: Span): Integer {
  const fits = type ? wrap(value, type) === value : BigInt.asIntN(129, value) === value;
  if (!fits) throw new Fault(span, `this constant overflows ${quote(type ?? "i128")}`);
  return { value, type };
}

export function parseInteger(text: string): Integer | undefined {
  const [, digits, type] = LITERAL.exec(text.replaceAll("_", "")) ?? [];
  return digits && digits.length <= 130 ? { value: BigInt(digits), type } : undefined;
}

/** `u8::MAX` and the like. Those of `usize` differ between targets. */
export function limitOf(type: string, name: string): Integer | undefined {
  if (!isIntegerType(type) || type.endsWith("size")) return undefined;
  const bits = BigInt(bitsOf(type));
  const max = (1n << (type[0] === "u" ? bits : bits - 1n)) - 1n;
  if (name === "BITS") return { value: bits, type: "u32" };
  if (name === "MAX") return { value: max, type };
  return name === "MIN" ? { value: wrap(max + 1n, type), type } : undefined;
}

/** Operators whose right side has a type of its own. */
export const ASYMMETRIC = ["<<", ">>", "pow"];

const OPERATIONS = new Map<string, (left: bigint, right: bigint) => bigint>([
  ["+", (left, right) => left + right],
  ["-", (left, right) => left - right],
  ["*", (left, right) => left * right],
  ["/", (left, right) => left / right],
  ["%", (left, right) => left % right],
  ["&", (left, right) => left & right],
  ["|", (left, right) => left | right],
  ["^", (left, right) => left ^ right],
  ["<<", (left, right) => left << right],
  [">>", (left, right) => left >> right],
  ["pow", (left, right) => left ** right],
  ["div_ceil", (left, right) => (left + right - 1n) / right],
  ["next_multiple_of", (left, right) => ((left + right - 1n) / right) * right],
]);

/** Applies an operator, or a method that takes one argument. */
export function operate(operator: string, left: Integer, right: Integer, span: Span): Integer {
  const operation = OPERATIONS.get(operator);
  if (!operation) throw new Fault(span, `cannot evaluate ${quote(operator)}`);
  const isAsymmetric = ASYMMETRIC.includes(operator);
  const type = left.type ?? (isAsymmetric ? undefined : right.type);
  if (isAsymmetric && (right.value < 0n || right.value > 128n))
    throw new Fault(span, "this constant overflows");
  if (right.value === 0n && /^[/%]|div|multiple/.test(operator))
    throw new Fault(span, "this constant divides by zero");
  if (!isAsymmetric) for (const { value } of [left, right]) checked(value, type, span);
  const value = operation(left.value, right.value);
  // Without a type, Rust takes `i32`, in which a shift may drop bits.
  if (operator === "<<" && !type) checked(value, "i32", span);
  return checked(operator === "<<" && type ? wrap(value, type) : value, type, span);
}
