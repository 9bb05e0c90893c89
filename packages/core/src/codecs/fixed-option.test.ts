import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex, refusalOf } from "../../test/support.js";
import {
  array,
  bcs,
  bincode1,
  bool,
  borsh,
  byteArray,
  f32,
  fixedOption,
  inFormat,
  lazy,
  magic,
  option,
  padded,
  perFormat,
  postcard,
  refine,
  string,
  struct,
  tuple,
  u8,
  u32,
  u64,
  winter,
} from "../index.js";
import { explain } from "../inspect/index.js";

const authority = fixedOption(u32, byteArray(2));

test("always has its body, which is zeros for None", () => {
  expectWire(authority, hex("0102"), "01000000 0102");
  expectWire(authority, null, "00000000 0000");
  expectWire(
    fixedOption(u64, struct("s", { a: bool, b: padded(string, 2) })),
    null,
    "0000000000000000 000000",
  );
  expect(errorOf(authority, "00010000 0000").message).toBe(
    "invalid value: 256, expected an option tag (0 or 1)",
  );
});

test("old bytes under None are skipped unread, except by canonical", () => {
  const flagged = fixedOption(u8, bool);
  expect(decoded(flagged, "00 ff")).toBe(null);
  expect(errorOf(flagged, "00 ff", { canonical: true })).toMatchObject({ kind: "NonCanonical", offset: 1 });
  expect(explain(flagged, hex("00 ff"))).toMatch(/tag None\n +1 +ff +padding 1 byte/);
});

test("a body that varies in size is refused", () => {
  for (const body of [string, tuple(option(u8)), lazy(() => u8)])
    expect(() => fixedOption(u32, body)).toThrow("give it one with padded(type, size)");
  expect(refusalOf(fixedOption(u8, u64), null, postcard).message).toBe(
    "the postcard format does not support a fixedOption whose body varies in size",
  );
});

const key = perFormat("Key", { borsh: byteArray(2) });

test.each([
  key,
  struct("s", { key }),
  array(key, 2),
  magic([1], key),
  refine(key, Boolean, "unused"),
  tuple(fixedOption(u8, key)),
])("%#: a body that the format lacks has no size", (body) => {
  const reason = "the winter format does not support Key";
  expect(refusalOf(fixedOption(u32, body), null).message).toBe(reason);
  expect(errorOf(fixedOption(u32, body), "00000000").message).toBe(reason);
  expect(fixedOption(u32, body).toBytes(null, borsh)).toHaveLength(4 + body.minSerializedSize(borsh));
});

test("a body has its size in the formats that have it", () => {
  const span = fixedOption(u8, perFormat("Span", { serde: u32 }));
  expectWire(span, null, "00 00000000", { format: bincode1 });
  expect(refusalOf(fixedOption(u8, f32), null, bcs).message).toBe("the bcs format does not support f32");
  expectWire(fixedOption(u8, inFormat(borsh, key)), null, "00 0000", { format: winter });
});
