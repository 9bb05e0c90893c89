import { formats, i64, prefixed, string, u8, u32, vec } from "@bytetrail/core";
import { arbitraryOf, verify } from "@bytetrail/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as std from "./index.js";

const {
  countedBy,
  countedStruct,
  lessOne,
  nearAccount,
  nearReceipt,
  nearTransaction,
  versionedMessage,
  ...ready
} = std;
const codecs = {
  ...ready,
  lessOne: prefixed(lessOne(u8), vec(u32)),
  base58: std.base58(64),
  nonZero: std.nonZero(i64),
  range: std.range(u32),
  bound: std.bound(string),
};

function isLacking(name, format) {
  if (format === "winter") return !["base58", "compactUuid", "lessOne"].includes(name);
  return format === "borsh" && ["duration", "systemTime", "bound"].includes(name);
}

describe.each(Object.entries(formats))("in %s", (formatName, format) => {
  test.each(Object.entries(codecs))("%s is sound, or has no values", (name, codec) => {
    if (isLacking(name, formatName)) {
      expect(() => arbitraryOf(codec, format)).toThrow(
        `arbitraryOf has no values for the type: the ${formatName} format does not support it, so pass another`,
      );
      return;
    }
    const property = fc.property(arbitraryOf(codec, format), (value) => verify(codec, [value], format));
    fc.assert(property, { seed: 1, numRuns: 8 });
  });
});

test("nonZero reaches both of its edges", () => {
  const values = fc.sample(arbitraryOf(std.nonZero(u8), formats.borsh), { seed: 1, numRuns: 200 });
  expect([Math.min(...values), Math.max(...values)]).toEqual([1, 255]);
});
