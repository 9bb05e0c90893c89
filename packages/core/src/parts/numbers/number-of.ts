import { F32, F64, type Numeric, narrow, wide } from "../../bytes/numeric.js";
import type { Varint } from "../../formats/uint.js";
import type { Codec } from "../../schema/codec.js";
import type { Wire } from "../../schema/definition.js";
import { shapeOf } from "../../schema/description.js";
import type { Schema } from "../../schema/schema.js";
import { schemaOf } from "../../schema/schema-of.js";
import type { Deserializable } from "../../traits/traits.js";
import { narrowWire } from "./narrow-integer.js";
import { wideWire } from "./wide-integer.js";

/** The little-endian layout of a number codec that was given to `combinator`, which takes the `kinds` named. */
export function numericOf<T extends number | bigint>(
  type: Codec<T>,
  combinator: string,
  kinds: "integer" | "integer or float",
): Numeric<T> {
  const shape = shapeOf(schemaOf(type, `the argument of ${combinator}`));
  if (!("numeric" in shape) || !kinds.includes(shape.kind)) {
    throw new TypeError(
      `${combinator} takes an ${kinds} of a stated width, such as u32; put any check or conversion around it`,
    );
  }
  // Made anew, since the codec may be big-endian, or from another release.
  const { size, signed } = shape.numeric;
  if (shape.kind === "float") return (size === 4 ? F32 : F64) as Numeric as Numeric<T>;
  return (size > 4 ? wide : narrow)(signed ? "i" : "u", 8 * size) as Numeric as Numeric<T>;
}

export function integerWire<T extends number | bigint>(type: Numeric<T>, encoding?: Varint): Wire<T> {
  const wireOf = (type.size > 4 ? wideWire : narrowWire) as (
    type: Numeric,
    encoding?: Varint,
  ) => Wire<unknown>;
  return wireOf(type, encoding) as Wire<T>;
}

/** An integer codec in the role of a length, a tag or a flag. */
export interface Counter {
  readonly schema: Schema;
  readonly name: string;
  readonly min: bigint;
  readonly max: bigint;
  /** Whether its values are bigints. */
  readonly isWide: boolean;
}

/** `place` says where it was given. */
export function counterOf(type: Deserializable<unknown>, place: string): Counter {
  const schema = schemaOf(type, place);
  const shape = shapeOf(schema);
  if (shape.kind === "usize") return { schema, name: "usize", min: 0n, max: 2n ** 53n - 1n, isWide: false };
  if (shape.kind !== "integer")
    throw new TypeError(`${place} must be an integer codec, such as u8 or bigEndian(u32)`);
  const { name, size, signed } = shape.numeric;
  const limit = 1n << BigInt(8 * size - Number(signed));
  return { schema, name, min: signed ? -limit : 0n, max: limit - 1n, isWide: size > 4 };
}
