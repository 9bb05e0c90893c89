import { Fault } from "../../fault.js";
import {
  agree,
  arrayOf,
  call,
  codec,
  gap,
  inInsertionOrder,
  isLibrary,
  type Layout,
  literal,
  tupleOf,
  unmarked,
  vecOf,
} from "../../layout/layout.js";
import type { ListStep, SequenceStep, ValueStep } from "../model/steps.js";
import { isInteger, type Leaves } from "./leaves.js";
import type { Node } from "./nodes.js";

/** The step that has a list's count, and how many more elements there are than it says. */
export interface Counter {
  readonly step: ValueStep;
  readonly offset: bigint;
}

/** The counter of a list, among the nodes before it. */
export function counterOf({ count }: ListStep, before: readonly Node[]): Counter | undefined {
  if (count?.kind !== "exactly") return undefined;
  for (const node of before.toReversed()) {
    if (node.kind !== "part" || node.step.kind !== "value") continue;
    const { step } = node;
    const fact = step.holds?.fact;
    if (step === count.subject) return { step, offset: count.offset };
    if (fact?.kind === "exactly" && fact.subject === count.subject)
      return { step, offset: count.offset - fact.offset };
  }
  return undefined;
}

/** A list that no step of the same run counts. */
export function uncounted(leaves: Leaves, step: ListStep, element: Layout, chain: readonly string[]): Layout {
  if (step.count?.kind === "fixed") {
    const length = leaves.type(step.count.length, step, chain);
    return length.kind === "gap" ? length : arrayOf(element, length);
  }
  const fault = new Fault(
    step.span,
    "the number of these is neither a constant nor a plain count from the wire",
  );
  return leaves.undecided(fault, chain, gap("repeated", [withoutSkips(element)]));
}

/** A list right after its count. */
export function counted(
  leaves: Leaves,
  step: ListStep,
  counter: Counter,
  element: Layout,
  chain: readonly string[],
): Layout {
  const count = leaves.value(counter.step, chain);
  if (!isInteger(count) || (counter.offset !== 0n && counter.offset !== 1n))
    return badCount(leaves, counter, count, chain);
  const atMost = step.count?.kind === "exactly" && step.count.atMost;
  const plain = step.isText && isLibrary(element, "u8") ? codec("string") : vecOf(element);
  const list = atMost ? call("bounded", leaves.type(atMost, step, chain), plain) : plain;
  if (counter.offset === 1n) return call("prefixed", call("lessOne", count), list);
  return leaves.isOwnLength(count) ? list : call("prefixed", count, list);
}

/** A list whose count is the field `name` of the same struct. */
export function countedApart(
  leaves: Leaves,
  step: ListStep,
  counter: Counter,
  name: string,
  element: Layout,
  chain: readonly string[],
): Layout {
  const count = leaves.value(counter.step, chain);
  if (!isInteger(count) || counter.offset !== 0n) return badCount(leaves, counter, count, chain);
  if (step.count?.kind === "exactly" && step.count.atMost)
    return leaves.missing(
      "unfollowed",
      new Fault(step.span, "this takes only some of what is counted"),
      chain,
    );
  return isLibrary(element, "u8")
    ? call("countedBy", literal(name))
    : call("countedBy", literal(name), element);
}

/** One of serde's sequences or maps. `elements` has the parts of what each place reads or writes. */
export function sequenceOf(
  leaves: Leaves,
  { span, isMap }: SequenceStep,
  elements: readonly Layout[],
  chain: readonly string[],
): Layout {
  const [first] = elements;
  const isUniform = first && elements.every((element) => agree(unmarked(element), unmarked(first)));
  const element = isUniform
    ? first
    : leaves.missing("unseen", new Fault(span, "these elements are not all of one known type"), chain);
  if (!isMap) return vecOf(element);
  return isLibrary(element, "tuple")
    ? inInsertionOrder(call("map", ...(element.args as Layout[])))
    : vecOf(element);
}

/** The elements of an array or a tuple that are read one by one. */
export function groupOf(elements: readonly Layout[], isArray: boolean): Layout {
  const isUniform = isArray && elements.every((element) => agree(element, elements[0]));
  return isUniform ? arrayOf(elements[0], literal(elements.length)) : tupleOf(elements);
}

/** A loop may pass over some of what it goes through. */
function withoutSkips(element: Layout): Layout {
  if (element.kind !== "gap" || element.form !== "alternatives") return element;
  return gap(
    element.form,
    element.args?.filter((each) => !isLibrary(each, "unit")).map(withoutSkips),
    element.labels,
  );
}

function badCount(
  leaves: Leaves,
  { step, offset }: Counter,
  count: Layout,
  chain: readonly string[],
): Layout {
  if (count.kind === "gap") return count;
  const reason = isInteger(count)
    ? `this count is off by ${offset < 0n ? -offset : offset} from what follows it`
    : "this count is no integer";
  return leaves.missing(isInteger(count) ? "unfit" : "unfollowed", new Fault(step.span, reason), chain);
}
