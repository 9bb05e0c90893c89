import { bytesLeft, hasEnd, tailOf } from "../parts/ends/tail.js";
import { readCopy } from "../parts/strings/byte-string.js";
import { failed } from "../reading/input.js";
import type { Codec } from "../schema/codec.js";
import { define } from "../schema/schema.js";
import { checkBytes, putRange } from "../writing/output.js";

/** All the bytes that are left: of the whole input, or of a `sized` or `cobs` around it. What is read is a copy. */
export const rest: Codec<Uint8Array, never, Uint8Array<ArrayBuffer>> = /* @__PURE__ */ define<
  Uint8Array<ArrayBuffer>
>({
  shape: { kind: "bytes" },
  tail: /* @__PURE__ */ tailOf("rest", true),
  wire: () => ({
    minSize: 0,
    reader: () => (input) => {
      const length = hasEnd(input, "rest") ? bytesLeft(input) : 0;
      return input.failure ? failed() : readCopy(input, length);
    },
    writer: () => (output, value) => {
      checkBytes(value);
      putRange(output, value, 0, value.length);
    },
  }),
});
