import { expect, test } from "vitest";
import { errorOf, expectWire, hex, refusalOf, toHex } from "../../test/support.js";
import { bincode1, bounded, bytes, map, prefixed, rest, set, sized, string, u8, vec } from "../index.js";
import { fromJson } from "../inspect/index.js";

test.each([
  [vec(u8), [1, 2], [1, 2, 3]],
  [string, "é", "éa"],
  [bytes, hex("0102"), hex("010203")],
  [set(u8), new Set([1, 2]), new Set([1, 2, 3])],
  [sized(rest), hex("0102"), hex("010203")],
])("%#: has the same bytes up to its bound, and refuses more before reading any", (type, fits, tooLong) => {
  const codec = bounded(2, type);
  expectWire(codec, fits, toHex(type.toBytes(fits)));
  expect(refusalOf(codec, tooLong).rootCause().message).toBe("invalid length 3, expected at most 2");
  expect(errorOf(codec, "07")).toMatchObject({ kind: "InvalidLength", offset: 0 });
});

test("goes with prefixed either way round, and the tightest bound holds", () => {
  for (const codec of [
    bounded(1, prefixed(u8, vec(u8))),
    prefixed(u8, bounded(1, vec(u8))),
    bounded(9, bounded(1, prefixed(u8, vec(u8)))),
  ]) {
    expectWire(codec, [7], "01 07");
    expect(errorOf(codec, "02 0707").message).toBe(
      "failed to deserialize vec → invalid length 2, expected at most 1",
    );
  }
});

test("holds in JSON", () => {
  expect(fromJson(bounded(1, map(string, u8)), '{"a":1,"b":2}').error.message).toBe(
    "failed to deserialize map → invalid length 2, expected at most 1",
  );
  expect(fromJson(bounded(1, string), '"é"').error.kind).toBe("InvalidLength");
});

test("does not round a huge length in its message", () => {
  expect(errorOf(bounded(1, bytes), "ff".repeat(8), bincode1).message).toBe(
    "invalid length 2^53 or more, expected at most 1",
  );
});
