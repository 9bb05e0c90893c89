import { err, ok } from "neverthrow";
import type { Numeric } from "../bytes/numeric.js";
import { isWellFormed } from "../bytes/utf8-encode.js";
import { isCharacter, ONE_CHARACTER } from "../codecs/char.js";
import { type DeserializationError, fault, type ReadResult } from "../errors/deserialization-error.js";
import { countOf, describe, excerpt } from "../errors/text.js";
import { invalid, invalidLength } from "../errors/wording.js";
import type { Schema } from "../schema/schema.js";
import type { WalkState } from "../traits/options.js";
import { fromHex } from "./hex.js";
import type { JsonNode } from "./json-text.js";

// The leaves of the JSON mapping, on the way in.

function found(node: JsonNode): string {
  if (node.type === "array" || node.type === "object") return `an ${node.type}`;
  if (node.type === "string") return describe(node.text);
  return node.type === "null" ? "null" : `${node.type} ${excerpt(node.text)}`;
}

export function wrongJsonType(node: JsonNode, expected: string): DeserializationError {
  return fault("InvalidType", invalid("type", found(node), expected), node.offset);
}

function wrongJsonValue(node: JsonNode, expected: string): DeserializationError {
  return fault("InvalidValue", invalid("value", found(node), expected), node.offset);
}

export function readScalar(schema: Schema, node: JsonNode, state: WalkState): ReadResult<unknown> {
  const { shape } = schema;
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
      return readString(node, shape.kind);
    case "bytes":
      return readHex(node, shape.length);
    default:
      return readHex(node).andThen((bytes) =>
        schema.fromBytes(bytes, state).mapErr((error) => error.at(node.offset)),
      );
  }
}

/** From the digits, so that nothing is rounded. Only the types that are bigints also take a string. */
function readInteger(
  node: JsonNode,
  name: string,
  bits: number,
  signed: boolean,
): ReadResult<number | bigint> {
  const isWide = bits > 53;
  if (node.type !== "number" && !(node.type === "string" && isWide)) return err(wrongJsonType(node, name));
  const limit = 1n << BigInt(signed ? bits - 1 : bits);
  const min = signed ? -limit : 0n;
  const value = /^-?\d{1,40}$/.test(node.text) ? BigInt(node.text) : undefined;
  if (value === undefined || value < min || value >= limit) {
    return err(wrongJsonValue(node, `${name} (an integer from ${min} to ${limit - 1n})`));
  }
  return ok(isWide ? value : Number(value));
}

function readFloat(node: JsonNode, { name, size }: Numeric): ReadResult<number> {
  if (node.type === "string" && /^(NaN|-?Infinity)$/.test(node.text)) return ok(Number(node.text));
  if (node.type !== "number") return err(wrongJsonType(node, name));
  const value = size === 4 ? Math.fround(Number(node.text)) : Number(node.text);
  if (!Number.isFinite(value)) return err(wrongJsonValue(node, `a number in the range of ${name}`));
  // A fraction means the nearest float. A whole number must be exact, or be how that float is printed.
  const isRounded =
    /^-?\d+$/.test(node.text) && BigInt(node.text) !== BigInt(value) && node.text !== String(value);
  return isRounded ? err(wrongJsonValue(node, `a number that ${name} can hold exactly`)) : ok(value);
}

function readString(node: JsonNode, kind: "string" | "char"): ReadResult<string> {
  if (node.type !== "string") return err(wrongJsonType(node, "a string"));
  if (!isWellFormed(node.text)) return err(wrongJsonValue(node, "text without a lone surrogate"));
  return kind === "char" && !isCharacter(node.text)
    ? err(wrongJsonValue(node, ONE_CHARACTER))
    : ok(node.text);
}

function readHex(node: JsonNode, length?: number): ReadResult<Uint8Array> {
  if (node.type !== "string") return err(wrongJsonType(node, "a string of hex"));
  const bytes = fromHex(node.text);
  if (!bytes) return err(wrongJsonValue(node, "pairs of hex digits"));
  if (length === undefined || bytes.length === length) return ok(bytes);
  return err(fault("InvalidLength", invalidLength(bytes.length, countOf(length, "byte")), node.offset));
}
