import type { Result } from "neverthrow";
import { bug } from "../../errors/deserialization-error.js";
import type { SerializationError } from "../../errors/serialization-error.js";
import type { Format } from "../../formats/format.js";
import { fail, positionOf, settle } from "../../reading/input.js";
import type { Schema } from "../../schema/schema.js";
import type { Read } from "../../traits/derived.js";

/** The value of an absent field. */
export interface Fallback<T> {
  /** Whether it takes no bytes. */
  isEmpty(): boolean;
  /** Gives it as if it had been read, so no two values share it and `undefined` becomes `null`. */
  readonly read: Read<T>;
}

export function fallbackOf<T>(type: Schema<T>, value: T, format: Format): Fallback<T> {
  let written: Result<Uint8Array, SerializationError> | undefined;
  let primitive: { readonly value: T } | undefined;

  /** Not before it is needed, since the type may run a user's code or be `lazy`. */
  function write(): Result<Uint8Array, SerializationError> {
    if (!written?.isOk()) written = type.tryToBytes(value, format);
    return written;
  }

  return {
    isEmpty: () =>
      write().match(
        (bytes) => bytes.length === 0,
        () => false,
      ),
    read(input) {
      if (primitive) return primitive.value;
      const bytes = write();
      const position = positionOf(input);
      if (bytes.isErr())
        return fail(input, bug("the fallback of trailing cannot be written", position, bytes.error));
      const result = type.fromBytes(bytes.value.slice(), format);
      if (result.isOk() && Object(result.value) !== result.value) primitive = result;
      return settle(
        input,
        result.mapErr((error) => error.at(position)),
      );
    },
  };
}
