import { bool, lazy, option, tuple, u8, u16, u64, unit, usize, vec } from "@bytetrail/core";
import { explain, fromJson, toJson } from "@bytetrail/core/inspect";
import { verify } from "@bytetrail/core/testing";
import { expect, test } from "vitest";
import { errorOf, expectWire, hex, refusalOf } from "../../core/test/support.js";
import { countedBy, countedStruct, lessOne } from "./index.js";

const table = countedStruct("table", {
  rows: usize,
  id: u16,
  keys: countedBy("rows"),
  cells: countedBy("rows", tuple(u8, u16)),
});
const value = {
  rows: 2,
  id: 5,
  keys: hex("0a 0b"),
  cells: [
    [1, 2],
    [3, 4],
  ],
};
const WIRE = "05 0500 0a0b 01 0200 03 0400";

test("lists share a count that stands apart from them", () => {
  expectWire(table, value, WIRE);
  expectWire(
    countedStruct("one", { n: lessOne(u8), data: countedBy("n") }),
    { n: 1, data: hex("07") },
    "00 07",
  );
  verify(vec(option(table)), [[value, null, { rows: 0, id: 0, keys: hex(""), cells: [] }]]);
});

test("a list of another length is refused, in a value and in JSON", () => {
  const reason = "table → cells → invalid length 0, expected 2, the value of `rows`";
  expect(refusalOf(table, { ...value, cells: [] }).message).toBe(`failed to serialize ${reason}`);
  expect(refusalOf(table, { ...value, rows: 3 }).path).toEqual(["keys"]);
  const json = toJson(table, value);
  expect(fromJson(table, json).value).toEqual(value);
  expect(fromJson(table, json.replace("[[1,2],[3,4]]", "[]")).error.message).toContain(
    "cells → invalid length 0",
  );
});

test("values of another type are refused", () => {
  for (const keys of [[1, 2], "ab", undefined, new Uint16Array(2)])
    expect(refusalOf(table, { ...value, keys }).path).toEqual(["keys"]);
  expect(refusalOf(table, { ...value, cells: new Set(value.cells) }).kind).toBe("InvalidType");
  expect(refusalOf(table, null).message).toBe(
    "failed to serialize table → invalid type: null, expected an object",
  );
  const flagged = countedStruct("flagged", { n: bool, data: countedBy("n") });
  expect(errorOf(flagged, "01 07").path).toEqual(["data"]);
});

test("a huge count fails at once", () => {
  for (const list of [countedBy("n"), countedBy("n", u64), countedBy("n", unit)]) {
    const huge = countedStruct("huge", { n: u64, list });
    for (const count of ["ffffffff 00000000", "ff".repeat(8)])
      expect(errorOf(huge, count).path).toEqual(["list"]);
  }
});

test("input that is cut off names its field", () => {
  expect(errorOf(table, "05 0500 0a").path).toEqual(["keys"]);
  expect(errorOf(table, WIRE.slice(0, -2)).path).toEqual(["cells", 1, 1]);
  expect(explain(table, hex(WIRE))).toMatch(/rows +2\n.*id +5\n.*0a 0b +keys.*\n.*cells\[0\]\[0\] +1\n/);
});

test("it may hold itself, to the limit of depth", () => {
  const tree = countedStruct("tree", {
    n: u8,
    branches: countedBy(
      "n",
      lazy(() => tree),
    ),
  });
  expectWire(tree, { n: 1, branches: [{ n: 0, branches: [] }] }, "01 00");
  expect(errorOf(tree, "01".repeat(100_000)).kind).toBe("DepthExceeded");
});

test("a schema that cannot work is refused when built", () => {
  expect(() => countedStruct("late", { data: countedBy("n"), n: u8 })).toThrow("an integer field before it");
  expect(() => countedBy("n", undefined)).toThrow("use lazy");
  expect(() => countedStruct("proto", { __proto__: u8 })).toThrow("prototype");
});
