// The check against Rust is only worth as much as this comparison, so it is shown to catch each kind of mistake.
import { expect, test } from "vitest";
import { compare } from "./compare.js";
import { parseDebug } from "./debug-text.js";
import { asOnTheWire, converted, renamed, unrelated } from "./wire-shapes.js";

const variant = (tag, value = null) => ({ tag, value });
const filled = (byte) => new Uint8Array(12).fill(byte);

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
  ["Vec2(1, 2)", { x: 1, y: 2 }, { x: 2, y: 1 }],
  ["Red", "Red", "Green"],
  ["Stop", variant("Stop"), variant("Go")],
  ["Go(1)", variant("Go", 1), variant("Back", 1)],
  ["Move { x: -1 }", variant("Move", { x: -1 }), variant("Move", { x: 1 })],
  ["None", null, 0],
  ["Some(0)", 0, null],
  ["Some(None)", [null], null],
  ["{2, 1}", new Set([1, 2]), new Set([1, 3])],
  ['{"a": 1}', new Map([["a", 1]]), new Map([["a", 2]])],
  [
    '{"a": 1, "b": 2}',
    [
      ["b", 2],
      ["a", 1],
    ],
    [
      ["a", 2],
      ["b", 1],
    ],
  ],
  [
    "Ids { a: 0x010101010101010101010101, b: 020202020202020202020202 }",
    { a: filled(1), b: filled(2) },
    { a: filled(2), b: filled(1) },
  ],
  ["ed25519:26jNV7kaXhDikLsz", filled(1), filled(2)],
  ['Key("AQEBAQEBAQEBAQEB")', filled(1), filled(2)],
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

test("a listed difference between the wire and Debug excuses nothing else", () => {
  const shapes = { "Trace.length": converted(Math.log2), "Trace.id": unrelated, Long: renamed("Wide") };
  const shown = parseDebug("Trace { width: 3, length: 1024, id: true, kind: Long(Other { length: 8 }) }");
  const right = { width: 3, length: 10, id: 7, kind: variant("Wide", { length: 8 }) };
  const onTheWire = asOnTheWire(shown, shapes);

  expect(compare(onTheWire, right)).toEqual({ same: 4, skipped: 1, differences: [] });
  expect(compare(shown, right).differences).toHaveLength(2);
  expect(compare(onTheWire, { ...right, width: 10, length: 3 }).differences).toHaveLength(2);
  expect(compare(onTheWire, { ...right, kind: variant("Wide", { length: 3 }) }).differences).toHaveLength(1);
});
