import { ByteReader, DeserializationError, err, ok } from "../src/index.js";

export const hex = (text) => Uint8Array.from(Buffer.from(text.replace(/\s/g, ""), "hex"));
export const toHex = (bytes) => Buffer.from(bytes).toString("hex");

/** A reader made of the required members alone. */
export class MinimalReader extends ByteReader {
  position = 0;

  constructor(bytes, options?) {
    super(options);
    this.bytes = bytes;
  }

  hasMoreBytes() {
    return this.position < this.bytes.length;
  }

  checkEor(length) {
    const needed = length - (this.bytes.length - this.position);
    return needed > 0 ? err(DeserializationError.unexpectedEof(needed, this.position)) : ok(undefined);
  }

  peekU8() {
    return this.checkEor(1).map(() => this.bytes[this.position]);
  }

  readSlice(length) {
    return this.checkEor(length).map(() => {
      this.position += length;
      return this.bytes.subarray(this.position - length, this.position);
    });
  }
}
