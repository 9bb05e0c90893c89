import { addTo } from "../../collections.js";
import { Fault } from "../../fault.js";
import { call, codec, type Layout, literal, record, tupleOf } from "../../layout/layout.js";
import type { Fields } from "../../syntax/ast.js";
import { docsOf } from "../../syntax/attributes.js";
import { pascalCase } from "../../text.js";
import { type ItemTy, variantsIn } from "../evaluation/members.js";
import type { ListStep, Step } from "../model/steps.js";
import { isInteger, type Leaves } from "./leaves.js";
import { type Counter, counted, countedApart, counterOf, groupOf, sequenceOf, uncounted } from "./lists.js";
import { chooseNames, countedBy, RAW_DOCS, rawNames } from "./naming.js";
import { isRaw, type Node, type PartNode } from "./nodes.js";
import { choiceLayout, onlyVariant } from "./variants.js";

/** What some nodes make up: the type, one of its variants, or the element of a list. */
export interface Whole {
  readonly name: string;
  readonly chain: readonly string[];
  /** Its fields in Rust, where it stands for a struct or a variant. */
  readonly fields?: Fields | undefined;
  readonly isVariant?: boolean;
  /** Whether it is what a list or an option holds. */
  readonly isElement?: boolean;
}

/** A node that is a field of the value, with what has become one with it. */
interface Member {
  readonly node: Node;
  /** The constant bytes before it. */
  readonly magic: readonly number[];
  readonly counter?: Counter | undefined;
  readonly isApart?: boolean;
}

/** Turns nodes into a layout whose value is what is on the wire. */
export class Shaper {
  constructor(
    readonly leaves: Leaves,
    /** The type whose impl this is. */
    readonly self: ItemTy | undefined,
  ) {}

