import { endsUnusually, extraCodes, maxStuffedSize, stuff, unstuff } from "../bytes/cobs.js";
import { U8 } from "../bytes/numeric.js";
import { type DeserializationError, fault } from "../errors/deserialization-error.js";
import { nonCanonical } from "../errors/faults.js";
import { invalid } from "../errors/wording.js";
import { endFrame } from "../parts/ends/tails-written.js";
import type { Locate } from "../reading/byte-reader.js";
import { frameOver, readWhole } from "../reading/frame.js";
import { fail, failed, positionOf } from "../reading/input.js";
import { type Codec, type Part, typed } from "../schema/codec.js";
import { schemaOf } from "../schema/schema-of.js";
import { wrapper } from "../schema/wrapper.js";
import type { Input, Output, Read } from "../traits/derived.js";
import { hasRoom, putRange } from "../writing/output.js";
import { writingAside } from "../writing/scratch.js";
import { VecWriter } from "../writing/vec-writer.js";

/** The bytes of a frame without its closing zero are `bytes[start..end]`. */
type Stuffed = readonly [bytes: Uint8Array, start: number, end: number];

function zeroIn({ bytes, at, end }: Input): number {
  let index = at;
  while (index < end && bytes[index] !== 0) index++;
  return index;
}

/** Consumes a frame and its closing zero. */
function takeStuffed(input: Input): Stuffed {
  const { bytes, at } = input;
  const zero = zeroIn(input);
  if (zero < input.end) {
    input.at = zero + 1;
    return [bytes, at, zero];
  }
  // The frame goes on past the window, so it is gathered.
  const start = positionOf(input);
  const gathered = new VecWriter();
  for (;;) {
    const next = zeroIn(input);
    if (next > input.at) putRange(gathered, input.bytes, input.at, next);
    input.at = next;
    const byte = input.reader.readWith(1, U8.load);
    if (byte.isErr()) return fail(input, byte.error.at(start));
    if (byte.value === 0) return [gathered.bytes, 0, gathered.at];
    gathered.writeU8(byte.value);
  }
}

/** Positions in a frame count on from `base` as if it had no full blocks, each of which adds a byte. */
function locator(stuffed: Stuffed, base: number): Locate {
  let extras: number[] | undefined;
  return (position) => {
    extras ??= extraCodes(...stuffed);
    let [low, high] = [0, extras.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (extras[middle] <= position - base) low = middle + 1;
      else high = middle;
    }
    return position + low;
  };
}

function readFrame<T>(input: Input, read: Read<T>): T {
  const position = positionOf(input);
  const stuffed = takeStuffed(input);
  if (input.failure) return failed();
  const [bytes, start, end] = stuffed;
  const data = unstuff(bytes, start, end);
  if (typeof data === "number") {
    const reason = invalid(
      "value",
      `COBS code ${bytes[data]}`,
      `at most ${end - data}, which ends the frame`,
    );
    return fail(input, fault("InvalidValue", reason, position + data - start));
  }
  if (input.walkState.canonical && endsUnusually(bytes, start, end)) {
    return fail(input, nonCanonical("a COBS frame without its last code", position + end - start));
  }
  const base = position + Math.min(1, end - start);
  const locate = locator(stuffed, base);
  const value = readWhole(input, frameOver(input, data, base, locate), read);
  const failure = input.failure as DeserializationError | undefined;
  return failure ? fail(input, failure.at(locate(failure.offset ?? base))) : value;
}

function putStuffed(output: Output, data: Output): void {
  endFrame(data);
  const most = maxStuffedSize(data.at);
  if (hasRoom(output, most)) {
    output.at = stuff(output.bytes, output.at, data.bytes, data.at);
  } else {
    const bytes = new Uint8Array(most);
    putRange(output, bytes, 0, stuff(bytes, 0, data.bytes, data.at));
  }
}

/**
 * postcard's framing for serial lines: `type` with its zeros stuffed away, and then `00`. Offsets in
 * errors are those of the input. Streams of such records can `recover` from a damaged one.
 */
export function cobs<T, Input = T, Decoded extends T = T>(
  type: Part<T, Input, Decoded>,
): Codec<T, Input, Decoded> {
  const inner = schemaOf<T>(type, "the argument of cobs");
  const schema = wrapper<T>(
    inner,
    { name: "cobs", frames: true, ends: true },
    {
      wire: () => ({
        minSize: 1,
        frame: { delimiter: 0 },
        reader(link) {
          const read = link(inner);
          return (input) => readFrame(input, read);
        },
        writer: (link) => writingAside(link(inner), putStuffed),
      }),
    },
  );
  return typed(schema);
}
