import type { Options } from "../traits/options.js";
import type { Writer } from "../traits/traits.js";
import { ByteWriter } from "./byte-writer.js";
import { checkBytes } from "./output.js";
import { writeValue } from "./write-value.js";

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
  writeValue(counter, type, value);
  return counter.position;
}
