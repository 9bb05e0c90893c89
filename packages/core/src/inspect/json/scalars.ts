import { err, ok } from "neverthrow";
import { fromHex } from "../../bytes/hex.js";
import type { Numeric } from "../../bytes/numeric.js";
import { isWellFormed } from "../../bytes/utf8-encode.js";
import { DeserializationError, fault, type ReadResult } from "../../errors/deserialization-error.js";
import { countOf, describe, excerpt } from "../../errors/text.js";
import { invalid, invalidLength } from "../../errors/wording.js";
import { counterOf } from "../../parts/numbers/number-of.js";
import { isCharacter, ONE_CHARACTER } from "../../parts/strings/character.js";
import { shapeOf } from "../../schema/description.js";
import type { Schema } from "../../schema/schema.js";
import type { Options } from "../../traits/options.js";
import type { JsonNode } from "./text.js";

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

const MAX_SAFE = 2n ** 53n - 1n;

export function readScalar(schema: Schema, node: JsonNode, options: Options): ReadResult<unknown> {
  const shape = shapeOf(schema);
  switch (shape.kind) {
    case "unit":
      return node.type === "null" ? ok(null) : err(wrongJsonType(node, "null"));
    case "bool":
      return node.type === "boolean" ? ok(node.text === "true") : err(wrongJsonType(node, "a boolean"));
    case "usize":
      return readInteger(node, "usize", 0n, MAX_SAFE);
    case "isize":
      return readInteger(node, "isize", -MAX_SAFE, MAX_SAFE);
    case "choice":
      return readVariant(node, shape.variants).map(({ name }) => name);
    case "integer": {
      const { name, min, max } = counterOf(schema, "the type");
      return readInteger(node, name, min, max);
    }
    case "float":
      return readFloat(node, shape.numeric);
    case "char":
    case "string":
      return readString(node, shape.kind);
    case "bytes":
      return readHex(node, shape.length);
    default:
      return readHex(node).andThen((bytes) =>
        schema.fromBytes(bytes, options).mapErr((error) => error.at(node.offset)),
      );
  }
}

export function readVariant<V extends { readonly name: string }>(
  node: JsonNode,
  variants: readonly V[],
): ReadResult<V> {
  if (node.type !== "string") return err(wrongJsonType(node, "a variant's name"));
  const variant = variants.find(({ name }) => name === node.text);
  if (variant) return ok(variant);
  return err(
    DeserializationError.unknownVariant(
      node.text,
      variants.map(({ name }) => name),
    ).at(node.offset),
  );
}

/** More digits than the widest integer has. */
const MAX_DIGITS = 80;

/** The whole number that `text` spells exactly, also as `2.0` or `1e2`. */
function wholeNumber(text: string): bigint | undefined {
  const [, sign, whole, fraction = "", exponent = "0"] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const digits = (whole + fraction).replace(/^0+/, "");
  if (digits === "") return 0n;
  const length = digits.length - fraction.length + Number(exponent);
  if (length <= 0 || length > MAX_DIGITS || /[^0]/.test(digits.slice(length))) return undefined;
  return BigInt(sign + digits.slice(0, length).padEnd(length, "0"));
}

/** From the digits, so that nothing is rounded. Only the types that are bigints also take a string, of plain digits. */
function readInteger(node: JsonNode, name: string, min: bigint, max: bigint): ReadResult<number | bigint> {
  const isWide = max > MAX_SAFE;
  if (node.type !== "number" && !(node.type === "string" && isWide)) return err(wrongJsonType(node, name));
  const value = node.type === "number" || /^-?\d+$/.test(node.text) ? wholeNumber(node.text) : undefined;
  if (value === undefined || value < min || value > max) {
    return err(wrongJsonValue(node, `${name} (an integer from ${min} to ${max})`));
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
