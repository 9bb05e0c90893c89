import { toHex } from "../../bytes/hex.js";
import { string } from "../../codecs/string.js";
import type { Format } from "../../formats/format.js";
import { shapeOf } from "../../schema/description.js";
import type { Schema } from "../../schema/schema.js";
import { schemaOf } from "../../schema/schema-of.js";
import type { ShapeOf, Variant } from "../../schema/shape.js";
import { formatFor } from "../../traits/native.js";
import type { Options } from "../../traits/options.js";
import type { CodecLike, Typing } from "../../traits/traits.js";
import { tryEncoding } from "../../writing/scratch.js";
import { formatInside, inSomeFormat, isText, lookThrough, mayBeNull } from "./mapping.js";
import { quote } from "./text.js";

/** Prints with one call a level and none for a wrapper, so that it gets as deep as a decode does. */
class Printer {
  text = "";
  readonly #step: string;
  readonly #maxDepth: number | undefined;

  constructor(indent: number, maxDepth: number | undefined) {
    this.#step = " ".repeat(indent);
    this.#maxDepth = maxDepth;
  }

  /** `margin` is the line break and indentation of the line on which the value starts. */
  print(outer: Schema, outerValue: unknown, outerFormat: Format | undefined, margin: string): void {
    const [schema, value, format] = unwrap(outer, outerValue, outerFormat);
    const parts = partsOf(schema, value);
    if (!parts) {
      this.text += leafText(schema, value, { format, maxDepth: this.#maxDepth });
      return;
    }
    const inside = margin + this.#step;
    this.text += parts.brackets[0];
    let separator = "";
    for (const part of parts.members) {
      this.text += separator + inside;
      if (part.key !== undefined) this.text += `${part.key}:${this.#step && " "}`;
      this.print(part.schema, part.value, format, inside);
      separator = ",";
    }
    this.text += (separator && margin) + parts.brackets[1];
  }
}

/** The codec that gives a value its JSON, the value as that codec has it, and the format in force there. */
export function unwrap(
  outer: Schema,
  outerValue: unknown,
  outerFormat?: Format,
): [Schema, unknown, Format | undefined] {
  let [schema, value, format] = [outer, outerValue, outerFormat];
  for (;;) {
    const shape = shapeOf(schema);
    const isSome = shape.kind === "option" && value !== null && value !== undefined;
    const inner = isSome && !mayBeNull(shape.inner) ? shape.inner : lookThrough(schema);
    if (!inner) return [schema, value, format];
    format = formatInside(schema, format);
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

function leafText(schema: Schema, value: unknown, options: Options): string {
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
 * number of spaces. It throws the `SerializationError` that `toBytes` would; where no format is chosen
 * or native, only if no format can write the value.
 */
export function toJson<T, Input = T>(
  type: CodecLike<T> & Typing<Input, unknown>,
  value: NoInfer<T | Input>,
  options?: Options & { readonly indent?: number },
): string {
  const root = schemaOf<unknown>(type, "the type");
  const format = formatFor(root, options);
  const { indent = 0, maxDepth } = options ?? {};
  if (format) root.serializedSize(value, { format, maxDepth });
  else checkInAnyFormat(root, value, maxDepth);
  const printer = new Printer(indent, maxDepth);
  printer.print(root, value, format, indent >= 1 ? "\n" : "");
  return printer.text;
}

function checkInAnyFormat(root: Schema, value: unknown, maxDepth: number | undefined): void {
  const size = inSomeFormat(root, (format) =>
    tryEncoding(() => root.serializedSize(value, { format, maxDepth })),
  );
  if (size.isErr()) throw size.error;
}
