import { endsBefore, sizeOfBuffer } from "../bytes/bytes.js";
import type { Options } from "../traits/options.js";
import { ByteWriter, type Store } from "./byte-writer.js";
import { checkBytes } from "./output.js";

function storeBytes(bytes: Uint8Array, at: number, value: Uint8Array): void {
  bytes.set(value, at);
}

/** A writer with free room at `bytes[at..end]`, which codecs fill directly. */
export abstract class BufferedWriter extends ByteWriter {
  /** @internal */
  declare bytes: Uint8Array;
  /** @internal */
  declare at: number;
  /** @internal */
  declare end: number;
  /** @internal */
  declare readonly writer: ByteWriter;

  /** @internal */
  constructor(bytes: Uint8Array, options: Options | undefined, size = sizeOfBuffer(bytes)) {
    super(options);
    this.bytes = bytes;
    this.at = 0;
    this.end = size;
    this.writer = this;
  }

  /** @internal */
  useMemory(bytes: Uint8Array, size = sizeOfBuffer(bytes)): void {
    this.bytes = bytes;
    this.end = size;
  }

  /**
   * Makes room for `size` more bytes, or throws. It may change the window.
   * @internal
   */
  protected abstract makeRoom(size: number): void;

  get position(): number {
    return this.at;
  }

  writeBytes(bytes: Uint8Array): void {
    checkBytes(bytes);
    this.writeWith(bytes.byteLength, storeBytes, bytes);
  }

  /** @internal */
  override writeWith<T>(size: number, store: Store<T>, value: T): void {
    if (size > this.end - this.at || endsBefore(this.bytes, this.end)) this.makeRoom(size);
    store(this.bytes, this.at, value);
    this.at += size;
  }

  /** @internal */
  override rewindTo(start: number): void {
    this.at = start;
  }
}

/** Whether `target` is of this copy and holds all that it was given, so that its `at` is its position. */
export function isInMemory(target: ByteWriter): target is BufferedWriter {
  return target.rewindTo === BufferedWriter.prototype.rewindTo;
}
