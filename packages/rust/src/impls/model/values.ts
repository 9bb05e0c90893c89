import type { Span } from "../../source.js";
import type { Ty } from "../../types/ty.js";
import type { Names, Recast } from "./names.js";
import type { SequenceStep } from "./steps.js";

/** What is known of an expression without running it. */
export interface Value {
  /** It may have holes, which later uses fill. */
  readonly ty: Ty;
  readonly fact?: Fact | undefined;
  /** Shared by the values that are known to be the same. It also stands for their length, or their variant. */
  readonly identity: Subject;
  /** How many elements it has, where that is known by more than its type. */
  readonly size?: Count | undefined;
  /** Those of the part on the wire that it is, or with `isDerived`, is computed from. */
  readonly names?: Names | undefined;
  readonly isDerived?: boolean | undefined;
  /** What lies between that part and this, other than constructors. */
  readonly change?: "altered" | Recast | undefined;
  /** Those of the tuple or the list on the wire that it comes from an element of. */
  readonly within?: Names | undefined;
  /** The field or the getter that it comes from, and what that is of. */
  readonly member?: { readonly name: string; readonly owner?: Subject } | undefined;
  /** The variable through which it can be changed. Unless it `isWhole`, it lies inside that. */
  readonly home?: { readonly variable: Variable; readonly isWhole: boolean } | undefined;
}

/**
 * Something that the bytes may depend on: a part on the `wire`, the `outcome` of a read, which succeeds or
 * fails, or anything that is only in `memory`.
 */
export interface Subject {
  readonly role: "wire" | "outcome" | "memory";
  readonly span: Span;
}

/** One of the numbers that a subject can be, or all that have no key of their own. */
export type Key = bigint | "other";

export type Fact =
  | Count
  | Built
  | Channel
  /** `false` is 0, and `true` 1. */
  | { readonly kind: "number"; readonly value: bigint }
  /** A number that is none of those that it is compared with. */
  | { readonly kind: "other" }
  | { readonly kind: "cases"; readonly subject: Subject; readonly cases: ReadonlyMap<Key, Value> }
  /** The bytes of an integer. */
  | { readonly kind: "encoded"; readonly source: Value; readonly order: ByteOrder }
  /** An `into`, which cannot be followed until its target is known. */
  | { readonly kind: "conversion"; readonly source: Value; readonly isFallible: boolean }
  /** These two are `armed` if they hold a channel, and so move bytes when they run. */
  | { readonly kind: "function"; readonly isArmed: boolean; call(args: readonly Value[], span: Span): Value }
  | {
      readonly kind: "iterator";
      readonly isArmed: boolean;
      readonly count: Count | undefined;
      next(): Value;
    };

export type ByteOrder = "littleEndian" | "bigEndian";

export type Count =
  /** A length in a type, which may be a parameter or a hole. */
  | { readonly kind: "fixed"; readonly length: Ty }
  /** Exactly the subject, plus `offset`. As a count it may be cut to `atMost`. */
  | { readonly kind: "exactly"; readonly subject: Subject; readonly offset: bigint; readonly atMost?: Ty };

/** A struct, a tuple or a variant, with the fields that are known. Those of a tuple are named by their positions. */
export interface Built {
  readonly kind: "built";
  readonly variant?: string | undefined;
  /** Whether its type is in the source, and so is no `Result` or `Option` whatever the variant is called. */
  readonly isOwn?: boolean;
  readonly fields: ReadonlyMap<string, Value>;
}

/** A reader or a writer. Its `role` picks its methods from its family's table. */
export interface Channel {
  readonly kind: "channel";
  readonly role: string;
  readonly sequence?: SequenceStep;
}

export interface Variable {
  readonly name: string;
  value: Value;
  /** What can change is known only the first time that it is used, and not in a loop that it is outside of. */
  readonly canChange: boolean;
  isUsed: boolean;
  /** How many loops, and how many blocks, lie around it. */
  readonly loops: number;
  readonly depth: number;
}

export function opaque(ty: Ty, span: Span = ty.span): Value {
  return { ty, identity: { role: "memory", span } };
}

export function known(ty: Ty, fact: Fact): Value {
  return { ...opaque(ty), fact };
}

/** `value`, such that a fault about it points at `span` if nothing is known of it. */
export function at(value: Value, span: Span): Value {
  return value.fact ? value : { ...value, identity: { role: "memory", span } };
}

/** Another value that stands for the same part on the wire. */
export function carried(value: Value, ty: Ty): Value {
  const { member, identity } = value;
  return { ...opaque(ty, identity.span), ...originOf(value), member: member && { name: member.name } };
}

/** Which part on the wire a value comes from, and how. */
export function originOf({
  names,
  within,
  isDerived,
  change,
}: Value): Pick<Value, "names" | "within" | "isDerived" | "change"> {
  return { names, within, isDerived, change };
}

export function altered(value: Value): Value {
  return { ...value, isDerived: true, change: "altered" };
}

/** Tells that `value` becomes a part of what is read. */
export function keep({ names, within, isDerived, change, fact }: Value): void {
  if (change) within?.keep("altered");
  if (change || !isDerived) names?.keep(change ?? "intact");
  if (fact?.kind === "built" && !fact.isOwn) for (const field of fact.fields.values()) keep(field);
}

export function numberIn({ fact }: Value): bigint | undefined {
  return fact?.kind === "number" ? fact.value : undefined;
}

export function variantOf({ fact }: Value): string | undefined {
  return fact?.kind === "built" ? fact.variant : undefined;
}

/** The first field of a variant such as `Ok`. */
export function payloadOf({ fact }: Value): Value | undefined {
  return fact?.kind === "built" ? fact.fields.get("0") : undefined;
}

/** `Ok`, `Err`, `Some` or `None`, of a `Result` or an `Option`. */
export function outcomeOf({ fact }: Value): string | undefined {
  return fact?.kind === "built" && !fact.isOwn ? fact.variant : undefined;
}

export function isFailure(value: Value): boolean {
  return outcomeOf(value) === "Err" || outcomeOf(value) === "None";
}

/** Whether bytes can be moved through it. */
export const isArmed = holding(
  ({ fact }) => fact !== undefined && ("isArmed" in fact ? fact.isArmed : fact.kind === "channel"),
);

/** Whether it has the outcome of a read in it, which has yet to be checked. */
export const isUnchecked = holding(({ fact }) => fact?.kind === "cases" && fact.subject.role === "outcome");

/** Whether it may be, or have in it, a reference through which something can be changed. */
export const lends = holding(({ home }) => home !== undefined);

/** A test of a value and of all that is inside it. */
function holding(test: (value: Value) => boolean): (value: Value) => boolean {
  const verdicts = new WeakMap<Value, boolean>();
  function holds(whole: Value): boolean {
    const values = new Set([whole]);
    // The loop also reaches those that it adds.
    for (const value of values) {
      const verdict = verdicts.get(value);
      if (verdict ?? test(value)) return true;
      if (verdict === undefined) for (const inner of partsOf(value)) values.add(inner);
    }
    for (const value of values) verdicts.set(value, false);
    return false;
  }
  return holds;
}

function partsOf({ fact }: Value): Iterable<Value> {
  if (fact?.kind === "built") return fact.fields.values();
  if (fact?.kind === "cases") return fact.cases.values();
  return fact?.kind === "conversion" ? [fact.source] : [];
}
