import { refusal } from "../errors/serialization-error.js";
import type { Options } from "../traits/options.js";
import type { Writer } from "../traits/traits.js";
import { ByteWriter } from "./byte-writer.js";
import { checkBytes } from "./output.js";
import { writeValue } from "./write-value.js";

/** Makes every check that writing makes, and keeps only the count. */
class SizeCounter extends ByteWriter {
  position: number;
  readonly limit: number;

  constructor(options: Options | undefined, limit: number) {
    super(options);
    this.position = 0;
    this.limit = limit;
  }

  writeBytes(bytes: Uint8Array): void {
    checkBytes(bytes);
    this.writeWith(bytes.length);
  }

  override writeWith(size: number): void {
    this.position += size;
    if (this.position > this.limit) throw refusal("InvalidLength", "");
  }

  override rewindTo(start: number): void {
    this.position = start;
  }
}

/** With a `limit`, the field that goes past it is refused, and so the error tells which that is. */
export function measure<T>(
  type: Writer<T>,
  value: T,
  options: Options | undefined,
  limit = Infinity,
): number {
  const counter = new SizeCounter(options, limit);
  writeValue(counter, type, value);
  return counter.position;
}
