import type { Deserializable } from "../traits/traits.js";
import type { Definition } from "./definition.js";
import type { Schema } from "./schema.js";
import type { Shape } from "./shape.js";

/**
 * What a codec tells of its values, as plain data. Key order and JSON need no more, so they also
 * work for a codec from another release, whose bytes go through its traits.
 */
export interface Description extends Pick<Schema, "shape" | "children" | "tail"> {
  readonly definition: Pick<Definition<unknown>, "shape" | "label" | "nests" | "length" | "format">;
}

/** `type`, if it is no hand-written type but a codec from another release. */
export function asForeign(type: Deserializable<unknown>): Description | undefined {
  const described = type as unknown as Description;
  return described.definition?.shape ? described : undefined;
}

/** To end a refusal of `schema`, if the cause may be that its layout cannot be seen. */
export function foreignNote(schema: Description): string {
  const isForeign = ({ shape, children }: Description): boolean =>
    (shape.kind === "custom" && asForeign(shape.type) !== undefined) || children.some(isForeign);
  return isForeign(schema) ? " (a codec from another release of bytetrail counts as hand-written)" : "";
}

/** Kinds that each stand for a wrapper around the first child, or around what `resolve` gives. */
const WRAPPERS = ["refine", "transform", "lazy", "sized", "versioned"];

/** Whatever walks into a codec's values asks here, and not the codec itself. */
export function descriptionOf(schema: Description): Description {
  const described = (schema.shape.kind === "custom" && asForeign(schema.shape.type)) || schema;
  const { shape, children } = described;
  if (!WRAPPERS.includes(shape.kind)) return described;
  const { resolve = () => children[0] } = shape as { resolve?(): Schema };
  return { ...described, shape: { ...shape, kind: "wrapper", inner: resolve } as Shape };
}

export function shapeOf(schema: Description): Shape {
  return descriptionOf(schema).shape;
}
