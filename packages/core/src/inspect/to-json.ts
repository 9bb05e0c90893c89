import type { Schema } from "../codecs/codec.js";
import { schemaOf } from "../codecs/schema-of.js";
import type { Variant } from "../codecs/shape.js";
import type { Options } from "../io/options.js";
import type { CodecLike } from "../io/traits.js";
import { toHex } from "./hex.js";
import { hasTextKeys, lookThrough, mayBeNull } from "./json-mapping.js";
import { quote } from "./json-text.js";

/**
 * `value` as JSON text that `fromJson` reads back without loss: 64- and 128-bit integers as decimal
 * strings, bytes as hex, and `"NaN"`, `"Infinity"` and `"-Infinity"` for those floats. `indent` is a
 * number of spaces. It throws the `SerializationError` that `toBytes` would.
 */
export function toJson<T>(
  type: CodecLike<T>,
  value: NoInfer<T>,
  options?: Options & { readonly indent?: number },
): string {
  const root = schemaOf<unknown>(type, "the type");
  root.serializedSize(value, options);
  const step = " ".repeat(options?.indent ?? 0);

  /** `margin` is the line break and indentation of the line on which the value starts. */
  function print(schema: Schema, value: unknown, margin: string): string {
    const { shape } = schema;
    const inside = margin + step;
    const wrap = (open: string, parts: string[], close: string, indented = inside, outer = margin): string =>
      parts.length === 0 ? open + close : open + indented + parts.join(`,${indented}`) + outer + close;
    const member = (key: string, child: Schema, content: unknown): string =>
      `${key}:${step && " "}${print(child, content, inside)}`;

    const inner = lookThrough(schema);
    if (inner) return print(inner, shape.kind === "transform" ? shape.into(value) : value, margin);
    switch (shape.kind) {
      case "unit":
        return "null";
      case "char":
      case "string":
        return quote(value as string);
      case "bytes":
        return `"${toHex(value as Uint8Array)}"`;
      case "custom":
        return `"${toHex(schema.toBytes(value, options))}"`;
      case "float": {
        const number = shape.numeric.size === 4 ? Math.fround(value as number) : (value as number);
        return Object.is(number, -0) ? "-0.0" : Number.isFinite(number) ? String(number) : `"${number}"`;
      }
      case "option":
        if (value === null || value === undefined) return "null";
        return mayBeNull(shape.inner)
          ? wrap("[", [print(shape.inner, value, inside)], "]")
          : print(shape.inner, value, margin);
      case "vec":
      case "array":
      case "set":
        return wrap(
          "[",
          Array.from(value as unknown[], (element) => print(shape.element, element, inside)),
          "]",
        );
      case "tuple":
        return wrap(
          "[",
          shape.elements.map((element, index) => print(element, (value as unknown[])[index], inside)),
          "]",
        );
      case "map": {
        const entries = [...(value as Map<unknown, unknown>)];
        if (hasTextKeys(shape)) {
          return wrap(
            "{",
            entries.map(([key, entry]) => member(print(shape.key, key, inside), shape.value, entry)),
            "}",
          );
        }
        const deeper = inside + step;
        const pair = ([key, entry]: unknown[]) =>
          wrap("[", [print(shape.key, key, deeper), print(shape.value, entry, deeper)], "]", deeper, inside);
        return wrap("[", entries.map(pair), "]");
      }
      case "struct":
        return wrap(
          "{",
          shape.fields.map((field) =>
            member(quote(field.name), field.schema, (value as Record<string, unknown>)[field.name]),
          ),
          "}",
        );
      case "enum": {
        const { tag, value: payload } = value as { tag: string; value: unknown };
        const variant = shape.variants.find(({ name }) => name === tag) as Variant;
        return wrap(
          "{",
          [`"tag":${step && " "}${quote(tag)}`, member('"value"', variant.schema, payload)],
          "}",
        );
      }
      default:
        return typeof value === "bigint" ? `"${value}"` : String(value);
    }
  }

  return print(root, value, step && "\n");
}
