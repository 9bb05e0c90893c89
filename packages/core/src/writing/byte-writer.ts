import * as numeric from "../bytes/numeric.js";
import { encodeUtf8, utf8Length } from "../bytes/utf8-encode.js";
import { enclosed, SerializationError, wrongType } from "../errors/serialization-error.js";
import type { Format } from "../formats/format.js";
import type { Uint } from "../formats/uint.js";
import { tellFormat } from "../traits/native.js";
import { isCount, newWalkState, type Options, type WalkState } from "../traits/options.js";
import type { Serializable, Typing, Writer } from "../traits/traits.js";
import { SELF, writeValue } from "./write-value.js";

export type Store<T> = (bytes: Uint8Array, at: number, value: T) => unknown;

/**
 * A sink for bytes. To add one, implement `position` and `writeBytes`; the rest is inherited.
 *
 * `writeU32()` and its kin are always fixed-width little-endian. `write(u32, …)`, `writeUsize()`,
 * `writeLength()` and `writeTag()` follow the format. Every method checks its argument's type and
 * range, and throws a `SerializationError` rather than change a value.
 */
export abstract class ByteWriter {
  /** @internal */
  declare walkState: WalkState;

  constructor(options?: Options) {
    this.walkState = newWalkState(options);
  }

  /** How many bytes have been written. */
  abstract get position(): number;

  /** Writes `bytes` with no prefix. They stay the caller's: copy what you keep. */
  abstract writeBytes(bytes: Uint8Array): void;

  get format(): Format {
    return tellFormat(this.walkState);
  }

  /** Writes a value that can write itself. */
  write(value: Serializable): void;
  /** Writes `value` with a codec, or with a class that has both traits. */
  write<T, Input = T>(type: Writer<T> & Typing<Input, unknown>, value: NoInfer<T | Input>): void;
  write(first: unknown, second?: unknown): void {
    // biome-ignore lint/complexity/noArguments: `undefined` is a value here, and a rest array would be allocated
    if (arguments.length < 2) writeValue(this, SELF, first);
    else writeValue(this, first as Writer<unknown>, second);
  }

  /** Writes each value, with no prefix. */
  writeMany(values: Iterable<Serializable>): void;
  /** Writes each value with a codec or class, with no prefix. */
  writeMany<T, Input = T>(
    type: Writer<T> & Typing<Input, unknown>,
    values: Iterable<NoInfer<T | Input>>,
  ): void;
  writeMany(first: unknown, second?: Iterable<unknown>): void {
    const type = second === undefined ? SELF : (first as Writer<unknown>);
    const values = second ?? (first as Iterable<unknown>);
    const writeInto = (): void => {
      let index = 0;
      for (const value of values) {
        try {
          writeValue(this, type, value);
        } catch (thrown) {
          throw enclosed(thrown, undefined, index);
        }
        index++;
      }
    };
    if (this.walkState.busy) writeInto();
    else this.write({ writeInto });
  }

  /** Writes `text` as UTF-8, with no prefix. */
  writeString(text: string): void {
    this.writeWith(utf8Length(text), encodeUtf8, text);
  }

  writeBool(value: boolean): void {
    if (typeof value !== "boolean") throw wrongType(value, "a boolean");
    this.writeU8(value ? 1 : 0);
  }

  writeU8(value: number): void {
    this.writeNumeric(numeric.U8, value);
  }

  writeU16(value: number): void {
    this.writeNumeric(numeric.U16, value);
  }

  writeU32(value: number): void {
    this.writeNumeric(numeric.U32, value);
  }

  writeU64(value: bigint): void {
    this.writeNumeric(numeric.U64, value);
  }

  writeU128(value: bigint): void {
    this.writeNumeric(numeric.U128, value);
  }

  writeI8(value: number): void {
    this.writeNumeric(numeric.I8, value);
  }

  writeI16(value: number): void {
    this.writeNumeric(numeric.I16, value);
  }

  writeI32(value: number): void {
    this.writeNumeric(numeric.I32, value);
  }

  writeI64(value: bigint): void {
    this.writeNumeric(numeric.I64, value);
  }

  writeI128(value: bigint): void {
    this.writeNumeric(numeric.I128, value);
  }

  /** Rounds to the nearest f32, but refuses a finite number that would become infinite. */
  writeF32(value: number): void {
    this.writeNumeric(numeric.F32, value);
  }

  writeF64(value: number): void {
    this.writeNumeric(numeric.F64, value);
  }

  /** Writes a `usize` as the format does. */
  writeUsize(value: number): void {
    this.writeCount("usize", value);
  }

  /** Writes the format's length prefix. */
  writeLength(length: number): void {
    this.writeCount("length", length);
  }

  /** Writes the format's variant tag. */
  writeTag(tag: number): void {
    this.writeCount("tag", tag);
  }

  /** @internal */
  writeCount(rule: "usize" | "length" | "tag", value: number): void {
    const { name, rules } = this.walkState.format;
    const encoding = rules[rule];
    if (typeof value !== "number") throw wrongType(value, `a ${rule} (a number)`);
    if (!isCount(value) || value > encoding.max) {
      throw SerializationError.invalidValue(value, `a ${rule} of the ${name} format (0 to ${encoding.max})`);
    }
    this.writeUint(encoding, value);
  }

  /** @internal */
  writeUint(encoding: Uint, value: number): void {
    this.writeWith(encoding.sizeOf(value), encoding.put, value);
  }

  /** @internal */
  writeNumeric<T extends number | bigint>(type: numeric.Numeric<T>, value: T): void {
    type.check(value);
    this.writeWith(type.size, type.store, value);
  }

  /**
   * Has `store` fill the next `size` bytes, which lets a buffered writer skip the copy.
   * @internal
   */
  writeWith<T>(size: number, store: Store<T>, value: T): void {
    const bytes = new Uint8Array(size);
    store(bytes, 0, value);
    this.writeBytes(bytes);
  }

  /** @internal */
  writeAs<T>(type: Writer<T>, value: T): void {
    writeValue(this, type, value);
  }

  /**
   * Takes back what was written since position `start`, if this sink can.
   * @internal
   */
  rewindTo?(start: number): void;

  /**
   * Makes room for `size` more bytes in the window at once, if this writer has one that grows.
   * @internal
   */
  growBy?(size: number): boolean;

  /**
   * Throws if the memory that was written into is gone.
   * @internal
   */
  checkIntact?(): void;
}
