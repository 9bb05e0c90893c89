import { err, type Result } from "neverthrow";
import { depthExceeded } from "../errors/faults.js";
import { enclosed, type SerializationError } from "../errors/serialization-error.js";
import type { ByteReader } from "../io/byte-reader.js";
import type { ByteWriter } from "../io/byte-writer.js";
import type { BytesLike } from "../io/bytes.js";
import { defaultFormat } from "../io/default-format.js";
import type { Format } from "../io/format.js";
import type { Options } from "../io/options.js";
import { encodeToBytes, tryEncoding } from "../io/scratch.js";
import { measure } from "../io/size-counter.js";
import type { Decode, Derived, Deserializable, Encode, ReadResult } from "../io/traits.js";
import { fromBytes } from "../io/whole-input.js";
import { depthRefusal } from "../io/writing.js";
import { Engine } from "./engine.js";
import type { Inline } from "./inline.js";
import type { Shape } from "./shape.js";

/** Both directions, for values that have no methods of their own. */
export interface Codec<T> extends Deserializable<T> {
  /** Writes `value`, or throws a `SerializationError`. */
  writeInto(target: ByteWriter, value: T): void;
  /** The bytes of `value`, in a buffer of their own. Throws a `SerializationError`. */
  toBytes(value: T, options?: Options): Uint8Array<ArrayBuffer>;
  /** `toBytes`, with the error returned instead of thrown. */
  tryToBytes(value: T, options?: Options): Result<Uint8Array<ArrayBuffer>, SerializationError>;
  /** The exact length of `toBytes(value)`, without writing. It checks and throws as `toBytes` does. */
  serializedSize(value: T, options?: Options): number;
  /** Reads one value that must take up all of `bytes`. Never throws because of the bytes. */
  fromBytes(bytes: BytesLike, options?: Options): ReadResult<T>;
  /** A true lower bound on the size of any value. */
  minSerializedSize(format?: Format): number;
}

/** The type of the values that a codec or a class reads: `Infer<typeof layout>`. */
export type Infer<C> = C extends { readFrom(source: never): Result<infer T, unknown> } ? T : never;

/** What a combinator supplies: its description, its part of the interpreter, and its fast paths if it has any. */
export interface Definition<T> extends Inline {
  readonly shape: Shape;
  /** The codecs directly inside it. */
  readonly children?: readonly Schema[];
  /** What errors call it, where it is the outermost type. A collection has its kind here: `vec[3]`. */
  readonly label?: string;
  /** Whether it counts as a level against `maxDepth`. */
  readonly nests?: boolean;
  /** Whether it may run a user's code or recurse. */
  readonly opaque?: boolean;
  minSize(format: Format): number;
  decode(source: ByteReader): ReadResult<T>;
  encode(target: ByteWriter, value: T): void;
}

/** The one class behind every codec. */
export class Schema<T = unknown> implements Codec<T>, Derived<T> {
  readonly definition: Definition<T>;
  readonly shape: Shape;
  readonly children: readonly Schema[];
  readonly plain: boolean;
  readonly decode: Derived<T>["decode"];
  readonly encode: Derived<T>["encode"];
  readonly #minSizes = new Map<Format, number>();
  readonly #reader = new Engine<Decode<T>>(this, "decode");
  readonly #writer = new Engine<Encode<unknown>>(this, "encode");

  constructor(definition: Definition<T>) {
    const { label, nests, decode, encode } = definition;
    this.definition = definition;
    this.shape = definition.shape;
    this.children = definition.children ?? [];
    this.plain = !definition.opaque && this.children.every((child) => child.plain);
    this.decode = decode;
    this.encode = encode;
    if (!label) return;

    this.decode = (source) => {
      const { walkState: state, position } = source;
      const { depth, maxDepth } = state;
      const result =
        nests && state.depth++ >= maxDepth ? err(depthExceeded(maxDepth, position)) : decode(source);
      state.depth = depth;
      this.#reader.warm(source.position - position);
      return result.isOk() ? result : err(result.error.inType(label));
    };
    this.encode = (target, value) => {
      const { walkState: state, position } = target;
      const { depth, maxDepth } = state;
      try {
        if (nests && state.depth++ >= maxDepth) throw depthRefusal(target);
        encode(target, value);
      } catch (thrown) {
        throw enclosed(thrown, (error) => error.inType(label));
      } finally {
        state.depth = depth;
      }
      this.#writer.warm(target.position - position);
    };
  }

  readFrom(source: ByteReader): ReadResult<T> {
    return source.read(this);
  }

  writeInto(target: ByteWriter, value: T): void {
    target.writeAs(this, value);
  }

  fromBytes(bytes: BytesLike, options?: Options): ReadResult<T> {
    return fromBytes(this, bytes, options);
  }

  toBytes(value: T, options?: Options): Uint8Array<ArrayBuffer> {
    return encodeToBytes(this, value, options);
  }

  tryToBytes(value: T, options?: Options): Result<Uint8Array<ArrayBuffer>, SerializationError> {
    return tryEncoding(() => this.toBytes(value, options));
  }

  serializedSize(value: T, options?: Options): number {
    return measure(this, value, options);
  }

  minSerializedSize(format = defaultFormat): number {
    let size = this.#minSizes.get(format);
    if (size === undefined) {
      // Zero is a true bound, and ends the recursion of a type that contains itself.
      this.#minSizes.set(format, 0);
      size = this.definition.minSize(format);
      this.#minSizes.set(format, size);
    }
    return size;
  }

  bufferedDecode(format: Format): Decode<T> {
    return this.#reader.codeFor(format) ?? this.decode;
  }

  bufferedEncode(format: Format): Encode<unknown> {
    return this.#writer.codeFor(format) ?? (this.encode as Encode<unknown>);
  }
}

export function define<T>(definition: Definition<T>): Codec<T> {
  return new Schema(definition);
}
