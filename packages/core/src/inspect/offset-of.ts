import { describe } from "../errors/text.js";
import { ticked } from "../errors/wording.js";
import type { Format } from "../formats/format.js";
import { winter } from "../formats/winter.js";
import { tagValueOf } from "../parts/layout/marker.js";
import { type Placed, partsOf } from "../parts/layout/walk.js";
import { hasFixedSize } from "../schema/fixed-size.js";
import { innermost } from "../schema/innermost.js";
import type { Schema } from "../schema/schema.js";
import { schemaOf } from "../schema/schema-of.js";
import { type Field, isMarker, type ShapeOf } from "../schema/shape.js";
import { formatFor } from "../traits/native.js";
import type { Options } from "../traits/options.js";
import type { Deserializable } from "../traits/traits.js";

type Step = string | number;

/** A part of a value, and how far into that value it starts. */
interface Part {
  readonly placed: Placed;
  readonly offset: number;
}

/** The frames that leave the bytes inside them as they are. */
const PLAIN_FRAMES = ["magic", "padded", "sized", "checksummed", "trailing"];

/** Why a step leads to no one offset. `culprit` is a neighbour of that step, if one is to blame. */
class Obstacle {
  constructor(
    readonly problem: string,
    readonly culprit?: Step,
  ) {}
}

/**
 * The byte at which a field starts in every value of `type`, as Solana's `memcmp` filters need it. `path` is
 * `"positions[0].size"` or `["positions", 0, "size"]`. After a variant's name, it is about that variant's values.
 * Throws a `TypeError` that names the earlier field whose size varies.
 */
export function offsetOf(
  type: Deserializable<unknown>,
  path: string | readonly (string | number)[],
  options?: Options,
): number {
  const steps = stepsOf(path);
  let placed: Placed = [schemaOf(type, "the first argument of offsetOf"), formatFor(type, options) ?? winter];
  let offset = 0;
  for (const [index, step] of steps.entries()) {
    const part = partAt(placed, step);
    if (part instanceof Obstacle) {
      const place = [...steps.slice(0, index), ...(part.culprit === undefined ? [] : [part.culprit])];
      const subject = place.length > 0 ? textOf(place) : "the type";
      throw new TypeError(`cannot tell the offset of ${textOf(steps)}: ${subject} ${part.problem}`);
    }
    placed = part.placed;
    offset += part.offset;
  }
  return offset;
}

function stepsOf(path: unknown): readonly Step[] {
  if (typeof path === "string") return path.match(/[^.[\]]+/g) ?? [];
  if (Array.isArray(path) && path.every((step) => ["string", "number"].includes(typeof step))) return path;
  throw new TypeError(`offsetOf takes a path such as "a.b[0]" or ["a", "b", 0], got ${describe(path)}`);
}

function textOf(steps: readonly Step[]): string {
  const parts = steps.map((step) => (indexOf(step) === undefined ? `.${step}` : `[${step}]`));
  return ticked(parts.join("").replace(/^\./, ""));
}

function indexOf(step: Step): number | undefined {
  return /^\d+$/.test(String(step)) ? Number(step) : undefined;
}

function partAt(outer: Placed, step: Step): Part | Obstacle {
  const [schema, format] = innermost(...outer);
  const { shape } = schema;
  if (schema.wire(format).isLacking) return new Obstacle(`has no bytes in ${format.name}`);
  switch (shape.kind) {
    case "struct":
      return fieldAt(shape.fields, format, step);
    case "tuple": {
      const elements = shape.elements.map((element, index) => ({ name: String(index), schema: element }));
      return fieldAt(elements, format, step);
    }
    case "array":
      return elementAt([shape.element, format], shape.length, step);
    case "enum":
      return variantAt([schema, format], shape, step);
    case "wrapper":
      return insideFrame([schema, format], shape, step);
    case "custom":
      return new Obstacle("is written by hand, so its layout cannot be seen");
    case "option":
    case "vec":
    case "set":
    case "map":
      return new Obstacle("does not have the same parts in every value");
    default:
      return new Obstacle("has no parts");
  }
}

