import { toHex } from "../../bytes/hex.js";
import { string } from "../../codecs/string.js";
import { shapeOf } from "../../schema/description.js";
import type { Schema } from "../../schema/schema.js";
import { schemaOf } from "../../schema/schema-of.js";
import type { ShapeOf, Variant } from "../../schema/shape.js";
import type { Options } from "../../traits/options.js";
import type { CodecLike, Typing } from "../../traits/traits.js";
import { isText, lookThrough, mayBeNull } from "./mapping.js";
import { quote } from "./text.js";

/** Prints with one call a level and none for a wrapper, so that it gets as deep as a decode does. */
class Printer {
  text = "";
  readonly #step: string;
  readonly #options: Options | undefined;

  constructor(indent: number, options: Options | undefined) {
    this.#step = " ".repeat(indent);
    this.#options = options;
  }

  /** `margin` is the line break and indentation of the line on which the value starts. */
  print(outer: Schema, outerValue: unknown, margin: string): void {
    const [schema, value] = unwrap(outer, outerValue);
    const parts = partsOf(schema, value);
    if (!parts) {
      this.text += leafText(schema, value, this.#options);
      return;
    }
    const inside = margin + this.#step;
    this.text += parts.brackets[0];
    let separator = "";
    for (const part of parts.members) {
      this.text += separator + inside;
      if (part.key !== undefined) this.text += `${part.key}:${this.#step && " "}`;
      this.print(part.schema, part.value, inside);
      separator = ",";
    }
    this.text += (separator && margin) + parts.brackets[1];
  }
}

/** The codec that gives a value its JSON, and the value as that codec has it. */
export function unwrap(outer: Schema, outerValue: unknown): [Schema, unknown] {
  let [schema, value] = [outer, outerValue];
  for (;;) {
    const shape = shapeOf(schema);
    const isSome = shape.kind === "option" && value !== null && value !== undefined;
    const inner = isSome && !mayBeNull(shape.inner) ? shape.inner : lookThrough(schema);
    if (!inner) return [schema, value];
    if (shape.kind === "wrapper" && shape.into) value = shape.into(value);
    schema = inner;
  }
}

interface Member {
  /** As JSON text. */
  readonly key?: string;
  readonly schema: Schema;
  readonly value: unknown;
}

const arrayOf = (members: Member[]): Parts => ({ brackets: "[]", members });
const objectOf = (members: Member[]): Parts => ({ brackets: "{}", members });

interface Parts {
  readonly brackets: "[]" | "{}";
  readonly members: readonly Member[];
}

/** What is inside a value whose JSON is an array or an object. */
function partsOf(container: Schema, value: unknown): Parts | undefined {
  const shape = shapeOf(container);
  switch (shape.kind) {
    case "option":
      return value === null || value === undefined ? undefined : arrayOf([{ schema: shape.inner, value }]);
    case "vec":
    case "array":
    case "set":
      return arrayOf(
        Array.from(value as unknown[], (element) => ({ schema: shape.element, value: element })),
      );
    case "tuple":
      return arrayOf(shape.elements.map((schema, index) => ({ schema, value: (value as unknown[])[index] })));
    case "map":
      return entriesOf(shape, [...(value as Map<unknown, unknown>)]);
    case "struct":
      return objectOf(
        shape.fields.map(({ name, schema }) => ({
          key: quote(name),
          schema,
          value: (value as Record<string, unknown>)[name],
        })),
      );
    case "enum": {
      const { tag, value: payload } = value as { tag: string; value: unknown };
      const { schema } = shape.variants.find(({ name }) => name === tag) as Variant;
      return objectOf([
        { key: '"tag"', schema: string as Schema, value: tag },
        { key: '"value"', schema, value: payload },
      ]);
    }
    default:
      return undefined;
  }
}

function entriesOf(shape: ShapeOf<"map">, entries: [unknown, unknown][]): Parts {
  if (isText(shape.key)) {
    return objectOf(
      entries.map(([key, value]) => ({
        key: quote(unwrap(shape.key, key)[1] as string),
        schema: shape.value,
        value,
      })),
    );
  }
  const pair = { shape: { kind: "tuple", elements: [shape.key, shape.value] } } as Partial<Schema> as Schema;
  return arrayOf(entries.map((value) => ({ schema: pair, value })));
}

function leafText(schema: Schema, value: unknown, options: Options | undefined): string {
  const shape = shapeOf(schema);
  switch (shape.kind) {
    case "unit":
    case "option":
      return "null";
    case "bytes":
      return `"${toHex(value as Uint8Array)}"`;
    case "custom":
      return `"${toHex(schema.toBytes(value, options))}"`;
    case "float": {
      const number = shape.numeric.size === 4 ? Math.fround(value as number) : (value as number);
      return Object.is(number, -0) ? "-0.0" : Number.isFinite(number) ? String(number) : `"${number}"`;
    }
    default:
      return typeof value === "string"
        ? quote(value)
        : typeof value === "bigint"
          ? `"${value}"`
          : String(value);
  }
}

/**
 * `value` as JSON text that `fromJson` reads back without loss: integers of 64 bits and more as decimal
 * strings, bytes as hex, and `"NaN"`, `"Infinity"` and `"-Infinity"` for those floats. `indent` is a
 * number of spaces. It throws the `SerializationError` that `toBytes` would.
 */
export function toJson<T, Input = T>(
  type: CodecLike<T> & Typing<Input, unknown>,
  value: NoInfer<T | Input>,
  options?: Options & { readonly indent?: number },
): string {
  const root = schemaOf<unknown>(type, "the type");
  root.serializedSize(value, options);
  const indent = options?.indent ?? 0;
  const printer = new Printer(indent, options);
  printer.print(root, value, indent >= 1 ? "\n" : "");
  return printer.text;
}
