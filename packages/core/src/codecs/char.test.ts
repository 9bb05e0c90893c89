import { expect, test } from "vitest";
import { errorOf, expectWire, refusalOf } from "../../test/support.js";
import { bincode1, borsh, char, postcard } from "../index.js";

test("is one scalar value, spelled by the format", () => {
  expectWire(char, "😀", "00f60100");
  expectWire(char, "😀", "04 f09f9880", { format: postcard });
  expectWire(char, "\n", "0a", { format: bincode1 });
  expect(errorOf(char, "00d80000").message).toBe("invalid value: 0xd800, expected a Unicode scalar value");
  expect(errorOf(char, "61", { format: borsh }).message).toBe("the borsh format does not support char");
});

test.each(["", "ab", "\ud83d"])("%j cannot be written", (text) => {
  expect(refusalOf(char, text).kind).toBe("InvalidValue");
});
