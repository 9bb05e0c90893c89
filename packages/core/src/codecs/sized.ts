import { formatLength } from "../parts/count.js";
import { readWhole, takeFrame } from "../reading/frame.js";
import { failed } from "../reading/input.js";
import type { Codec } from "../schema/codec.js";
import type { Schema } from "../schema/schema.js";
import { schemaOf } from "../schema/schema-of.js";
import { wrapper } from "../schema/wrapper.js";
import type { CodecLike } from "../traits/traits.js";
import { putRange } from "../writing/output.js";
import { giveBack, partWriter } from "../writing/scratch.js";

function sizedAfter<T>(prefix: Schema<number>, inner: Schema<T>): Schema<T> {
  return wrapper<T>(
    inner,
    { name: "sized", frames: true },
    {
      wire: (format) => ({
        minSize: prefix.minSerializedSize(format),
        reader(link) {
          const readLength = link(prefix);
          const read = link(inner);
          return (input) => {
            const length = readLength(input);
            const frame = input.failure ? input : takeFrame(input, length);
            return input.failure ? failed() : readWhole(input, frame, read);
          };
        },
        writer(link) {
          const writeLength = link(prefix);
          const write = link(inner);
          return (output, value) => {
            const frame = partWriter(output);
            try {
              write(frame, value);
              writeLength(output, frame.at);
              putRange(output, frame.bytes, 0, frame.at);
            } finally {
              giveBack(frame);
            }
          };
        },
      }),
    },
  );
}

/** A length-framed value: the bytes of `bytes`, holding exactly one `type`. */
export function sized<T>(type: CodecLike<T>): Codec<T> {
  return sizedAfter(formatLength, schemaOf<T>(type, "the argument of sized"));
}
