import { err, ok } from "neverthrow";
import type { Schema } from "../codecs/codec.js";
import { duplicateKey, type Entry } from "../codecs/keyed.js";
import { someOfNull } from "../codecs/option.js";
import { findRepeat, sortKeyOf } from "../codecs/order.js";
import { schemaOf } from "../codecs/schema-of.js";
import type { Field, ShapeOf } from "../codecs/shape.js";
import { adopt, DeserializationError, fault } from "../errors/deserialization-error.js";
import { depthExceeded } from "../errors/faults.js";
import { inField, inIndex } from "../errors/links.js";
import { countOf } from "../errors/text.js";
import { newWalkState, type Options, type WalkState } from "../io/options.js";
import type { Deserializable, ReadResult } from "../io/traits.js";
import { hasTextKeys, lookThrough, mayBeNull } from "./json-mapping.js";
import { readFloat, readHex, readInteger, readText, wrongJsonType } from "./json-scalars.js";
import { type JsonNode, parseJson } from "./json-text.js";

/**
 * Reads what `toJson` writes, through the type's own checks. Unknown and repeated fields are errors,
 * and an optional field may be left out. An error's `offset` is an index into `text`.
 */
export function fromJson<T>(type: Deserializable<T>, text: string, options?: Options): ReadResult<T> {
  const schema = schemaOf(type, "the type");
  const state = newWalkState(options);
  let root: JsonNode;
  try {
    root = parseJson(text.replace(/^\ufeff/, " "));
  } catch (cause) {
    return err(fault("InvalidValue", "invalid JSON", undefined, cause));
  }
  try {
    return read(schema, root, state) as ReadResult<T>;
  } catch (thrown) {
    return err(adopt("Custom", thrown, root.offset));
  }
}

/** Adds the label and counts the depth, as `Schema.decode` does for bytes. */
function read(schema: Schema, node: JsonNode, state: WalkState): ReadResult<unknown> {
  const { label, nests } = schema.definition;
  const counter = nests ? "depth" : schema.shape.kind === "lazy" && "calls";
  const isTooDeep = counter && state[counter]++ >= state.maxDepth;
  const result = isTooDeep ? err(depthExceeded(state.maxDepth, node.offset)) : readShape(schema, node, state);
  if (counter) state[counter]--;
  return label ? result.mapErr((error) => error.inType(label)) : result;
}

function readShape(schema: Schema, node: JsonNode, state: WalkState): ReadResult<unknown> {
  const { shape } = schema;
  const inner = lookThrough(schema);
  if (inner) {
    const result = read(inner, node, state);
    return "accept" in shape ? result.andThen((value) => shape.accept(value, node.offset)) : result;
  }
  switch (shape.kind) {
    case "unit":
      return node.type === "null" ? ok(null) : err(wrongJsonType(node, "null"));
    case "bool":
      return node.type === "boolean" ? ok(node.text === "true") : err(wrongJsonType(node, "a boolean"));
    case "usize":
      return readInteger(node, "usize", 53, false);
    case "integer":
      return readInteger(node, shape.numeric.name, 8 * shape.numeric.size, shape.numeric.signed);
    case "float":
      return readFloat(node, shape.numeric);
    case "char":
    case "string":
      return readText(node, shape.kind);
    case "bytes":
      return readHex(node, shape.length);
    case "option":
      return readOption(shape.inner, node, state);
    case "vec":
      return readItems(node, undefined, (item) => read(shape.element, item, state));
    case "array":
      return readItems(node, shape.length, (item) => read(shape.element, item, state));
    case "tuple":
      return readItems(node, shape.elements.length, (item, index) =>
        read(shape.elements[index], item, state),
      );
    case "set":
      return readItems(node, undefined, (item) => read(shape.element, item, state))
        .andThrough((keys) => checkUnique(shape.element, keys, node))
        .map((keys) => new Set(keys));
    case "map":
      return readMap(shape, node, state);
    case "struct":
      return readStruct(shape.fields, node, state);
    case "enum":
      return readEnum(shape, node, state);
    default:
      return readHex(node).andThen((bytes) =>
        schema.fromBytes(bytes, state).mapErr((error) => error.at(node.offset)),
      );
  }
}

function readOption(inner: Schema, node: JsonNode, state: WalkState): ReadResult<unknown> {
  if (node.type === "null") return ok(null);
  const some = mayBeNull(inner)
    ? readItems(node, 1, (item) => read(inner, item, state)).map(([value]) => value)
    : read(inner, node, state);
  return some.andThen((value) =>
    value === null || value === undefined ? err(someOfNull(node.offset)) : ok(value),
  );
}

