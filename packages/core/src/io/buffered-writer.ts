import { wrongType } from "../errors/serialization-error.js";
import { ByteWriter, type Store } from "./byte-writer.js";
import { isBytes } from "./bytes.js";
import type { Options } from "./options.js";
import type { Derived, Encode } from "./traits.js";

export function checkBytes(value: unknown): asserts value is Uint8Array {
  if (!isBytes(value)) throw wrongType(value, "a Uint8Array");
}

function storeBytes(bytes: Uint8Array, at: number, value: Uint8Array): void {
  bytes.set(value, at);
}

/** A writer with free room at `bytes[at..]`, which generated code fills directly. */
export abstract class BufferedWriter extends ByteWriter {
  /** @internal */
  declare bytes: Uint8Array;
  /** @internal */
  declare at: number;

  /** @internal */
  constructor(bytes: Uint8Array, options: Options | undefined) {
    super(options);
    this.bytes = bytes;
    this.at = 0;
  }

  /**
   * Makes room for `size` more bytes, or throws. It may change `bytes` and `at`.
   * @internal
   */
  protected abstract makeRoom(size: number): void;

  get position(): number {
    return this.at;
  }

  writeBytes(bytes: Uint8Array): void {
    checkBytes(bytes);
    this.writeWith(bytes.length, storeBytes, bytes);
  }

  /** @internal */
  override writeWith<T>(size: number, store: Store<T>, value: T): void {
    if (size > this.bytes.length - this.at) this.makeRoom(size);
    store(this.bytes, this.at, value);
    this.at += size;
  }

  /** @internal */
  override encodeOf<T>(codec: Derived<T>): Encode<T> {
    return codec.bufferedEncode(this.walkState.format);
  }

  /** @internal */
  override rewindTo(start: number): void {
    this.at = start;
  }
}
