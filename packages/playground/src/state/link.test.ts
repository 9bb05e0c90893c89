import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { EXAMPLES } from "./examples.js";
import { fromFragment, toFragment } from "./link.js";

const DAMAGED = "This link is damaged or cut short, so it was not opened.";
const { setup } = EXAMPLES[0];
const fragmentOf = (content) => `v1.${deflateSync(content).toString("base64url")}`;
const refusalOf = async (fragment) => (await fromFragment(fragment))._unsafeUnwrapErr();

test("a link holds the whole setup, in characters that need no escaping", async () => {
  const odd = { ...setup, source: "é語😀\0\ud83d</script>", type: "a::B", tab: "json", draft: '{"id":' };
  const fragment = await toFragment(odd);
  expect(fragment).toMatch(/^v1\.[\w-]+$/);
  expect((await fromFragment(fragment))._unsafeUnwrap()).toEqual(odd);
});

test("the layout of a link stays readable", async () => {
  const json =
    '{"source":"struct A(u8);","type":"A","format":"bcs","framing":"cobs","input":"02 07 00","spelling":"hex","tab":"values","draft":null}';
  expect((await fromFragment(fragmentOf(json)))._unsafeUnwrap()).toEqual(JSON.parse(json));
});

test("a link that is cut anywhere, or has a wrong character, is refused", async () => {
  const fragment = await toFragment(setup);
  for (let end = 0; end < fragment.length; end++)
    expect(await refusalOf(fragment.slice(0, end))).toBe(DAMAGED);
  const wrong = fragment[90] === "A" ? "B" : "A";
  expect(await refusalOf(fragment.slice(0, 90) + wrong + fragment.slice(91))).toBe(DAMAGED);
});

test.each([
  null,
  [],
  { ...setup, source: 1 },
  { ...setup, format: "constructor" },
  { ...setup, framing: undefined },
  { ...setup, draft: {} },
  { ...setup, json: "1" },
])("what is not a setup is refused: %#", async (value) => {
  expect(await refusalOf(fragmentOf(JSON.stringify(value)))).toBe(DAMAGED);
});

test("a later layout and a decompression bomb are named as such", async () => {
  expect(await refusalOf("v2.AAAA")).toBe("This link needs a newer playground than this one.");
  expect(await refusalOf(fragmentOf(Buffer.alloc(2 ** 26)))).toBe(
    "This link holds more than 8 MiB of text, so it was not opened.",
  );
});

test("no link is made that could not be opened", async () => {
  expect(await toFragment({ ...setup, input: "0".repeat(2 ** 23) })).toBeUndefined();
  expect(await toFragment({ ...setup, input: randomBytes(2 ** 21).toString("base64") })).toBeUndefined();
});
