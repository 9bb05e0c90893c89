import { cached } from "../../collections.js";
import { Fault, Nesting } from "../../fault.js";
import type { Span } from "../../source.js";
import { hole, type Inference } from "./inference.js";
import { findEnd, movesBytes, type Step, type Trace, type ValueStep } from "./steps.js";
import {
  altered,
  isFailure,
  type Key,
  numberIn,
  opaque,
  originOf,
  payloadOf,
  type Subject,
  type Value,
} from "./values.js";

/** The keys of a read's outcome. */
export const [SUCCESS, FAILURE] = [0n, 1n];

/** Thrown to leave the code that is being recorded. */
class Exit {
  constructor(readonly ending: Omit<Trace, "steps">) {}
}

export function exit(end: Trace["end"], span?: Span, value?: Value): never {
  throw new Exit({ end, span, value });
}

/** Records the steps of a function, along every way through it. */
export class Tracer {
  #steps: Step[] = [];
  /** What each subject is in the arms that are being recorded. */
  readonly #assumed = new Map<Subject, bigint>();
  readonly #labels = new Map<Subject, Map<Key, string | undefined>>();
  readonly #branchedOn = new Set<Subject>();
  /** The innermost of the arms around and the early returns before, which some ways do not pass. */
  #fork: object | undefined;
  readonly #forkAt = new Map<Step, object | undefined>();
  readonly #returns = new Nesting("early returns");

  constructor(
    readonly types: Inference,
    readonly spend: (span: Span) => void,
  ) {}

  add<Added extends Step>(step: Added): Added {
    this.#steps.push(step);
    if (step.kind === "branch") this.#branchedOn.add(step.subject);
    if (returnsIn(step)) this.#fork = step;
    this.#forkAt.set(step, this.#fork);
    return step;
  }

  /** Whether every way that takes `step`, and does not fail, comes here. */
  alwaysFollows(step: Step): boolean {
    return this.#forkAt.get(step) === this.#fork;
  }

  /** The trace of `run`, which is kept apart from the steps so far. */
  record(run: () => Value): Trace {
    const [outer, fork] = [this.#steps, this.#fork];
    const steps: Step[] = [];
    this.#steps = steps;
    try {
      return { steps, end: "continues", value: run() };
    } catch (thrown) {
      if (thrown instanceof Exit) return { steps, ...thrown.ending };
      throw thrown;
    } finally {
      this.#steps = outer;
      this.#fork = fork;
    }
  }

  /** Goes on as if `trace` had not been kept apart. */
  replay({ steps, end, span, value }: Trace): Value {
    for (const step of steps) this.add(step);
    return end === "continues" ? (value as Value) : exit(end, span, value);
  }

