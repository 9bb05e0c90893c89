import { Fault } from "../../fault.js";
import {
  agree,
  call,
  codec,
  type Entry,
  enumerationOf,
  gap,
  isLibrary,
  type Layout,
  tupleOf,
  unmarked,
} from "../../layout/layout.js";
import type { ValueStep } from "../model/steps.js";
import type { Leaves } from "./leaves.js";
import { numbered } from "./naming.js";
import type { Arm, ChoiceNode, Node, PartNode } from "./nodes.js";

/** How the payload of a variant is laid out, and what its docs are. Without a name it is an option's. */
export type Payloads = (nodes: readonly Node[], variant?: string) => Omit<Entry, "name">;

export function choiceLayout(
  leaves: Leaves,
  choice: ChoiceNode,
  name: string,
  chain: readonly string[],
  payloadOf: Payloads,
): Layout {
  const tagged = choice.tag
    ? { tag: choice.tag, arms: choice.arms }
    : byWrittenTags(leaves, choice.arms, chain);
  if (!tagged) return alternatives(leaves, choice, chain, payloadOf);
  const { tag } = tagged;
  if (tagged.arms.some(({ key }) => key === "other"))
    return withCatchAll(leaves, tag, tagged.arms, chain, payloadOf);
  // As an enum, its `None` would hold the values of other fields.
  if (
    !leaves.isWriter &&
    tagged.arms.some(({ name, nodes }) => name === "None" && nodes.length > 0) &&
    tagged.arms.some(({ name }) => name === "Some")
  )
    return leaves.missing(
      "unfit",
      new Fault(tag.span, "other fields stand between this flag and its value"),
      chain,
    );
  const tagCodec = leaves.tagCodec(tag, chain);
  if (tagCodec instanceof Fault)
    return leaves.missing(leaves.isWriter ? "unseen" : "unfollowed", tagCodec, chain);

  const arms = tagged.arms.toSorted((one, other) => (one.key < other.key ? -1 : 1));
  const isOneByte = !tag.isOwnTag && isLibrary(leaves.value(tag, chain), "u8", "bool");
  if (isOneByte && isOption(arms)) return call("option", payloadOf(arms[1].nodes).layout);
  const names = numbered(
    arms.map(({ name, key }) => (name && name !== "__proto__" ? name : `Tag${key}`.replace("-", "Minus"))),
  );
  const entries = arms.map(({ nodes }, index) => ({ name: names[index], ...payloadOf(nodes, names[index]) }));
  const hasPayloads = entries.some(({ layout }) => !isLibrary(layout, "unit"));
  // With a tag of its own, a codec of one variant is not taken for zero-sized.
  const own =
    tagCodec ?? (arms.length === 1 && leaves.host.format.name === "borsh" ? codec("u8") : undefined);
  return enumerationOf(
    name,
    entries,
    arms.map(({ key }) => key as bigint),
    { tag: own, hasPayloads },
  );
}

/** A variant that a writer has only one of. */
export function onlyVariant(leaves: Leaves, [first, ...nodes]: readonly Node[]): ChoiceNode | undefined {
  if (first?.kind !== "part" || first.step.kind !== "value" || !first.step.isOwnTag) return undefined;
  const key = leaves.constantOf(first);
  return key === undefined
    ? undefined
    : { kind: "choice", subject: first.step, tag: first.step, arms: [{ key, name: undefined, nodes }] };
}

/** Only the writer can show which number the last case has. */
function withCatchAll(
  leaves: Leaves,
  tag: ValueStep,
  arms: readonly Arm[],
  chain: readonly string[],
  payloadOf: Payloads,
): Layout {
  const reason =
    "what follows depends on this, and every number that is not named is taken for one more case";
  leaves.missing("unseen", new Fault(tag.span, reason), chain);
  const labels = arms.map(({ name = "", key }) => ({ name, tag: key === "other" ? undefined : key }));
  return tupleOf([
    leaves.value(tag, chain),
    gap(
      "tagged",
      arms.map(({ nodes }) => payloadOf(nodes).layout),
      labels,
    ),
  ]);
}

function isOption(arms: readonly Arm[]): boolean {
  const [none, some] = arms;
  const isNamedSo = (none.name ?? "None") === "None" && (some?.name ?? "Some") === "Some";
  return (
    arms.length === 2 &&
    none.key === 0n &&
    some.key === 1n &&
    isNamedSo &&
    none.nodes.length === 0 &&
    some.nodes.length > 0
  );
}

/** The arms of a writer, if each starts with another constant of one type. */
function byWrittenTags(
  leaves: Leaves,
  arms: readonly Arm[],
  chain: readonly string[],
): { tag: ValueStep; arms: Arm[] } | undefined {
  const heads = arms.flatMap(({ nodes: [first] }) =>
    first?.kind === "part" && first.step.kind === "value" ? (first as PartNode & { step: ValueStep }) : [],
  );
  const keys = heads.flatMap((head) => leaves.constantOf(head) ?? []);
  if (!leaves.isWriter || new Set(keys).size !== arms.length) return undefined;
  const [first, ...others] = heads.map(({ step }) => leaves.tagCodec(step, chain));
  const isSame = (other: (typeof others)[number]) =>
    other === first ||
    (first && other && !(first instanceof Fault) && !(other instanceof Fault) && agree(first, other));
  if (!others.every(isSame)) return undefined;
  return {
    tag: heads[0].step,
    arms: arms.map(({ name, nodes }, index) => ({ key: keys[index], name, nodes: nodes.slice(1) })),
  };
}

/** A choice that nothing on the wire makes is harmless only if it changes nothing. */
function alternatives(
  leaves: Leaves,
  { subject, arms }: ChoiceNode,
  chain: readonly string[],
  payloadOf: Payloads,
): Layout {
  const layouts = arms.map(({ nodes }) => payloadOf(nodes).layout);
  if (layouts.every((layout) => agree(unmarked(layout), unmarked(layouts[0])))) return layouts[0];
  const fault = new Fault(
    subject.span,
    "this decides which bytes follow, and is not a tag that has been read",
  );
  return leaves.undecided(
    fault,
    chain,
    gap(
      "alternatives",
      layouts,
      arms.map(({ name = "" }) => ({ name })),
    ),
  );
}
