import { expect, test } from "vitest";
import { hex } from "../../test/support.js";
import { bool, borsh, bounded, cobs, inFormat, prefixed, readAll, readStream, sized, u8 } from "../index.js";
import { explain } from "../inspect/index.js";

const recover = { recover: true };
const outcome = (record) =>
  record.isOk() ? record.value : `${record.error.path[0]} ${record.error.kind} at ${record.error.offset}`;

/** The outcomes of `readAll`, once every way to cut the bytes in equal chunks has given the same. */
async function outcomes(type, literal, options = recover) {
  const input = hex(literal);
  const expected = [...readAll(type, input, options)].map(outcome);
  for (let size = 1; size <= input.length; size++) {
    const chunks = Array.from({ length: Math.ceil(input.length / size) }, (_, index) =>
      input.subarray(index * size, (index + 1) * size),
    );
    const streamed = [];
    for await (const record of readStream(type, chunks, options)) streamed.push(outcome(record));
    expect(streamed).toEqual(expected);
  }
  return expected;
}

test("a COBS line is joined in mid-frame, and outlives damage and idle zeros", async () => {
  expect(await outcomes(cobs(bool), "0701 00  0000 020100  020700  00 010100  0201")).toEqual([
    "0 InvalidValue at 0",
    true,
    "2 InvalidBoolean at 9",
    false,
    "4 UnexpectedEof at 15",
  ]);
  expect(await outcomes(cobs(bool), "020700 020100", {})).toEqual(["0 InvalidBoolean at 1"]);
});

test("a frame past the budget is one error, and is dropped as it arrives", async () => {
  expect(await outcomes(cobs(bool), `${"07".repeat(20)}00 020100`, { ...recover, budget: 4 })).toEqual([
    "0 BudgetExceeded at 0",
    true,
  ]);
});

test("sized records are followed for as long as their prefixes are sound", async () => {
  const framed = inFormat(borsh, bounded(2, prefixed(u8, sized(bool))));
  expect(await outcomes(framed, "0107 020100 0101 09 0101")).toEqual([
    "0 InvalidBoolean at 1",
    "1 UnconsumedBytes at 4",
    true,
    "3 InvalidLength at 7",
  ]);
  expect(await outcomes(sized(bool), "0301 0701")).toEqual([true, "1 UnexpectedEof at 3"]);
});

test("the dump goes on past the damage", () => {
  expect(explain(cobs(bool), hex("020700 00 020100"), { many: true, ...recover })).toMatch(
    /\[0\]\n.*\^\^.*\n +5 +01 +\[1\] +true\n/,
  );
});

test("records that are no frames are refused at once", () => {
  expect(() => readAll(u8, hex(""), recover)).toThrow("recover needs records that are frames");
});
