import { bincode1, borsh, postcard, struct, u8, u32 } from "@bytetrail/core";
import { toJson } from "@bytetrail/core/inspect";
import { expect, test } from "vitest";
import { errorOf, expectWire } from "../../core/test/support.js";
import { bound, duration, range } from "./index.js";

test("a range is its start and its end, in either order", () => {
  expectWire(range(u32), { start: 3, end: 700 }, "03 bc05", { format: postcard });
  expectWire(range(u8), { start: 5, end: 1 }, "05 01", { format: borsh });
});

test("a bound has serde's tags, with Unbounded first", () => {
  expectWire(bound(u8), { tag: "Unbounded", value: null }, "00", { format: postcard });
  expectWire(bound(u8), { tag: "Included", value: 7 }, "01 07", { format: postcard });
  expectWire(bound(u8), { tag: "Excluded", value: 7 }, "02000000 07", { format: bincode1 });
});

test("a format without the type refuses it", () => {
  const query = struct("query", { span: range(u8), from: bound(u8) });
  expect(errorOf(query, "0105 00").message).toBe(
    "failed to deserialize query → span → the winter format does not support Range",
  );
  expect(errorOf(query, "0105 00", { format: borsh }).message).toBe(
    "failed to deserialize query → from → the borsh format does not support Bound",
  );
});

test("the limits keep their own JSON", () => {
  const value = { start: { secs: 1n, nanos: 0 }, end: { secs: 2n, nanos: 0 } };
  expect(toJson(range(duration), value, { format: postcard })).toBe('{"start":"1s","end":"2s"}');
});
