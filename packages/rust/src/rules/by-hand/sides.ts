import { Fault } from "../../fault.js";
import type { Gap } from "../../impls/shapes/leaves.js";
import { type Half, type Sketch, sketch } from "../../impls/sketch.js";
import type { Use } from "../../layout/declaration.js";
import type { Layout } from "../../layout/layout.js";
import type { Span } from "../../source.js";
import type { Family } from "../../types/family.js";
import type { Site } from "../site.js";
import { type Adapters, hostAt } from "./host.js";

export const REMARK =
  "Laid out from code that is written by hand. Its checks are not run, so this takes some values that Rust refuses.";

/** What the reader or the writer of a type says of its layout. */
export interface Side extends Sketch {
  /** What a refusal calls it, as in "`Note` implements Serializable by hand". None if it follows from rules. */
  readonly subject?: string;
  readonly span?: Span;
  /** The declarations that it refers to, which count as used only if it is taken. */
  readonly uses: readonly Use[];
}

export interface Sides {
  readonly reader: Side | undefined;
  readonly writer: Side | undefined;
}

/** A side that a derive or a table gives. */
export function ruledSide(site: Site, layOut: () => Layout): Side {
  return apart(site, () => ({ layout: layOut(), gaps: [] }));
}

export function followedSide(
  site: Site,
  family: Family,
  adapters: Adapters,
  half: Half,
  subject: string,
): Side {
  const { span } = half;
  const follow = () => sketch(hostAt(site, family, adapters), family, half);
  return { ...apart(site, () => site.compiler.lowering.nesting.enter(span, follow)), subject, span };
}

/** The layout that both sides have. It is the reader's, unless the writer's follows from rules or shows what that does not. */
export function reconciled(site: Site, family: Family, { reader, writer }: Sides, remedy: string): Layout {
  const refuse = (side: Side | undefined, ...causes: Gap["cause"][]) =>
    refuseGaps(site, side, causes, remedy);
  refuse(reader, "unfit", "unfollowed");
  // Winterfell's writers only ever mirror their readers, and are often much harder to follow.
  refuse(writer, "unfit", ...(family === "winter" ? [] : (["unfollowed"] as const)));
  const isRuled = (side: Side | undefined) => side !== undefined && side.subject === undefined;
  const isWhole = (side: Side | undefined) => side?.gaps.length === 0;
  if (isRuled(reader)) refuse(writer, "unseen");
  const taken = isRuled(writer) || (!isWhole(reader) && isWhole(writer)) ? writer : (reader ?? writer);
  refuse(taken, "unseen", "unfollowed");

  site.declaration.yieldsName = true;
  if (reader?.subject) site.declaration.remarks.add(REMARK);
  return take(site, taken as Side, { reader, writer }, { remedy, needsProof: isRuled(reader) });
}

/** The layout of one side, which is held against the other once all that they use is laid out. */
export function take(
  site: Site,
  taken: Side,
  { reader, writer }: Sides,
  { remedy, needsProof }: { remedy: string; needsProof: boolean },
): Layout {
  const { declaration, chain } = site;
  declaration.uses.push(...taken.uses);
  if (reader && writer) {
    const { subject, span } = reader.subject ? reader : writer;
    const fault = (problem: string) => new Fault(span, `${subject}: ${problem}`, remedy);
    declaration.checks.push({
      layouts: [reader.layout, writer.layout],
      chain: [...chain],
      ifDifferent: fault("it reads another layout than it writes"),
      ifUnsure: needsProof ? fault("it cannot be shown to write the layout that is read") : undefined,
    });
  }
  return taken.layout;
}

export function refuseGaps(
  site: Site,
  side: Side | undefined,
  causes: readonly Gap["cause"][],
  remedy: string,
): void {
  const gap = side?.gaps.find(({ cause }) => causes.includes(cause));
  if (!side || !gap) return;
  const { fault, chain, isForeign } = gap;
  site.chain.push(...chain);
  throw isForeign
    ? fault
    : new Fault(fault.span ?? side.span, `${side.subject}: ${fault.reason}`, fault.remedy ?? remedy);
}

function apart({ declaration: { uses } }: Site, draw: () => Sketch): Side {
  const { length } = uses;
  const drawn = draw();
  return { ...drawn, uses: uses.splice(length) };
}
