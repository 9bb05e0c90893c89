import { Fault } from "../fault.js";
import { type Form, type Parts, READY_MADE, type ReadyMade } from "../known/ready-made.js";
import { type Layout, record, unordered } from "../layout/layout.js";
import { fingerprintOf } from "../names/fingerprint.js";
import type { Definition } from "../names/module.js";
import { SourceFile } from "../source.js";
import type { DataItem, Enum, Field, Struct, Type } from "../syntax/ast.js";
import { docsOf } from "../syntax/attributes.js";
import { Cursor } from "../syntax/cursor.js";
import { tokenize } from "../syntax/lexer.js";
import { parseType } from "../syntax/types.js";
import { quote } from "../text.js";
import { scopeOf, type Ty } from "../types/ty.js";
import type { Site } from "./site.js";

/**
 * The layout of a type that has a ready-made codec. It is `undefined` if the table has no row for the type's impls,
 * and a fault if their code is not among those that the row was checked against.
 */
export function readyMadeLayout(site: Site, ty: Ty & { kind: "item" }): Layout | Fault | undefined {
  const { compiler, declaration } = site;
  const { definition } = ty;
  const row = rowOf(definition);
  if (row?.family !== declaration.family) return undefined;
  if (compiler.implementations.of(definition, row.family).impls.length === 0) return undefined;
  const form = formOf(row, definition);
  if (!form) return unchecked(row, definition);

  declaration.yieldsName = true;
  declaration.derives = row.family;
  const sourceNote = compiler.resolver.notes.get(definition.module.tree);
  if (sourceNote) site.note(sourceNote);
  return unordered(form.layout(partsOf(site, definition)));
}

/** Whether the inherent function `functionName` of a type reads it as its ready-made codec does. Throws if that is not known. */
export function isReadyMadeReader(definition: Definition, functionName: string): boolean {
  const row = rowOf(definition);
  if (!row?.readers?.includes(functionName)) return false;
  if (!formOf(row, definition)) throw unchecked(row, definition);
  return true;
}

export function rowOf({ item, module }: Definition): ReadyMade | undefined {
  if (item.kind !== "struct" && item.kind !== "enum") return undefined;
  return READY_MADE.find((row) => row.name === item.name && row.package === module.tree.name);
}

export function formOf(row: ReadyMade, definition: Definition): Form | undefined {
  const fingerprint = fingerprintOf(definition, row.code);
  return row.forms.find(({ checked }) => Object.hasOwn(checked, fingerprint));
}

function unchecked(row: ReadyMade, { item, module }: Definition): Fault {
  const { name, version } = module.tree.crate;
  const releases = row.forms.flatMap(({ checked }) =>
    Object.values(checked).flatMap((text) => text.split(" to ")),
  );
  const range = `${releases[0]} to ${releases.at(-1)}`;
  return new Fault(
    item.span,
    `${quote(row.name)} has a ready-made codec, but its code in ${name} ${version} is not that of a release that the codec was checked against (${range})`,
  );
}

/** The fingerprint has shown that each item and field that a row asks for is there. */
function partsOf(site: Site, definition: Definition<DataItem>): Parts {
  const { module } = definition;
  const itemOf = (name = definition.item.name): DataItem => {
    const found = module.contents.ofKind("struct", "enum").find(({ item }) => item.name === name);
    if (found) return found.item;
    throw new Fault(definition.item.span, `${quote(name)} is not beside ${quote(definition.item.name)}`);
  };
  const layoutOf = (type: Type): Layout => site.layoutOf(site.compiler.lowering.lower(type, scopeOf(module)));
  const member = (name: string, { type }: Field): Layout => site.within(name, () => layoutOf(type));
  return {
    field: (name, item) =>
      member(name, (itemOf(item) as Struct).fields.find((field) => field.name === name) as Field),
    variants: (item) =>
      record(
        (itemOf(item) as Enum).variants.map(({ name, fields, attributes }) => ({
          name,
          docs: docsOf(attributes),
          layout: member(name, fields[0]),
        })),
      ),
    type(text) {
      const file = new SourceFile(undefined, text);
      return layoutOf(new Cursor(tokenize(file), { file, offset: 0 }).whole(parseType));
    },
    note: (text) => site.note(text),
  };
}
