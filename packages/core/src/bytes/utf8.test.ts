import { expect, test } from "vitest";
import { errorOf, hex, refusalOf } from "../../test/support.js";
import { bytes, string, tuple, u8 } from "../index.js";

// Around each threshold: the short paths, a length prefix of two and three bytes, and the decoder's block.
const LENGTHS = [
  0, 1, 29, 30, 31, 32, 33, 63, 64, 65, 93, 96, 97, 127, 128, 4090, 4091, 4092, 4093, 4094, 16383,
];
const framed = (body) => bytes.toBytes(body);

test.each(["\ufeff", "\0", "\ufffd", "😀", "é", "語", "\x7f\x80", "\ud7ff\ue000", "\u{10ffff}"])(
  "%j is kept exactly",
  (special) => {
    for (const length of LENGTHS) {
      for (const text of [
        special + "a".repeat(length),
        "a".repeat(length) + special,
        special.repeat(length),
      ]) {
        const expected = framed(Buffer.from(text));
        expect(Buffer.compare(string.toBytes(text), expected)).toBe(0);
        expect(string.fromBytes(expected).value).toBe(text);
      }
    }
  },
);

test.each(["c3 28", "c0 80", "e0 80 80", "ed a0 80", "f0 80 80 80", "f4 90 80 80", "80", "ff", "e2 82"])(
  "%s is refused, at its offset",
  (body) => {
    for (const length of LENGTHS) {
      for (const filler of ["a", "é"]) {
        const input = framed(Buffer.concat([Buffer.from(filler.repeat(length)), hex(body)]));
        expect(errorOf(string, input)).toMatchObject({
          kind: "InvalidUtf8",
          offset: input.length - hex(body).length,
        });
      }
    }
  },
);

test("a sequence does not borrow bytes from the next field", () => {
  expect(errorOf(tuple(string, u8), "03 c3 a9").kind).toBe("InvalidUtf8");
});

test.each(["\ud83d", "\ude00", "\ude00\ud83d"])(
  "half a surrogate pair, %j, is the same error at every length",
  (half) => {
    for (const length of LENGTHS) {
      expect(refusalOf(string, "a".repeat(length) + half).message).toBe(
        `invalid value: a lone surrogate at index ${length}, expected well-formed text`,
      );
    }
  },
);
