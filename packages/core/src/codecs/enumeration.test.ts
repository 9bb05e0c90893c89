import { expect, test } from "vitest";
import { errorOf, expectWire, refusalOf } from "../../test/support.js";
import { bcs, enumeration, string, unit } from "../index.js";

const message = enumeration("message", { Ping: unit, Say: string });

test("is a tag, then the payload, with the variant in the path", () => {
  expectWire(message, { tag: "Ping", value: null }, "00");
  expectWire(message, { tag: "Say", value: "hi" }, "01 05 6869");
  expect(errorOf(message, "01 05 68").message).toBe("failed to deserialize message → Say → unexpected EOF");
});

test("an unknown tag is refused in both directions", () => {
  expect(errorOf(message, "02")).toMatchObject({
    kind: "UnknownVariant",
    offset: 0,
    message: "failed to deserialize message → unknown variant `2`, expected `Ping` or `Say`",
  });
  expect(refusalOf(message, { tag: "constructor" }).kind).toBe("UnknownVariant");
});

test("tags count on from a pinned one, as far as the format allows", () => {
  const pinned = enumeration("pinned", { A: unit, B: unit, C: unit }, { tags: { B: 255 } });
  expectWire(pinned, { tag: "B", value: null }, "ff");
  expectWire(pinned, { tag: "C", value: null }, "8002", { format: bcs });
  expect(refusalOf(pinned, { tag: "C", value: null }).message).toBe(
    "failed to serialize pinned → invalid value: 256, expected a tag of the winter format (0 to 255)",
  );
});

test("repeated and stray tags are refused when built", () => {
  expect(() => enumeration("e", { A: unit, B: unit }, { tags: { B: 0 } })).toThrow(
    '"B" in enumeration "e" repeats the tag 0 of "A"',
  );
  expect(() => enumeration("e", { A: unit }, { tags: { Z: 1 } })).toThrow('there is no variant "Z"');
});
