import type { Span } from "../../source.js";
import type { BranchStep, Step, Trace, ValueStep } from "../model/steps.js";
import { type Key, outcomeOf, payloadOf, type Subject, type Value, variantOf } from "../model/values.js";
import { type ChoiceNode, commonTo, type Node, type PartNode } from "./nodes.js";

/** What each subject is in the arms around. */
type Assumptions = ReadonlyMap<Subject, Key>;

/** What is left of some steps if a subject has one key, and the arms that are taken then. */
interface Way {
  readonly key: Key;
  readonly nodes: readonly Node[];
  readonly taken: readonly Trace[];
  readonly assumed: Assumptions;
}

/**
 * Takes the branches out of steps. For each key of a subject it asks what is left of the steps that depend
 * on it. One key that survives is a constant, keys that all leave the same were only checked, and others are variants.
 */
export class Branches {
  constructor(
    /** What the function returns, whose variants name those on the wire. */
    readonly result: Value | undefined,
    readonly spend: (span: Span) => void,
  ) {}

  /** `undefined` if every way fails. It `isLast` if no steps follow these. */
  resolve(steps: readonly Step[], assumed: Assumptions = new Map(), isLast = true): Node[] | undefined {
    const nodes: Node[] = [];
    for (let index = 0; index < steps.length; ) {
      const step = steps[index];
      const tag = step.kind === "value" ? step : undefined;
      const subject = step.kind === "branch" ? step.subject : tag;
      const after = steps.slice(step.kind === "branch" ? index : index + 1);
      const keys = subject
        ? [
            ...new Set(
              this.#branchesIn(after).flatMap((each) =>
                each.subject === subject ? [...each.arms.keys()] : [],
              ),
            ),
          ]
        : [];
      if (!subject || (keys.length === 0 && step.kind !== "branch")) {
        const part = this.#part(step as PartNode["step"], assumed);
        if (!part) return undefined;
        nodes.push(part);
        index++;
        continue;
      }
      const waysThrough = (region: readonly Step[]) =>
        this.#ways(region, subject, keys, assumed, isLast && region.length === after.length);
      let region = after.slice(0, this.#extent(after, subject));
      let ways = waysThrough(region);
      const isWhole =
        tag !== undefined && isLast && (ways.length > 1 || nodes.length === 0) && this.#namesResult(ways);
      if (isWhole && region.length < after.length) {
        region = after;
        ways = waysThrough(region);
      }
      if (ways.length === 0) return undefined;
      nodes.push(...(isWhole ? [this.#choice(subject, tag, ways)] : this.#decided(subject, tag, ways)));
      index = steps.length - after.length + region.length;
    }
    return nodes;
  }

  #part(step: PartNode["step"], assumed: Assumptions): PartNode | undefined {
    const bodies = step.kind === "sequence" ? step.elements : step.kind === "value" ? [] : [step.steps];
    const inner = bodies.map((body) => this.resolve(body, assumed, false));
    return inner.every((nodes) => nodes !== undefined) ? { kind: "part", step, inner } : undefined;
  }

  #ways(
    region: readonly Step[],
    subject: Subject,
    keys: readonly Key[],
    outer: Assumptions,
    isLast: boolean,
  ): Way[] {
    return keys.flatMap((key) => {
      const taken: Trace[] = [];
      const assumed = new Map([...outer, [subject, key]]);
      const steps = this.#specialized(region, subject, key, taken);
      const nodes = steps && this.resolve(steps, assumed, isLast);
      return nodes ? { key, nodes, taken, assumed } : [];
    });
  }

  #decided(subject: Subject, tag: ValueStep | undefined, ways: readonly Way[]): readonly Node[] {
    const [{ key }] = ways;
    const own = (constant?: bigint): Node[] =>
      tag ? [{ kind: "part", step: tag, constant, inner: [] }] : [];
    if (ways.length === 1) return [...own(key === "other" ? undefined : key), ...ways[0].nodes];
    const common = commonTo(ways, subject);
    const choice = this.#choice(subject, tag, ways);
    const isEnum =
      tag &&
      common?.length === 0 &&
      ways.every((way) => way.key !== "other" && way.taken.some(({ value }) => value && variantOf(value)));
    return common && !isEnum ? [...own(), ...common] : [choice];
  }

