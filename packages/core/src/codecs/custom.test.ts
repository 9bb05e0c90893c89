import { expect, test } from "vitest";
import { errorOf, expectWire } from "../../test/support.js";
import { custom, u16, vec } from "../index.js";

const u16be = custom("u16be", {
  read: (source) => source.readSlice(2).map(([high, low]) => (high << 8) | low),
  write: (target, value) => target.writeBytes(u16.toBytes(value).reverse()),
  minSerializedSize: () => 2,
});

test("is a codec like any other", () => {
  expectWire(vec(u16be), [1, 258], "05 0001 0102");
  expect(errorOf(u16be, "01").message).toBe("failed to deserialize u16be → unexpected EOF");
  expect(errorOf(vec(u16be), "ff 0001")).toMatchObject({ path: [], needed: 252 });
});
