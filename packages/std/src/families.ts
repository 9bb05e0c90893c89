import { type Codec, perFormat } from "@bytetrail/core";

/** For a type that Borsh and serde lay out alike, and that Winterfell lacks. `name` is Rust's. */
export function inSerdeAndBorsh<T>(name: string, codec: Codec<T>): Codec<T> {
  return perFormat(name, { serde: codec, borsh: codec });
}