  /** A variant is named after the one that is made of it, or else after its tag. */
  #choice(subject: Subject, tag: ValueStep | undefined, ways: readonly Way[]): ChoiceNode {
    const made = (pick: (way: Way) => readonly (Value | undefined)[]) =>
      ways.map((way) =>
        pick(way)
          .map((value) => value && variantUnder(value, way.assumed))
          .find(Boolean),
      );
    const candidates = tag
      ? [made(() => [this.result]), made(({ taken }) => taken.map(({ value }) => value).reverse())]
      : [];
    const names =
      candidates.find((each) => each.some(Boolean) && areDistinct(each.filter(Boolean))) ??
      (ways.some(({ taken }) => taken.some(({ label }) => label))
        ? undefined
        : withKeys(candidates[0], ways));
    const arms = ways.map(({ key, nodes, taken }, index) => ({
      key,
      nodes,
      name: names?.[index] ?? taken.find(({ label }) => label)?.label,
    }));
    return { kind: "choice", subject, tag, arms };
  }

  #namesResult(ways: readonly Way[]): boolean {
    const { result } = this;
    const names = ways.map(({ key, assumed }) =>
      result && key !== "other" ? variantUnder(result, assumed) : undefined,
    );
    return names.every(Boolean) && areDistinct(names);
  }

  /** How many of `steps` it takes until nothing later depends on `subject`, or on any of them. */
  #extent(steps: readonly Step[], subject: Subject): number {
    const inside = new Set<Subject | Step>([subject]);
    let end = 0;
    for (const [index, step] of steps.entries()) {
      if (!this.#all([step]).some((each) => subjectsOf(each).some((used) => inside.has(used)))) continue;
      for (const each of this.#all(steps.slice(end, index + 1)))
        for (const known of [each, ...subjectsOf(each)]) inside.add(known);
      end = index + 1;
    }
    return end;
  }

  /** `undefined` if they fail. */
  #specialized(steps: readonly Step[], subject: Subject, key: Key, taken: Trace[]): Step[] | undefined {
    const inner = (nested: readonly Step[]) => this.#specialized(nested, subject, key, taken);
    const kept: Step[] = [];
    for (const step of steps) {
      this.spend(step.span);
      if (step.kind === "branch" && step.subject === subject) {
        const arm = step.arms.get(key) ?? step.arms.get("other");
        const own = arm && arm.end !== "fails" && inner(arm.steps);
        if (!own) return undefined;
        taken.push(arm);
        kept.push(...own);
      } else if (step.kind === "branch") {
        const arms = Array.from(step.arms, ([other, arm]): [Key, Trace] => {
          const own = inner(arm.steps);
          return [other, own ? { ...arm, steps: own } : { steps: [], end: "fails" }];
        });
        kept.push({ ...step, arms: new Map(arms) });
      } else if (step.kind === "list") {
        const own = inner(step.steps);
        if (!own) return undefined;
        kept.push({ ...step, steps: own });
      } else kept.push(step);
    }
    return kept;
  }

  #branchesIn(steps: readonly Step[]): BranchStep[] {
    return this.#all(steps).filter((step) => step.kind === "branch");
  }

  /** `steps`, and those in their arms and lists. */
  #all(steps: readonly Step[]): Step[] {
    return steps.flatMap((step) => {
      this.spend(step.span);
      if (step.kind === "branch")
        return [step, ...this.#all([...step.arms.values()].flatMap((arm) => arm.steps))];
      return step.kind === "list" ? [step, ...this.#all(step.steps)] : step;
    });
  }
}

/** What a step depends on, or gives the number of. */
function subjectsOf(step: Step): Subject[] {
  if (step.kind === "branch") return [step.subject];
  const fact = step.kind === "list" ? step.count : step.kind === "value" ? step.holds?.fact : undefined;
  return [
    ...(fact?.kind === "exactly" ? [fact.subject] : []),
    ...(step.kind === "value" && step.tag ? [step.tag] : []),
  ];
}

/** The one variant that a value is, past any `Ok`, if it does not fail. */
function variantUnder(value: Value, assumed: Assumptions): string | undefined {
  const leaves = new Set([value]);
  const names = new Set<string | undefined>();
  // The loop also reaches those that it adds.
  for (const leaf of leaves) {
    const { fact } = leaf;
    const key = fact?.kind === "cases" ? assumed.get(fact.subject) : undefined;
    if (fact?.kind === "cases") {
      const cases =
        key === undefined
          ? [...fact.cases.values()]
          : [fact.cases.get(key) ?? fact.cases.get("other") ?? []].flat();
      for (const each of cases) leaves.add(each);
    } else if (outcomeOf(leaf) === "Ok") leaves.add(payloadOf(leaf) ?? leaf);
    else if (outcomeOf(leaf) !== "Err") names.add(variantOf(leaf));
  }
  return names.size === 1 ? [...names][0] : undefined;
}

function areDistinct(names: readonly unknown[]): boolean {
  return new Set(names).size === names.length;
}

/** Where several tags make one variant and others make another, each of those has its number after the name. */
function withKeys(
  names: readonly (string | undefined)[] | undefined,
  ways: readonly Way[],
): (string | undefined)[] | undefined {
  if (!names || new Set(names).size < 2) return undefined;
  return names.map((name, index) =>
    name && names.indexOf(name) !== names.lastIndexOf(name)
      ? `${name}${ways[index].key}`.replace("-", "Minus")
      : name,
  );
}