function readItems<T>(
  node: JsonNode,
  length: number | undefined,
  readItem: (item: JsonNode, index: number) => ReadResult<T>,
): ReadResult<T[]> {
  if (node.type !== "array") return err(wrongJsonType(node, "an array"));
  if (length !== undefined && node.items.length !== length) {
    return err(
      DeserializationError.invalidLength(node.items.length, countOf(length, "element")).at(node.offset),
    );
  }
  const values: T[] = [];
  for (const [index, item] of node.items.entries()) {
    const result = readItem(item, index).mapErr(inIndex(index));
    if (result.isErr()) return err(result.error);
    values.push(result.value);
  }
  return ok(values);
}

function checkUnique(schema: Schema, keys: unknown[], list: JsonNode): ReadResult<void> {
  const repeat = findRepeat(keys.map((key) => sortKeyOf(schema, key)));
  if (repeat === undefined) return ok(undefined);
  const { offset } = list.type === "array" ? list.items[repeat] : list;
  return err(fault("DuplicateKey", duplicateKey(keys[repeat]), offset).inIndex(repeat));
}

function readMap(shape: ShapeOf<"map">, node: JsonNode, state: WalkState): ReadResult<unknown> {
  const pairs: JsonNode =
    node.type === "object" && hasTextKeys(shape)
      ? {
          type: "array",
          offset: node.offset,
          items: node.entries.map(([text, value]) => ({
            type: "array",
            offset: value.offset,
            items: [{ type: "string", text, offset: value.offset }, value],
          })),
        }
      : node;
  const readPair = (pair: JsonNode): ReadResult<Entry> => {
    if (pair.type !== "array" || pair.items.length !== 2)
      return err(wrongJsonType(pair, "a [key, value] pair"));
    return read(shape.key, pair.items[0], state)
      .mapErr(inField("key"))
      .andThen((key) =>
        read(shape.value, pair.items[1], state)
          .mapErr(inField("value"))
          .map((value): Entry => [key, value]),
      );
  };
  return readItems(pairs, undefined, readPair)
    .andThrough((entries) =>
      checkUnique(
        shape.key,
        entries.map(([key]) => key),
        pairs,
      ),
    )
    .map((entries) => new Map(entries));
}

/** The members of an object that may have only `names`, each once. */
function membersOf(node: JsonNode, names: readonly string[]): ReadResult<Map<string, JsonNode>> {
  if (node.type !== "object") return err(wrongJsonType(node, "an object"));
  const members = new Map<string, JsonNode>();
  for (const [name, value] of node.entries) {
    if (!names.includes(name)) return err(DeserializationError.unknownField(name, names).at(value.offset));
    if (members.has(name)) return err(DeserializationError.duplicateField(name).at(value.offset));
    members.set(name, value);
  }
  return ok(members);
}

/** Reads `field` from the member `key` of `parent`. One that may be null may also be absent. */
function readMember(
  { name, schema }: Field,
  key: string,
  member: JsonNode | undefined,
  { offset }: JsonNode,
  state: WalkState,
): ReadResult<unknown> {
  if (!member && !mayBeNull(schema)) return err(DeserializationError.missingField(key).at(offset));
  return read(schema, member ?? { type: "null", text: "null", offset }, state).mapErr(inField(name));
}

function readStruct(fields: readonly Field[], node: JsonNode, state: WalkState): ReadResult<unknown> {
  const members = membersOf(
    node,
    fields.map(({ name }) => name),
  );
  if (members.isErr()) return members;
  const value: Record<string, unknown> = {};
  for (const field of fields) {
    const result = readMember(field, field.name, members.value.get(field.name), node, state);
    if (result.isErr()) return result;
    value[field.name] = result.value;
  }
  return ok(value);
}

function readEnum({ variants }: ShapeOf<"enum">, node: JsonNode, state: WalkState): ReadResult<unknown> {
  return membersOf(node, ["tag", "value"]).andThen((members) => {
    const tag = members.get("tag");
    if (!tag) return err(DeserializationError.missingField("tag").at(node.offset));
    if (tag.type !== "string") return err(wrongJsonType(tag, "a variant's name").inField("tag"));
    const variant = variants.find(({ name }) => name === tag.text);
    if (!variant)
      return err(
        DeserializationError.unknownVariant(
          tag.text,
          variants.map(({ name }) => name),
        ).at(tag.offset),
      );
    return readMember(variant, "value", members.get("value"), node, state).map((value) => ({
      tag: variant.name,
      value,
    }));
  });
}
