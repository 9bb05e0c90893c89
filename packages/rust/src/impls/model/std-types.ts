import { findInStd, findKnown, SLICE } from "../../known/table.js";
import { inPrelude } from "../../names/prelude.js";
import type { Span } from "../../source.js";
import { words } from "../../text.js";
import { isIntegerType } from "../../types/integers.js";
import type { Known } from "../../types/known.js";
import { isKnown, makeTy, type Ty } from "../../types/ty.js";
import { hole, type Inference } from "./inference.js";

export const POINTERS = words("Box Rc Arc Cow");
const LISTS = words("Vec slice VecDeque LinkedList BinaryHeap BTreeSet HashSet IndexSet");
const MAPS = words("BTreeMap HashMap IndexMap");

/** A type of the standard library, by its name. */
export function std(name: string, span: Span, ...args: Ty[]): Ty {
  const known = name === "slice" ? SLICE : findKnown(inPrelude(name)?.path ?? findInStd(name) ?? []);
  return makeTy({ kind: "known", name, known: known as Known }, span, args);
}

export function unit(span: Span): Ty {
  return makeTy({ kind: "tuple" }, span);
}

export function lengthTy(value: bigint, span: Span): Ty {
  return makeTy({ kind: "number", value }, span);
}

export function arrayTy(element: Ty, length: Ty): Ty {
  return makeTy({ kind: "array" }, element.span, [element, length]);
}

/** What its error is never bears on a layout. */
export function resultTy(value: Ty): Ty {
  return std("Result", value.span, value, hole(value.span));
}

export function bytesTy(span: Span): Ty {
  return std("Vec", span, std("u8", span));
}

/** The name of an integer type. */
export function integerName(ty: Ty): string | undefined {
  return ty.kind === "known" && isIntegerType(ty.name) ? ty.name : undefined;
}

/** What `ty` is behind any pointers, through which methods and fields are found. */
export function pointee(ty: Ty, types: Inference): Ty {
  const head = types.head(ty);
  return isKnown(head, ...POINTERS) ? pointee(head.args[0], types) : head;
}

export function isMap(ty: Ty): boolean {
  return isKnown(ty, ...MAPS);
}

/** What iterating over a collection gives. */
export function elementOf(ty: Ty): Ty | undefined {
  if (isMap(ty)) return makeTy({ kind: "tuple" }, ty.span, ty.args.slice(0, 2));
  return ty.kind === "array" || isKnown(ty, ...LISTS) ? ty.args[0] : undefined;
}
