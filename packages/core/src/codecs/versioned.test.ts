import { expect, test } from "vitest";
import { decoded, errorOf, expectWire } from "../../test/support.js";
import { u8, u16, versioned } from "../index.js";

const size = versioned("size", { 1: { readFrom: (source) => source.read(u8) }, 2: u16 });

test("reads every version and writes the newest", () => {
  expectWire(size, 7, "02 0700");
  expect(decoded(size, "01 07")).toBe(7);
  expect(errorOf(size, "01 07", { canonical: true }).kind).toBe("NonCanonical");
  expect(errorOf(size, "03")).toMatchObject({
    kind: "UnsupportedVersion",
    offset: 0,
    message: "failed to deserialize size → unsupported version 3, expected 1 or 2",
  });
});

test("versions that cannot work are refused when built", () => {
  expect(() => versioned("v", {})).toThrow("needs at least one version");
  expect(() => versioned("v", { 256: u8 })).toThrow("must be 0 to 255");
  expect(() => versioned("v", { 1: { readFrom() {} } })).toThrow("give it a codec or a class");
});
