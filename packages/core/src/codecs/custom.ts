import type { ByteReader } from "../io/byte-reader.js";
import type { ByteWriter } from "../io/byte-writer.js";
import type { Deserializable, ReadResult } from "../io/traits.js";
import { type Codec, define } from "./codec.js";
import { checkName, handWritten } from "./schema-of.js";

/**
 * A codec from a read and a write function, such as a big-endian integer. `name` is for error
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
  return define({ ...handWritten(type), shape: { kind: "custom", name, type }, label: name });
}
