import type { BranchStep, Step, ValueStep } from "../model/steps.js";
import type { Key, Subject } from "../model/values.js";

/** A step whose branches have been decided, or a choice that is left. */
export type Node = PartNode | ChoiceNode;

export interface PartNode {
  readonly kind: "part";
  readonly step: Exclude<Step, BranchStep>;
  /** The only value with which reading goes on. */
  readonly constant?: bigint | undefined;
  /** The nodes of a list or a group, or those of each of a sequence's elements. */
  readonly inner: readonly (readonly Node[])[];
}

export interface ChoiceNode {
  readonly kind: "choice";
  readonly subject: Subject;
  /** The step that has read the subject, unless that is not on the wire just here. */
  readonly tag: ValueStep | undefined;
  readonly arms: readonly Arm[];
}

export interface Arm {
  readonly key: Key;
  readonly name: string | undefined;
  readonly nodes: readonly Node[];
}

/** Whether Rust alters what a node reads, or a part of it that has no name of its own. */
export function isRaw(node: Node): boolean {
  const isOnlyRaw = (nodes: readonly Node[]) => nodes.length === 1 && isRaw(nodes[0]);
  if (node.kind === "choice") return node.arms.some(({ name, nodes }) => name === "Some" && isOnlyRaw(nodes));
  const { step, inner } = node;
  return (
    step.names.isRaw || inner.some((nodes) => (step.kind === "group" ? nodes.some(isRaw) : isOnlyRaw(nodes)))
  );
}

/** The nodes that all the ways have. A list that `subject` counts need not be read where that is zero. */
export function commonTo(
  ways: readonly Pick<Arm, "key" | "nodes">[],
  subject: Subject,
): readonly Node[] | undefined {
  const isCounted = (node: Node) =>
    node.kind === "part" &&
    node.step.kind === "list" &&
    node.step.count?.kind === "exactly" &&
    node.step.count.subject === subject &&
    node.step.count.offset === 0n;
  const [zero] = ways.filter(({ key, nodes }) => key === 0n && !nodes.some(isCounted));
  const [first, ...others] = ways.filter((way) => way !== zero).map(({ nodes }) => nodes);
  const common = others.reduce((all: readonly Node[] | undefined, nodes) => all && merged(all, nodes), first);
  if (!common || !zero) return common;
  const uncounted = common.filter((node) => !isCounted(node));
  const shared = merged(uncounted, zero.nodes);
  return shared && common.map((node) => shared[uncounted.indexOf(node)] ?? node);
}

/** The nodes, if both come from the same steps. A constant stays one only if it is one in both. */
function merged(one: readonly Node[], other: readonly Node[]): Node[] | undefined {
  if (one.length !== other.length) return undefined;
  const nodes = one.map((node, index) => mergedNode(node, other[index]));
  return nodes.every((node) => node !== undefined) ? nodes : undefined;
}

function mergedNode(one: Node, other: Node): Node | undefined {
  if (one.kind === "part" && other.kind === "part" && one.step.names === other.step.names) {
    const inner = one.inner.map((nodes, index) => merged(nodes, other.inner[index]));
    const constant = one.constant === other.constant ? one.constant : undefined;
    return inner.every((nodes) => nodes !== undefined) ? { ...one, constant, inner } : undefined;
  }
  if (
    one.kind !== "choice" ||
    other.kind !== "choice" ||
    one.subject !== other.subject ||
    one.arms.length !== other.arms.length
  )
    return undefined;
  const arms = one.arms.map((arm, index) => {
    const nodes = arm.key === other.arms[index].key ? merged(arm.nodes, other.arms[index].nodes) : undefined;
    return nodes && { ...arm, nodes };
  });
  return arms.every((arm) => arm !== undefined) ? { ...one, arms } : undefined;
}
