import { expect, test } from "vitest";
import { toRecords } from "./json-records.js";

/** Splits `text` whole and a character at a time, which must agree. */
async function split(text, recordMayBeArray = false) {
  async function recordsOf(pieces) {
    async function* chunks() {
      yield* pieces;
    }
    const found = [];
    for await (const batch of toRecords(chunks(), recordMayBeArray))
      found.push(...batch.map(({ text, line, column }) => `${line}:${column} ${text}`));
    return found;
  }
  const whole = await recordsOf([text]);
  expect(await recordsOf([...text])).toEqual(whole);
  return whole;
}

test.each([
  ["", []],
  [" [ ]\n", []],
  ['\n{"a":1}\n\n2', ['2:1 {"a":1}', "4:1 2"]],
  ['\n[{"a":[1,2]},\n"],\\"\\\\",3]\n', ['2:2 {"a":[1,2]}', '2:14 \n"],\\"\\\\"', "3:10 3"]],
  ["[1,]", ["1:2 1", "1:4 "]],
  ["[1}]", ["1:2 1}"]],
])("the records of %j", async (text, records) => {
  expect(await split(text)).toEqual(records);
});

test("where a record may be an array, a line is a record", async () => {
  expect(await split("[1,2]\n[3]", true)).toEqual(["1:1 [1,2]", "2:1 [3]"]);
});

test.each([
  ["[1, 2", 'the JSON array has no closing "]"'],
  ["[1]\n[2]", "found text after the JSON array\n  at line 2"],
])("%j is refused", async (text, message) => {
  await expect(split(text)).rejects.toThrow(message);
});
