import { type DeserializationError, fault } from "../errors/deserialization-error.js";
import { refusal, type SerializationError } from "../errors/serialization-error.js";
import { unsupported } from "../errors/wording.js";
import type { ByteReader } from "../io/byte-reader.js";
import type { ByteWriter } from "../io/byte-writer.js";

// The errors for a type that the format lacks.

export function cannotRead(source: ByteReader, what: string): DeserializationError {
  return fault("InvalidType", unsupported(source.format.name, what), source.position);
}

export function cannotWrite(target: ByteWriter, what: string): SerializationError {
  return refusal("InvalidType", unsupported(target.format.name, what));
}