  layoutOf(nodes: readonly Node[], whole: Whole): Layout {
    const only = onlyVariant(this.leaves, nodes);
    const { members, leading, trailing } = this.#membersOf(only ? [only] : nodes);
    const body = this.#body(
      members,
      { ...whole, isVariant: whole.isVariant && leading.length === 0 },
      trailing,
    );
    return withMagic(leading, body);
  }

  /** Counts join their lists, and constants what follows them. */
  #membersOf(nodes: readonly Node[]): { members: Member[]; leading: number[]; trailing: number[] } {
    const counters = new Map(
      nodes.map((node, index) => [
        node,
        isList(node) ? counterOf(node.step, nodes.slice(0, index)) : undefined,
      ]),
    );
    const counts = new Map<Step, Node[]>();
    for (const [node, counter] of counters) if (counter) addTo(counts, counter.step, node);

    const members: Member[] = [];
    let magic: number[] = [];
    let leading: number[] = [];
    const isJoined = (index: number) => {
      const [node, next] = [nodes[index], nodes[index + 1]];
      if (node?.kind !== "part" || next?.kind !== "part") return false;
      const lists = counts.get(node.step);
      return (
        (lists?.length === 1 && lists[0] === next) ||
        (next.step.kind === "value" && next.step.tag === node.step)
      );
    };
    for (const [index, node] of nodes.entries()) {
      if (isJoined(index)) continue;
      const isApart = counters.get(node) !== undefined && !isJoined(index - 1);
      const isFree = node.kind === "part" && !counts.has(node.step) && !counters.get(nodes[index + 1]);
      const bytes = isFree ? this.leaves.bytesOf(node) : undefined;
      if (bytes) magic = [...magic, ...bytes];
      else {
        if (members.length === 0) [leading, magic] = [magic, []];
        const isCount = node.kind === "part" && counts.has(node.step);
        members.push({
          node: isCount ? { ...node, constant: undefined } : this.#checked(node, isJoined(index - 1)),
          magic,
          counter: counters.get(node),
          isApart,
        });
        magic = [];
      }
    }
    return members.length === 0
      ? { members, leading: magic, trailing: [] }
      : { members, leading, trailing: magic };
  }

  /** An enum whose tag has been read for it must follow that at once. */
  #checked(node: Node, isJoined: boolean): Node {
    if (node.kind === "part" && node.step.kind === "value" && node.step.tag && !isJoined)
      throw new Fault(node.step.span, "this is given a tag that does not stand just before it");
    return node;
  }

  #body(members: readonly Member[], whole: Whole, trailing: readonly number[]): Layout {
    const declared = whole.fields?.fields ?? [];
    const candidates = members.map((member) =>
      candidatesOf(
        member,
        declared.map(({ name }) => name),
      ),
    );
    const isApart = members.some((member) => member.isApart);
    const hasNames =
      candidates.some((names) => names.length > 0) && (members.length > 1 || whole.fields?.style === "named");
    const isTuple = whole.fields?.style === "tuple" && declared.length === members.length;
    // As a tuple, it would be taken to have Rust's order.
    const isReordered =
      isTuple &&
      members.some(
        ({ node }, index) => node.kind === "part" && (node.step.names.position ?? index) !== index,
      );
    // Only a name can say that a part is raw. That of an only element is the one around it.
    const hasRaw = members.some(({ node }) => isRaw(node)) && (members.length > 1 || !whole.isElement);
    const isRecord = isApart || isReordered || hasRaw || trailing.length > 0 || (hasNames && !isTuple);
    const names = chooseNames([
      ...candidates.map((own, index) =>
        isRaw(members[index].node)
          ? rawNames(members.length > 1 || whole.fields?.style === "named" ? own : [])
          : own,
      ),
      ...(trailing.length > 0 ? [["end"]] : []),
    ]);

    const layouts = members.map((member, index) => {
      const isAll = members.length === 1 && !isRecord;
      const label = isRecord ? names[index] : String(index);
      const name =
        members.length === 1 && (isAll || member.node.kind !== "choice")
          ? whole.name
          : pascalCase(names[index]);
      const countName = member.isApart
        ? names[members.findIndex(({ node }) => node.kind === "part" && node.step === member.counter?.step)]
        : undefined;
      return withMagic(
        member.magic,
        this.#member(member, { name, chain: isAll ? whole.chain : [...whole.chain, label] }, countName),
      );
    });
    if (!isRecord) return layouts.length === 1 ? layouts[0] : tupleOf(layouts);

    const all = trailing.length > 0 ? [...layouts, withMagic(trailing, codec("unit"))] : layouts;
    const docsFor = (index: number) =>
      members[index] && isRaw(members[index].node)
        ? [RAW_DOCS]
        : docsOf(declared.find(({ name }) => name === names[index])?.attributes ?? []);
    const fields = record(all.map((layout, index) => ({ name: names[index], docs: docsFor(index), layout })));
    if (isApart) return call("countedStruct", literal(whole.name), fields);
    return whole.isVariant ? fields : call("struct", literal(whole.name), fields);
  }

  #member({ node, counter }: Member, place: Whole, countName: string | undefined): Layout {
    const { leaves } = this;
    const { name, chain } = place;
    if (node.kind === "choice")
      return choiceLayout(leaves, node, name, chain, (nodes, variant) =>
        this.#payload(nodes, place, variant),
      );
    const { step, inner } = node;
    const single = (nodes: readonly Node[]) =>
      nodes.map((each) => this.#member({ node: each, magic: [] }, place, undefined));
    switch (step.kind) {
      case "value":
        return withConstant(
          node.constant,
          leaves.value(step, chain, node.constant === undefined ? step.names.recast : undefined),
        );
      case "group":
        return groupOf(single(inner[0]), step.isArray);
      case "sequence":
        return sequenceOf(
          leaves,
          step,
          inner.map((nodes) =>
            step.isMap ? tupleOf(single(nodes)) : this.layoutOf(nodes, { ...place, isElement: true }),
          ),
          chain,
        );
      case "list": {
        const element = this.layoutOf(inner[0], { name: `${name}Item`, chain, isElement: true });
        if (!counter) return uncounted(leaves, step, element, chain);
        return countName === undefined
          ? counted(leaves, step, counter, element, chain)
          : countedApart(leaves, step, counter, countName, element, chain);
      }
    }
  }

  #payload(
    nodes: readonly Node[],
    place: Whole,
    name: string | undefined,
  ): { layout: Layout; docs?: string[] } {
    if (name === undefined) return { layout: this.layoutOf(nodes, { ...place, isElement: true }) };
    const variant = this.self && variantsIn(this.self).find((each) => each.name === name);
    const layout = this.layoutOf(nodes, {
      name,
      chain: [...place.chain, name],
      fields: variant,
      isVariant: true,
    });
    return { layout, docs: docsOf(variant?.attributes ?? []) };
  }
}

function isList(node: Node): node is PartNode & { step: ListStep } {
  return node.kind === "part" && node.step.kind === "list";
}

function candidatesOf({ node, counter }: Member, fields: readonly (string | undefined)[]): string[] {
  if (node.kind === "choice") {
    const { tag, arms } = node;
    const held = tag ? undefined : arms.find(({ name }) => name === "Some")?.nodes.at(-1);
    // Where the arms share a part, what the branch comes to is only one of the things in them.
    const [first, ...others] = arms.map(({ nodes: [head] }) => head?.kind === "part" && head.step.names);
    const isShared = first && others.length > 0 && others.every((names) => names === first);
    return [
      ...(isShared ? [] : (tag?.outcomeNames.ranked(fields) ?? [])),
      ...(tag?.names.ranked(fields) ?? []),
      // A writer's option has the name of what it holds.
      ...(held?.kind === "part" ? held.step.names.ranked(fields) : []),
    ];
  }
  return [...node.step.names.ranked(fields), ...(counter?.step.names.ranked().flatMap(countedBy) ?? [])];
}

function withMagic(bytes: readonly number[], layout: Layout): Layout {
  return bytes.length > 0 ? call("magic", literal(Uint8Array.from(bytes)), layout) : layout;
}

/** A number that must have one value, but whose bytes may vary, stays a field. */
function withConstant(value: bigint | undefined, layout: Layout): Layout {
  if (value === undefined || layout.kind !== "library" || layout.args || !isInteger(layout)) return layout;
  return call("constant", literal(/64|128/.test(layout.name) ? value : Number(value)), layout);
}
