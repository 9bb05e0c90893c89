import { nonCanonical } from "../../errors/faults.js";
import { countOf } from "../../errors/text.js";
import { fail, failed, positionOf, settle } from "../../reading/input.js";
import { define, type Schema } from "../../schema/schema.js";
import type { Marker } from "../../schema/shape.js";
import type { Input, Output } from "../../traits/derived.js";
import { hasRoom } from "../../writing/output.js";
import { tailsOf } from "./tails-read.js";

/** Skips `size` bytes unread. `canonical` takes them only where they are written back, and then only as zeros. */
function skip(input: Input, size: number, isWritten: boolean): number {
  if (!input.walkState.canonical && size <= input.end - input.at) {
    input.at += size;
    return size;
  }
  const start = positionOf(input);
  const bytes = settle(input, input.reader.readSlice(size));
  if (input.failure || !input.walkState.canonical) return size;
  const takesZeros = isWritten || tailsOf(input).isZeroFilled;
  const index = bytes.findIndex((byte) => byte !== 0 || !takesZeros);
  if (index < 0) return size;
  return fail(
    input,
    nonCanonical(takesZeros ? "padding that is not zero" : "slack after the value", start + index),
  );
}

export function putZeros(output: Output, size: number): void {
  if (!hasRoom(output, size)) {
    output.writer.writeBytes(new Uint8Array(size));
    return;
  }
  output.bytes.fill(0, output.at, output.at + size);
  output.at += size;
}

const PADDING: Marker = { kind: "marker", name: "padding", show: (size) => countOf(size as number, "byte") };

/** Bytes that hold no value: as many as `sizeIn` finds. Its own value is their count. */
export function padding(
  sizeIn: (input: Input) => number,
  isWritten: boolean,
  shape: Marker = PADDING,
): Schema<number> {
  return define<number>({
    shape,
    wire: () => ({
      minSize: 0,
      reader: () => (input) => {
        const size = sizeIn(input);
        return input.failure ? failed() : skip(input, size, isWritten);
      },
      writer: () => putZeros,
    }),
  });
}
