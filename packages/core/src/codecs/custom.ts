import type { ReadResult } from "../errors/deserialization-error.js";
import type { ByteReader } from "../reading/byte-reader.js";
import type { Codec } from "../schema/codec.js";
import { handWritten } from "../schema/hand-written.js";
import { define } from "../schema/schema.js";
import { checkName } from "../schema/schema-of.js";
import type { Deserializable } from "../traits/traits.js";
import type { ByteWriter } from "../writing/byte-writer.js";

/**
 * A codec from a read and a write function. `name` is for error
 * messages. `minSerializedSize`, `compare` and `json` are as in `Deserializable`.
 */
export function custom<T>(
  name: string,
  parts: Omit<Deserializable<T>, "readFrom"> & {
    read(source: ByteReader): ReadResult<T>;
    write(target: ByteWriter, value: T): void;
  },
): Codec<T> {
  checkName("custom", name);
  if (typeof parts?.read !== "function" || typeof parts.write !== "function") {
    throw new TypeError("custom takes a name and the functions { read, write }");
  }
  const type = { ...parts, readFrom: parts.read, writeInto: parts.write };
  return define(handWritten(type, name));
}