  /** Follows `run` for each of the keys that `subject` may have. `labelOf` gives what the source calls one. */
  branch(
    subject: Subject,
    keys: readonly Key[],
    run: (key: Key) => Value,
    labelOf?: (key: Key) => string | undefined,
  ): Value {
    const assumed = this.#assumed.get(subject);
    if (assumed !== undefined) {
      const key = [assumed, "other" as const].find((each) => keys.includes(each));
      return key === undefined ? exit("fails") : run(key);
    }
    const labels = cached(this.#labels, subject, () => new Map<Key, string | undefined>());
    for (const key of keys) labels.set(key, labels.get(key) ?? labelOf?.(key));
    const arms = new Map(
      keys.map((key) => [key, { ...this.#arm(subject, key, run), label: labels.get(key) }]),
    );
    if (subject.role === "outcome") refuseRecovery(arms.get(FAILURE), subject);
    return this.replay(this.#joined(subject, arms));
  }

  /** The trace of a function's body, in which what follows an early return has moved into the arms that reach it. */
  closed(trace: Trace): Trace {
    const index = trace.steps.findIndex(returnsIn);
    const step = trace.steps[index];
    if (step?.kind !== "branch") return trace.end === "returns" ? { ...trace, end: "continues" } : trace;

    const rest = trace.steps.slice(index + 1);
    const arms = Array.from(step.arms, ([key, arm]): [Key, Trace] => {
      this.spend(step.span);
      const whole = arm.end === "continues" ? { ...trace, steps: [...arm.steps, ...rest] } : arm;
      return [key, { ...this.#returns.enter(step.span, () => this.closed(whole)), label: arm.label }];
    });
    const joined = this.#joined(step.subject, new Map(arms));
    return { ...joined, steps: [...trace.steps.slice(0, index), ...joined.steps] };
  }

  #arm(subject: Subject, key: Key, run: (key: Key) => Value): Trace {
    this.spend(subject.span);
    if (key !== "other") this.#assumed.set(subject, key);
    try {
      return this.record(() => {
        if (subject.role !== "outcome") this.#fork = {};
        return run(key);
      });
    } finally {
      this.#assumed.delete(subject);
    }
  }

  #joined(subject: Subject, arms: ReadonlyMap<Key, Trace>): Trace {
    const all = [...arms.values()];
    const live = all.filter(
      (arm) => arm.end !== "fails" || findEnd(arm, "returns") || findEnd(arm, "breaks"),
    );
    // A check of something that is not on the wire leaves no trace.
    if (live.length === 1 && subject.role !== "wire" && !this.#branchedOn.has(subject)) return live[0];
    if (live.length === 0) return { steps: [], end: "fails" };

    const isSilent = all.every(({ steps, end }) => steps.length === 0 && end === "continues");
    const steps: Step[] = isSilent ? [] : [{ kind: "branch", span: subject.span, subject, arms }];
    const cases = new Map(
      [...arms].flatMap(([key, { end, value }]) => (end === "continues" && value ? [[key, value]] : [])),
    );
    if (cases.size === 0) return { steps, end: "diverges" };
    const names =
      subject.role === "wire"
        ? (subject as ValueStep)[movesBytes(steps) ? "outcomeNames" : "names"]
        : undefined;
    for (const each of cases.values()) if (names) each.names?.fallBackOn(names);
    const value = this.#oneOf(subject, cases);
    return { steps, end: "continues", value: { ...value, names: (cases.size > 1 && names) || value.names } };
  }

  #oneOf(subject: Subject, cases: ReadonlyMap<Key, Value>): Value {
    const values = [...cases.values()];
    if (values.length === 1) return values[0];
    const ty = hole(subject.span);
    const agree = values.every((value) => this.types.unify(ty, value.ty));
    const named = values.find((value) => value.names);
    const fact = { kind: "cases", subject, cases } as const;
    const value = { ...opaque(agree ? ty : hole(subject.span)), fact, ...(named && originOf(named)) };
    return subject.role === "wire" && renumbers(cases) ? altered(value) : value;
  }
}

/** Whether the numbers on the wire stand for others, as with `!flag`. */
function renumbers(cases: ReadonlyMap<Key, Value>): boolean {
  const numbers = Array.from(cases, ([key, value]) => [key, numberIn(payloadOf(value) ?? value)]);
  return (
    numbers.every(([, number]) => number !== undefined) &&
    numbers.some(([key, number]) => key !== "other" && key !== number) &&
    [...cases.values()].every(({ fact }) => fact?.kind !== "built" || !fact.isOwn)
  );
}

function returnsIn(step: Step): boolean {
  return findEnd({ steps: [step], end: "continues" }, "returns") !== undefined;
}

/** A failed read has taken some bytes or none, so what goes on after one has no layout. */
function refuseRecovery(arm: Trace | undefined, { span }: Subject): void {
  if (!arm || arm.end === "fails") return;
  if (arm.end !== "breaks" && arm.value && isFailure(arm.value) && !movesBytes(arm.steps)) return;
  throw recovery(span);
}

export function recovery(span: Span): Fault {
  return new Fault(span, "it may go on after this has failed");
}
