import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex, MinimalReader } from "../../test/support.js";
import { bool, byteArray, cobs, rest, struct, tuple, u8 } from "../index.js";
import { explain } from "../inspect/index.js";

const ones = (count) => "01".repeat(count);

test.each([
  ["", "01 00"],
  ["00", "01 01 00"],
  ["01 00 02", "02 01 02 02 00"],
  [ones(253), `fe ${ones(253)} 00`],
  [ones(254), `ff ${ones(254)} 01 00`],
  [`${ones(254)} 00`, `ff ${ones(254)} 01 01 00`],
  [ones(255), `ff ${ones(254)} 02 01 00`],
])("%#: is stuffed as postcard does it", (data, frame) => {
  expectWire(cobs(rest), hex(data), frame);
  expect(new MinimalReader(hex(frame)).read(cobs(rest)).value).toEqual(hex(data));
});

test("other encoders' endings are read, except by canonical", () => {
  for (const [data, frame] of [
    ["", "00"],
    [ones(254), `ff ${ones(254)} 00`],
  ]) {
    expect(decoded(cobs(rest), frame)).toEqual(hex(data));
    expect(errorOf(cobs(rest), frame, { canonical: true }).kind).toBe("NonCanonical");
  }
});

test("a code that points past the frame is refused", () => {
  expect(errorOf(cobs(rest), "02 01 04 02 00")).toMatchObject({
    offset: 2,
    message: "invalid value: COBS code 4, expected at most 2, which ends the frame",
  });
});

test("offsets in errors and in the dump are those of the input", () => {
  const codec = tuple(u8, cobs(struct("s", { filler: byteArray(300), flag: bool })));
  const input = hex(`09 ff ${ones(254)} 30 ${ones(46)} 07 00`);
  expect(errorOf(codec, input)).toMatchObject({
    kind: "InvalidBoolean",
    path: [1, "flag"],
    offset: input.indexOf(7),
  });
  expect(explain(codec, input)).toMatch(/303 +07 +\[1\]\.flag\n +\^\^ invalid value: 7/);
  expect(errorOf(cobs(u8), "03 01 02 00")).toMatchObject({ kind: "UnconsumedBytes", offset: 2 });
});
