// The check against Rust is only worth as much as this comparison, so it is shown to catch each kind of mistake.
import { expect, test } from "vitest";
import { compare } from "./compare.js";
import { parseDebug } from "./debug-text.js";

const variant = (tag, value = null) => ({ tag, value });

test.each([
  ["-1", -1, 255],
  ["18446744073709551615", 2n ** 64n - 1n, 2n ** 64n - 2n],
  ["0.1", Math.fround(0.1), 1036831949],
  ["true", true, false],
  ['"a, \\"b\\"\\n\\u{1f600}"', 'a, "b"\n😀', "a"],
  ["'\\''", "'", "a"],
  ["Point { x: 1, r#type: 2 }", { x: 1, type: 2 }, { x: 2, type: 1 }],
  ["Id(Inner(7))", 7, 8],
  ["Transparent { inner: [1, 2] }", Uint8Array.of(1, 2), Uint8Array.of(1)],
  ["Pair(1, (2,))", [1, [2]], [2, [1]]],
  ["Red", "Red", "Green"],
  ["Stop", variant("Stop"), variant("Go")],
  ["Go(1)", variant("Go", 1), variant("Back", 1)],
  ["Move { x: -1 }", variant("Move", { x: -1 }), variant("Move", { x: 1 })],
  ["None", null, 0],
  ["Some(0)", 0, null],
  ["Some(None)", [null], null],
  ["{2, 1}", new Set([1, 2]), new Set([1, 3])],
  ['{"a": 1}', new Map([["a", 1]]), new Map([["a", 2]])],
])("%s", (text, right, wrong) => {
  expect(compare(parseDebug(text), right)).toMatchObject({ skipped: 0, differences: [] });
  expect(compare(parseDebug(text), wrong).differences).not.toEqual([]);
});

test("a part that prints itself in its own way is counted, not compared", () => {
  expect(
    compare(parseDebug("Entry { key: 0x01ff, size: 3 }"), { key: Uint8Array.of(1, 255), size: 3 }),
  ).toEqual({
    same: 1,
    skipped: 1,
    differences: [],
  });
  expect(parseDebug("Open(1")).toBeUndefined();
});
