import type { Format } from "../../formats/format.js";
import type { Schema } from "../../schema/schema.js";
import { isLazy, isMarker, type Shape } from "../../schema/shape.js";
import { type Placed, partsOf, walk } from "./walk.js";

// Whether the choice between two formats changes the bytes of a codec.

/** Any two encodings of an integer differ in one of these, and those too large for a type are refused by both. */
const INTEGERS = [1, 128, 300];

/** Values whose bytes show which rule a format has for this kind. */
function samplesOf(shape: Shape): readonly unknown[] {
  switch (shape.kind) {
    case "integer":
      return shape.numeric.size > 4 ? INTEGERS.map(BigInt) : INTEGERS;
    case "usize":
    case "isize":
    case "float":
      return INTEGERS;
    case "char":
      return ["é"];
    case "marker":
      return shape.values ?? (shape.name === "length" ? INTEGERS : []);
    default:
      return [];
  }
}

/** All that `format` decides of the bytes of `schema`, apart from those of its children. */
function rulingOn(schema: Schema, format: Format): unknown[] {
  const { shape } = schema;
  if (shape.kind === "custom") return [format.name];
  const { sameAs, isLacking } = schema.wire(format);
  const spellings = [
    schema,
    ...partsOf(schema, format)
      .map(([part]) => part)
      .filter(isMarker),
  ].flatMap((part) =>
    samplesOf(part.shape).map((sample) => part.tryToBytes(sample, format).match(String, () => "refused")),
  );
  return [sameAs?.[0], isLacking, shape.kind === "map" && format.rules.mapOrder, spellings.join(" ")];
}

/** A marker with samples is made for one format, so it is judged with the codec that it belongs to. */
function openParts(schema: Schema, format: Format): Placed[] {
  if (schema.definition.format) return [];
  return partsOf(schema, format).filter(([part]) => !isMarker(part) || samplesOf(part.shape).length === 0);
}

/** Of a hand-written type that cannot be known, so it counts as depending. */
export function dependsOnChoice(root: Schema, one: Format, other: Format): boolean {
  return walk([root, one], openParts).found.some(([schema]) => {
    if (schema.definition.format || isLazy(schema)) return false;
    const ruling = rulingOn(schema, other);
    return rulingOn(schema, one).some((part, index) => part !== ruling[index]);
  });
}
