import { err, ok } from "neverthrow";
import { utf8Length } from "../../bytes/utf8-encode.js";
import type { Step } from "../../errors/chained-error.js";
import { DeserializationError, fault, type ReadResult } from "../../errors/deserialization-error.js";
import { countOf } from "../../errors/text.js";
import type { Format } from "../../formats/format.js";
import { duplicateKey } from "../../parts/maps/entries.js";
import { someOfNull } from "../../parts/nesting/optional.js";
import { descriptionOf, shapeOf } from "../../schema/description.js";
import { identifierOf } from "../../schema/order.js";
import { findRepeat } from "../../schema/repeats.js";
import type { Schema } from "../../schema/schema.js";
import type { Field, Marker, ShapeOf, Variant } from "../../schema/shape.js";
import type { Options } from "../../traits/options.js";
import { tryEncoding } from "../../writing/scratch.js";
import { inSomeFormat, isText, lookThrough, mayBeNull } from "./mapping.js";
import { readScalar, readVariant, wrongJsonType } from "./scalars.js";
import type { JsonNode } from "./text.js";

// How each kind of value is read from its JSON node.

/** A value inside another, with the steps of the path that lead to it. */
export interface Member {
  readonly schema: Schema;
  readonly node: JsonNode;
  readonly steps: readonly Step[];
}

/** Yields each part that it needs, and is resumed with that part's value unless it failed. */
export type Reading<T = unknown> = Generator<Member, ReadResult<T>, unknown>;

export function* readNode(schema: Schema, node: JsonNode, options: Options): Reading {
  const result = yield* readUnbounded(schema, node, options);
  const { definition, shape } = descriptionOf(schema);
  const max = (definition.length?.prefix.shape as Marker | undefined)?.max ?? Infinity;
  // The size of a frame shows only when it is written.
  const isBounded = max < Infinity && shape.kind !== "wrapper";
  return isBounded ? result.andThrough((value) => checkBound(value, max, node)) : result;
}

function checkBound(value: unknown, max: number, { offset }: JsonNode): ReadResult<void> {
  const collection = value as { length?: number; size: number };
  const length = typeof value === "string" ? utf8Length(value) : (collection.length ?? collection.size);
  return length > max
    ? err(DeserializationError.invalidLength(length, `at most ${max}`).at(offset))
    : ok(undefined);
}

function* readUnbounded(schema: Schema, node: JsonNode, options: Options): Reading {
  const shape = shapeOf(schema);
  const inner = lookThrough(schema);
  if (inner) {
    const value = yield { schema: inner, node, steps: [] };
    return shape.kind === "wrapper" && shape.accept ? shape.accept(value, node.offset) : ok(value);
  }
  switch (shape.kind) {
    case "option":
      return yield* readOption(shape.inner, node);
    case "vec":
    case "array": {
      const elements = yield* readItems(
        node,
        shape.kind === "array" ? shape.length : undefined,
        () => shape.element,
      );
      return shape.collect ? elements.map(shape.collect) : elements;
    }
    case "tuple":
      return yield* readItems(node, shape.elements.length, (index) => shape.elements[index]);
    case "set":
      return (yield* readItems(node, undefined, () => shape.element))
        .andThrough((keys) => checkUnique(shape.element, keys, itemsOf(node), options))
        .map((keys) => new Set(keys));
    case "map":
      return yield* readMap(shape, node, options);
    case "struct":
      return yield* readStruct(shape.fields, node);
    case "enum":
      return yield* readEnum(shape.variants, node);
    default:
      return readScalar(schema, node, options);
  }
}

function* readOption(schema: Schema, node: JsonNode): Reading {
  if (node.type === "null") return ok(null);
  const some = mayBeNull(schema)
    ? (yield* readItems(node, 1, () => schema)).map(([value]) => value)
    : ok(yield { schema, node, steps: [] });
  return some.andThen((value) =>
    value === null || value === undefined ? err(someOfNull(node.offset)) : ok(value),
  );
}

function itemsOf(node: JsonNode): JsonNode[] {
  return node.type === "array" ? node.items : [];
}

