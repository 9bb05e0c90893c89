import { Inference } from "../../impls/model/inference.js";
import { call, type Entry, isLibrary, type Layout, literal } from "../../layout/layout.js";
import { quote } from "../../text.js";
import type { Container, FieldRule } from "../container.js";
import { REMARK, refuseGaps, ruledSide, type Sides, take } from "./sides.js";

/**
 * The layout of a struct whose writer does nothing but write whole fields in turn. That says as much as a
 * derive would, so the value has those fields whatever the reader calls them, and the reader need not be followed.
 */
export function wholeFieldsLayout(
  container: Container,
  { reader, writer }: Sides,
  remedy: string,
): Layout | undefined {
  const { site, definition, name } = container;
  const { item } = definition;
  const written = writer?.wholeFields;
  if (item.kind !== "struct" || !written) return undefined;
  const fields = container.members(item.fields);
  const taken = written.flatMap(({ name, ty }) => {
    const field = fields.find((each) => each.name === name);
    return field && new Inference().couldUnify(ty, container.lower(field.syntax.type)) ? field : [];
  });
  if (new Set(taken).size !== written.length) return undefined;
  // A tuple would be taken to have Rust's order.
  if (
    item.style === "tuple" &&
    fields.filter((field) => taken.includes(field)).some((field, index) => field !== taken[index])
  )
    return undefined;

  const rule: FieldRule = {
    isSkipped: () => false,
    layoutOf: ({ syntax }) => site.layoutOf(container.lower(syntax.type)),
  };
  const side = ruledSide(site, () => {
    const entries = taken.map((field) =>
      site.within(field.name, () => container.entry(field, rule) as Entry),
    );
    return container.structOf(item.style, withVersion(entries, reader?.layout));
  });
  container.keepsOrder =
    taken.length === fields.length && taken.every((field, index) => field === fields[index]);

  refuseGaps(site, reader, ["unfit"], remedy);
  if (reader) site.declaration.remarks.add(REMARK);
  const isFollowed = reader?.gaps.every(({ cause, isForeign }) => cause === "unseen" || isForeign) ?? true;
  if (!isFollowed)
    site.note(`${quote(name)} is laid out as it is written, since its \`read_from\` cannot be followed`);
  return take(
    site,
    side,
    { reader: isFollowed ? reader : undefined, writer: side },
    { remedy, needsProof: false },
  );
}

/** A first byte of which the reader takes only one value stays a field, and takes only that. */
function withVersion(entries: readonly Entry[], read: Layout | undefined): readonly Entry[] {
  const [first, ...others] = entries;
  const bytes = read && isLibrary(read, "magic") ? read.args?.[0] : undefined;
  if (bytes?.kind !== "literal" || !first || !isLibrary(first.layout, "u8")) return entries;
  return [
    { ...first, layout: call("constant", literal((bytes.value as Uint8Array)[0]), first.layout) },
    ...others,
  ];
}
