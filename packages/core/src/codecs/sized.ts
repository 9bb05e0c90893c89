import { err } from "neverthrow";
import { unconsumedBytes } from "../errors/faults.js";
import type { ByteReader } from "../io/byte-reader.js";
import { SliceReader } from "../io/slice-reader.js";
import type { CodecLike } from "../io/traits.js";
import { partWriter } from "../io/vec-writer.js";
import { type Codec, define } from "./codec.js";
import { schemaOf } from "./schema-of.js";

/** A reader of one frame, with the limits of `outer` and offsets from the start of the whole input. */
function frameReader(outer: ByteReader, frame: Uint8Array): ByteReader {
  const reader = outer.newFrameReader?.(frame) ?? new SliceReader(frame);
  reader.walkState = outer.walkState;
  reader.base = outer.position - frame.length;
  return reader;
}

/** A length-framed value: the bytes of `bytes`, holding exactly one `type`. */
export function sized<T>(type: CodecLike<T>): Codec<T> {
  const inner = schemaOf<T>(type, "the argument of sized");
  return define<T>({
    shape: { kind: "sized", inner },
    children: [inner],
    minSize: ({ rules }) => rules.length.minSize,
    decode(source) {
      const frame = source.readLength().andThen((length) => source.readSlice(length));
      if (frame.isErr()) return err(frame.error);
      const reader = frameReader(source, frame.value);
      const result = reader.read(inner);
      const left = source.position - reader.position;
      return result.isOk() && left > 0 ? err(unconsumedBytes(left, reader.position)) : result;
    },
    encode(target, value) {
      const frame = partWriter(target);
      frame.writeAs(inner, value);
      target.writeLength(frame.position);
      target.writeBytes(frame.bytes.subarray(0, frame.position));
    },
  });
}
