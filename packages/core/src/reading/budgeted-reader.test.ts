import { expect, test } from "vitest";
import { decoded, errorOf, hex, MinimalReader } from "../../test/support.js";
import { BudgetedReader, SliceReader, u8, u16, u64, usize, vec } from "../index.js";

const long = () => new SliceReader(new Uint8Array(1000));

test("maxAlloc is the tighter of the budget and the input", () => {
  expect(new BudgetedReader(long(), 64).maxAlloc(8)).toBe(8);
  expect(new BudgetedReader(long(), 5000).maxAlloc(8)).toBe(125);
  expect(new SliceReader(new Uint8Array(1000), { budget: 64 }).maxAlloc(8)).toBe(8);
  expect(long().maxAlloc(0)).toBe(Infinity);
});

test("it counts from where it was made, and peeking is free", () => {
  const inner = long();
  inner.readU64();
  const reader = new BudgetedReader(inner, 2);
  expect(reader.read(u16).isOk()).toBe(true);
  expect([reader.peekU8().value, reader.hasMoreBytes()]).toEqual([0, true]);
  expect(reader.read(u8).error).toMatchObject({
    kind: "BudgetExceeded",
    offset: 10,
    message: "input exceeds the budget of 2 bytes",
  });
  expect(inner.read(u64).isOk()).toBe(true);
});

test.each([
  [4, 8],
  [8, 4],
])("of the budgets %i and %i, the tighter holds", (inner, outer) => {
  const reader = new BudgetedReader(new BudgetedReader(long(), inner), outer);
  expect(reader.read(u64).error.message).toBe("input exceeds the budget of 4 bytes");
  expect(reader.readU64().error.message).toBe("input exceeds the budget of 4 bytes");
});

test("a budget equal to the input's length admits it", () => {
  expect(decoded(vec(usize), "07 03 05 07", { budget: 4 })).toEqual([1, 2, 3]);
  expect(new BudgetedReader(new MinimalReader(hex("07 03 05 07")), 4).read(vec(usize)).value).toEqual([
    1, 2, 3,
  ]);
});

test("a billion elements over 16 bytes fail at once, by the tighter bound", () => {
  const input = Uint8Array.from([...usize.toBytes(1e9), ...new Uint8Array(11)]);
  expect(errorOf(vec(u64), input)).toMatchObject({
    kind: "UnexpectedEof",
    path: [],
    offset: 5,
    needed: 8e9 - 11,
  });
  expect(errorOf(vec(u64), input, { budget: 1000 }).kind).toBe("UnexpectedEof");
  expect(errorOf(vec(u64), input, { budget: 8 })).toMatchObject({
    kind: "BudgetExceeded",
    path: [],
    offset: 5,
  });
});
