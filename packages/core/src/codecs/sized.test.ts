import { expect, test } from "vitest";
import { errorOf, expectWire } from "../../test/support.js";
import { sized, struct, u8, u16 } from "../index.js";

const framed = struct("s", { body: sized(u16), after: u8 });

test("holds exactly one value, with offsets from the start of the input", () => {
  expectWire(framed, { body: 1, after: 2 }, "05 0100 02");
  expect(errorOf(framed, "03 01 02")).toMatchObject({
    kind: "UnexpectedEof",
    offset: 1,
    needed: 1,
    path: ["body"],
  });
  expect(errorOf(framed, "07 010000 02")).toMatchObject({
    kind: "UnconsumedBytes",
    offset: 3,
    path: ["body"],
  });
});
