import { checkBytes } from "./buffered-writer.js";
import { ByteWriter } from "./byte-writer.js";
import type { Options } from "./options.js";
import type { Writer } from "./traits.js";

/** Makes every check that writing makes, and keeps only the count. */
class SizeCounter extends ByteWriter {
  position = 0;

  writeBytes(bytes: Uint8Array): void {
    checkBytes(bytes);
    this.position += bytes.length;
  }

  override writeWith(size: number): void {
    this.position += size;
  }
}

export function measure<T>(type: Writer<T>, value: T, options: Options | undefined): number {
  const counter = new SizeCounter(options);
  counter.writeAs(type, value);
  return counter.position;
}