function fieldAt(fields: readonly Field[], format: Format, step: Step): Part | Obstacle {
  const index = fields.findIndex(({ name }) => name === String(step));
  if (index < 0) return lacking("field", step, fields);
  let offset = 0;
  for (const { name, schema } of fields.slice(0, index)) {
    const size = sizeOf([schema, format]);
    if (size === undefined) return varying(format, name);
    offset += size;
  }
  return { placed: [fields[index].schema, format], offset };
}

function elementAt(placed: Placed, length: number, step: Step): Part | Obstacle {
  const index = indexOf(step) ?? length;
  if (index >= length)
    return new Obstacle(`has no element ${ticked(String(step))}, as its length is ${length}`);
  const size = index === 0 ? 0 : sizeOf(placed);
  return size === undefined ? varying(placed[1], 0) : { placed, offset: index * size };
}

function variantAt(placed: Placed, { variants }: ShapeOf<"enum">, step: Step): Part | Obstacle {
  const index = variants.findIndex(({ name }) => name === step);
  if (index < 0) return lacking("variant", step, variants);
  return { placed: [variants[index].schema, placed[1]], offset: tagSize(placed, index) };
}

function insideFrame(placed: Placed, shape: ShapeOf<"wrapper">, step: Step): Part | Obstacle {
  const [{ definition }, format] = placed;
  // `versioned` goes by the name that the user gives it, and has that as its label.
  if (definition.label !== undefined) return new Obstacle("has versions, whose fields may lie elsewhere");
  if (!PLAIN_FRAMES.includes(shape.name)) return new Obstacle(`is in ${shape.name}, which changes its bytes`);
  const inner = shape.inner();
  const head = ["magic", "sized"].includes(shape.name)
    ? partsOf(...placed).find(([part]) => isMarker(part))
    : undefined;
  const size = head ? sizeOf([(head[0].shape as ShapeOf<"marker">).counter ?? head[0], format]) : 0;
  if (size === undefined) return new Obstacle(`starts with a length whose size varies in ${format.name}`);
  const part = partAt([inner, format], step);
  return part instanceof Obstacle ? part : { ...part, offset: size + part.offset };
}

function tagSize(placed: Placed, index: number): number {
  const [[tag, format]] = partsOf(...placed);
  return tag.serializedSize(tagValueOf(tag, index), format);
}

/** The size of every value, if they have but one. `around` has the codecs that this one is inside of. */
function sizeOf(outer: Placed, around: readonly Schema[] = []): number | undefined {
  const [schema, format] = innermost(...outer);
  if (hasFixedSize(schema, format)) return schema.minSerializedSize(format);
  if (around.includes(schema) || schema.wire(format).isLacking) return undefined;

  // These can have one size although the codec does not say so: behind `lazy`, or with variants of one size.
  const { shape, children } = schema;
  if (shape.kind === "array" && shape.length === 0) return 0;
  if (!["struct", "tuple", "array", "enum"].includes(shape.kind)) return undefined;
  const sizes: number[] = [];
  for (const child of children) {
    const size = sizeOf([child, format], [...around, schema]);
    if (size === undefined) return undefined;
    sizes.push(size);
  }
  if (shape.kind === "array") return shape.length * sizes[0];
  if (shape.kind !== "enum") return sizes.reduce((sum, size) => sum + size, 0);
  const [whole, ...others] = sizes.map((size, index) => tagSize([schema, format], index) + size);
  return others.every((other) => other === whole) ? whole : undefined;
}

function varying({ name }: Format, culprit: Step): Obstacle {
  return new Obstacle(`comes before it, and is not known to have one size in ${name}`, culprit);
}

function lacking(what: string, step: Step, members: readonly Field[]): Obstacle {
  const names = members.map(({ name }) => ticked(name)).join(", ");
  return new Obstacle(`has no ${what} ${ticked(String(step))}${names && `, only ${names}`}`);
}
