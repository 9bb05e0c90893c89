import { bytesLeft, tailOf } from "../parts/ends/tail.js";
import { hasEnd, tailsOf } from "../parts/ends/tails-read.js";
import { writingTail } from "../parts/ends/tails-written.js";
import { readCopy } from "../parts/strings/byte-string.js";
import { failed } from "../reading/input.js";
import type { Codec } from "../schema/codec.js";
import { define } from "../schema/schema.js";
import type { Output } from "../traits/derived.js";
import { checkBytes, putRange } from "../writing/output.js";

function putBytes(output: Output, value: unknown): void {
  checkBytes(value);
  putRange(output, value, 0, value.length);
}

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
      if (input.failure) return failed();
      if (length > 0) tailsOf(input).taker = "rest";
      return readCopy(input, length);
    },
    writer: () => writingTail(putBytes, "rest"),
  }),
});
