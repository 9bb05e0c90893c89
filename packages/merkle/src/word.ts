import {
  type ByteReader,
  type ByteWriter,
  byteArray,
  type Codec,
  err,
  type JsonMapping,
  ok,
  type ReadResult,
  type Result,
  type Serializable,
  string,
  transform,
} from "@bytetrail/core";
import { keepName } from "./class-name.js";
import { isElement, P } from "./field.js";
import { MerkleError, shown } from "./merkle-error.js";

const SIZE = 32;

export function invalidElement(index: number, value: unknown): MerkleError {
  const found = shown(value, "bigint");
  return new MerkleError(
    "InvalidElement",
    `element ${index} is ${found}, expected a bigint from 0 to ${P - 1n}`,
  );
}

/** Four elements of the Goldilocks field, each below p: a digest. Immutable. */
export class Word implements Serializable {
  /** Four zeros: the root of an empty tree. */
  static readonly ZERO: Word = new Word(new Uint8Array(SIZE));
  /** In JSON a word is its `toHex()`. */
  static readonly json: JsonMapping<Word, string> = {
    as: string,
    from: Word.fromHex,
    into: (word) => word.toHex(),
  };

  /**
   * The serialized form, which is also what the hash kernel takes.
   * @internal
   */
  readonly bytes: Uint8Array;

  private constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /**
   * Takes over `bytes`, which must hold four elements below p.
   * @internal
   */
  static unchecked(bytes: Uint8Array): Word {
    return new Word(bytes);
  }

  static fromElements(elements: readonly bigint[]): Result<Word, MerkleError> {
    if (!Array.isArray(elements) || elements.length !== 4) {
      return err(new MerkleError("InvalidWord", "a word is an array of four elements"));
    }
    const view = new DataView(new ArrayBuffer(SIZE));
    for (const [index, element] of elements.entries()) {
      if (!isElement(element)) return err(invalidElement(index, element));
      view.setBigUint64(8 * index, element, true);
    }
    return ok(new Word(new Uint8Array(view.buffer)));
  }

  /** Reads the 32 serialized bytes in hex of either case, with or without `0x`. */
  static fromHex(hex: string): Result<Word, MerkleError> {
    const digits = typeof hex === "string" ? /^(?:0x)?([0-9a-f]{64})$/i.exec(hex)?.[1] : undefined;
    if (digits === undefined)
      return err(new MerkleError("InvalidWord", "a word is 64 hex digits, after an optional 0x"));
    return checked(
      Uint8Array.from({ length: SIZE }, (_, at) => Number.parseInt(digits.slice(2 * at, 2 * at + 2), 16)),
    );
  }

  static readFrom(source: ByteReader): ReadResult<Word> {
    return layout.readFrom(source);
  }

  static minSerializedSize(): number {
    return SIZE;
  }

  /** By the last element first, as miden-crypto orders words since 0.22.3. Earlier releases have other orders. */
  static compare(a: Word, b: Word): number {
    // Each element is little-endian, so this goes from the highest byte of the last one down.
    let at = SIZE - 1;
    while (at > 0 && a.bytes[at] === b.bytes[at]) at--;
    return a.bytes[at] - b.bytes[at];
  }

  writeInto(target: ByteWriter): void {
    target.writeBytes(this.bytes);
  }

  sizeHint(): number {
    return SIZE;
  }

  toElements(): [bigint, bigint, bigint, bigint] {
    const at = (index: number): bigint => elementOf(this.bytes, index);
    return [at(0), at(1), at(2), at(3)];
  }

  /** `0x` and the 32 serialized bytes. */
  toHex(): string {
    return this.bytes.reduce((hex, byte) => hex + byte.toString(16).padStart(2, "0"), "0x");
  }

  toString(): string {
    return this.toHex();
  }

  toJSON(): string {
    return this.toHex();
  }

  equals(other: Word): boolean {
    return this.bytes.every((byte, at) => byte === other.bytes[at]);
  }
}

keepName(Word, "Word");

function elementOf(bytes: Uint8Array, index: number): bigint {
  return bytes.slice(8 * index, 8 * index + 8).reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
}

function checked(bytes: Uint8Array): Result<Word, MerkleError> {
  for (let index = 0; index < 4; index++) {
    // Only an element whose top bytes are ff ff can reach p, so the others are spared a bigint.
    const isHigh = (bytes[8 * index + 7] & bytes[8 * index + 6]) === 0xff;
    if (isHigh && elementOf(bytes, index) >= P) return err(invalidElement(index, elementOf(bytes, index)));
  }
  return ok(Word.unchecked(bytes));
}

const layout: Codec<Word> = transform(byteArray(SIZE), { from: checked, into: (word) => word.bytes });

/** Refuses a hex string or an array where a word belongs, before it can spoil a hash or a tree. */
export function checkWord(value: Word): MerkleError | undefined {
  return value?.bytes?.length === SIZE
    ? undefined
    : new MerkleError("InvalidWord", "expected a Word, such as from Word.fromHex");
}
