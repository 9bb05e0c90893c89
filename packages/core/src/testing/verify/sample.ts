import type { Result } from "neverthrow";
import type { SerializationError } from "../../errors/serialization-error.js";
import type { Options } from "../../traits/options.js";
import type { CodecLike } from "../../traits/traits.js";
import { encodeToBytes, tryEncoding } from "../../writing/scratch.js";

/** One value to verify. The options have the type's native format, if none was chosen. */
export interface Subject {
  readonly type: CodecLike;
  readonly options: Options;
  readonly value: unknown;
}

/** A value that has been written. Its bytes go to a `readFrom` only as a copy. */
export interface Sample extends Subject {
  readonly bytes: Uint8Array;
}

/** What a check throws. `verify` adds which value it was. */
export class Fault {
  readonly message: string;
  readonly cause: unknown;

  constructor(message: string, cause?: unknown) {
    this.message = message;
    this.cause = cause;
  }

  within(before: string, after = ""): Fault {
    return new Fault(before + this.message + after, this.cause);
  }
}

export function tryWriting(
  { type, options }: Subject,
  value: unknown,
): Result<Uint8Array, SerializationError> {
  return tryEncoding(() => encodeToBytes(type, value, options));
}
