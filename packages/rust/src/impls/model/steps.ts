import type { Span } from "../../source.js";
import type { Ty } from "../../types/ty.js";
import type { Names } from "./names.js";
import type { ByteOrder, Count, Key, Subject, Value } from "./values.js";

/** One thing that a function does to its reader or writer. */
export type Step = ValueStep | ListStep | GroupStep | SequenceStep | BranchStep;

interface Part extends Subject {
  readonly role: "wire";
  readonly names: Names;
  /** Set once the bytes are seen to be made into a `String`. */
  isText?: boolean;
}

/** One value of a type that has the traits. */
export interface ValueStep extends Part {
  readonly kind: "value";
  readonly ty: Ty;
  readonly adapter?: Ty | undefined;
  /** What a writer puts there. */
  readonly holds?: Value | undefined;
  /** The names of what a branch on it comes to. */
  readonly outcomeNames: Names;
  /** Whether it is a variant's position, as the format writes that. */
  readonly isOwnTag?: boolean;
  /** The step just before, which has taken this enum's tag. */
  readonly tag?: Subject | undefined;
  /** The integer that its bytes are made of, or are seen to be made into. */
  integer?: { readonly ty: Ty; readonly order: ByteOrder };
}

/** The same steps some number of times. A count on the wire is a step of its own. */
export interface ListStep extends Part {
  readonly kind: "list";
  readonly count: Count | undefined;
  readonly steps: readonly Step[];
}

/** The elements of an array or a tuple, each read in its place. */
export interface GroupStep extends Part {
  readonly kind: "group";
  readonly isArray: boolean;
  readonly steps: readonly Step[];
}

/** One of serde's sequences or maps, which the format counts. It has the steps of each place that handles an element. */
export interface SequenceStep extends Part {
  readonly kind: "sequence";
  readonly isMap: boolean;
  readonly elements: (readonly Step[])[];
}

export interface BranchStep {
  readonly kind: "branch";
  readonly span: Span;
  readonly subject: Subject;
  /** A key without an arm takes that of `other`, and cannot occur if there is none. */
  readonly arms: ReadonlyMap<Key, Trace>;
}

/** Steps and how they end. It `diverges` after a branch of which no arm goes on. */
export interface Trace {
  readonly steps: readonly Step[];
  readonly end: "continues" | "returns" | "breaks" | "fails" | "diverges";
  /** What it comes to, or returns. */
  readonly value?: Value | undefined;
  /** Where it returns or breaks. */
  readonly span?: Span | undefined;
  /** What the source calls this case. */
  readonly label?: string | undefined;
}

/** Whether any of the steps takes or gives bytes. */
export function movesBytes(steps: readonly Step[]): boolean {
  return steps.some(
    (step) => step.kind !== "branch" || [...step.arms.values()].some((arm) => movesBytes(arm.steps)),
  );
}

/** The first way through `trace` that ends so. */
export function findEnd(trace: Trace, end: Trace["end"]): Trace | undefined {
  for (const step of trace.steps) {
    for (const arm of step.kind === "branch" ? step.arms.values() : []) {
      const found = findEnd(arm, end);
      if (found) return found;
    }
  }
  return trace.end === end ? trace : undefined;
}
