import type { Format } from "../formats/format.js";
import type { Schema } from "../schema/schema.js";
import type { Wrapper } from "../schema/shape.js";

/** The codec inside a wrapper. For `perFormat`, that is the one which `format` chooses. */
export function innerOf(schema: Schema, shape: Wrapper, format: Format | undefined): Schema {
  const isChoice = format !== undefined && schema.children.length > 1;
  return (isChoice && schema.wire?.(format).sameAs?.[0]) || shape.inner();
}
