import type { Span } from "../../source.js";
import { makeTy, type Ty, tyText } from "../../types/ty.js";

export function hole(span: Span): Ty {
  return makeTy({ kind: "inferred" }, span);
}

/** Fills the holes in types. It is told only of types that must be equal if the crate compiles. */
export class Inference {
  readonly #filled = new Map<Ty, Ty>();
  #waiting: (() => boolean)[] = [];

  /** What `ty` is at its top. */
  head(ty: Ty): Ty {
    let head = ty;
    for (let next = this.#filled.get(head); next; next = this.#filled.get(head)) head = next;
    return head;
  }

  isHole(ty: Ty): boolean {
    return this.head(ty).kind === "inferred";
  }

  /** `ty` with all that is known of it. */
  resolved(ty: Ty): Ty {
    const head = this.head(ty);
    if (head.args.length === 0) return head;
    return makeTy(
      head,
      head.span,
      head.args.map((arg) => this.resolved(arg)),
    );
  }

  /** Makes two types equal, or returns false and leaves them as they were. */
  unify(one: Ty, other: Ty): boolean {
    const filled: Ty[] = [];
    if (this.#unify(one, other, filled)) return true;
    for (const each of filled) this.#filled.delete(each);
    return false;
  }

  couldUnify(one: Ty, other: Ty): boolean {
    const filled: Ty[] = [];
    const verdict = this.#unify(one, other, filled);
    for (const each of filled) this.#filled.delete(each);
    return verdict;
  }

  /** Tries `rule` now, and again at the end until it returns true. */
  whenKnown(rule: () => boolean): void {
    if (!rule()) this.#waiting.push(rule);
  }

  settle(): void {
    for (let before = Infinity; this.#waiting.length < before; ) {
      before = this.#waiting.length;
      this.#waiting = this.#waiting.filter((rule) => !rule());
    }
  }

  #unify(first: Ty, second: Ty, filled: Ty[]): boolean {
    const [one, other] = [this.head(first), this.head(second)];
    if (one === other) return true;
    if (one.kind !== "inferred" && other.kind === "inferred") return this.#unify(other, one, filled);
    if (one.kind === "inferred") {
      if (holesIn(this.resolved(other)).includes(one)) return false;
      this.#filled.set(one, other);
      filled.push(one);
      return true;
    }
    if (one.kind === "refused" || other.kind === "refused") return true;
    const shared = one.args.slice(0, other.args.length);
    return (
      isSameHead(one, other) && shared.every((arg, index) => this.#unify(arg, other.args[index], filled))
    );
  }
}

export function holesIn(ty: Ty): Ty[] {
  return ty.kind === "inferred" ? [ty] : ty.args.flatMap(holesIn);
}

function isSameHead(one: Ty, other: Ty): boolean {
  if (one.kind === "item") return other.kind === "item" && one.definition === other.definition;
  if (one.kind === "tuple") return other.kind === "tuple" && one.args.length === other.args.length;
  return one.kind === other.kind && tyText({ ...one, args: [] }) === tyText({ ...other, args: [] });
}
