import type { Varint } from "../formats/uint.js";
import { count } from "../parts/numbers/count.js";
import { settle } from "../reading/input.js";
import type { Codec } from "../schema/codec.js";
import type { Input } from "../traits/derived.js";

const halves = /* @__PURE__ */ new Int32Array(2);

/** For what `peek` leaves: a varint of more than 32 bits, and all that is not valid. */
function readLarge(input: Input): number {
  const encoding: Partial<Varint> = input.walkState.format.rules.usize;
  const next = encoding.peekWords?.(input.bytes, input.at, input.end, halves, 2) ?? -1;
  if (next < 0 || halves[1] >>> 21 !== 0) return settle(input, input.reader.readUsize());
  input.at = next;
  return halves[1] * 2 ** 32 + (halves[0] >>> 0);
}

/** Rust's `usize`, as a number. A value past 2^53-1 is an error, never rounded. */
export const usize: Codec<number> = /* @__PURE__ */ count(
  "usize",
  { kind: "usize" },
  readLarge,
  (writer, value) => writer.writeUsize(value),
);