function* readItems(
  node: JsonNode,
  length: number | undefined,
  schemaAt: (index: number) => Schema,
): Reading<unknown[]> {
  if (node.type !== "array") return err(wrongJsonType(node, "an array"));
  if (length !== undefined && node.items.length !== length) {
    return err(
      DeserializationError.invalidLength(node.items.length, countOf(length, "element")).at(node.offset),
    );
  }
  const values: unknown[] = [];
  for (const [index, item] of node.items.entries())
    values.push(yield { schema: schemaAt(index), node: item, steps: [index] });
  return ok(values);
}

function checkUnique(
  schema: Schema,
  keys: unknown[],
  nodes: JsonNode[],
  { format }: Options,
): ReadResult<void> {
  // Keys that have no order are told apart by their bytes.
  const identify = (each: Format | undefined) => tryEncoding(() => keys.map(identifierOf(schema, each)));
  const identities = format ? identify(format) : inSomeFormat(schema, identify);
  if (identities.isErr()) throw identities.error;
  const repeat = findRepeat(identities.value);
  if (repeat === undefined) return ok(undefined);
  return err(fault("DuplicateKey", duplicateKey(keys[repeat]), nodes[repeat].offset).inIndex(repeat));
}

function pairOf([text, value]: [string, JsonNode]): JsonNode {
  const { offset } = value;
  return { type: "array", offset, items: [{ type: "string", text, offset }, value] };
}

function* readMap(shape: ShapeOf<"map">, node: JsonNode, options: Options): Reading {
  const isObject = node.type === "object" && isText(shape.key);
  if (!isObject && node.type !== "array") return err(wrongJsonType(node, "an array"));
  const pairs = isObject ? node.entries.map(pairOf) : itemsOf(node);
  const keys: unknown[] = [];
  const entries = new Map<unknown, unknown>();
  for (const [index, pair] of pairs.entries()) {
    const items = itemsOf(pair);
    if (items.length !== 2) return err(wrongJsonType(pair, "a [key, value] pair").inIndex(index));
    keys.push(yield { schema: shape.key, node: items[0], steps: [index, "key"] });
    entries.set(keys[index], yield { schema: shape.value, node: items[1], steps: [index, "value"] });
  }
  return checkUnique(shape.key, keys, pairs, options).map(() => entries);
}

/** The members of an object that may have only `names`, each once. */
function membersIn(node: JsonNode, names: readonly string[]): ReadResult<Map<string, JsonNode>> {
  if (node.type !== "object") return err(wrongJsonType(node, "an object"));
  const members = new Map<string, JsonNode>();
  for (const [name, value] of node.entries) {
    if (!names.includes(name)) return err(DeserializationError.unknownField(name, names).at(value.offset));
    if (members.has(name)) return err(DeserializationError.duplicateField(name).at(value.offset));
    members.set(name, value);
  }
  return ok(members);
}

/** Reads `field` from the member `key` of the object at `offset`. One that may be null may also be absent. */
function* readMember(
  { name, schema }: Field,
  key: string,
  members: Map<string, JsonNode>,
  offset: number,
): Reading {
  const node = members.get(key);
  if (!node && !mayBeNull(schema)) return err(DeserializationError.missingField(key).at(offset));
  return ok(yield { schema, node: node ?? { type: "null", text: "null", offset }, steps: [name] });
}

function* readStruct(fields: readonly Field[], node: JsonNode): Reading {
  const members = membersIn(
    node,
    fields.map(({ name }) => name),
  );
  if (members.isErr()) return members;
  const value: Record<string, unknown> = {};
  for (const field of fields) {
    const result = yield* readMember(field, field.name, members.value, node.offset);
    if (result.isErr()) return result;
    value[field.name] = result.value;
  }
  return ok(value);
}

function* readEnum(variants: readonly Variant[], node: JsonNode): Reading {
  const members = membersIn(node, ["tag", "value"]);
  if (members.isErr()) return members;
  const tag = members.value.get("tag");
  if (!tag) return err(DeserializationError.missingField("tag").at(node.offset));
  const found = readVariant(tag, variants);
  if (found.isErr()) return err(tag.type === "string" ? found.error : found.error.inField("tag"));
  const variant = found.value;
  return (yield* readMember(variant, "value", members.value, node.offset)).map((value) => ({
    tag: variant.name,
    value,
  }));
}
