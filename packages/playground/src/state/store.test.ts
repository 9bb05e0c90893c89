import { expect, test } from "vitest";
import { answer } from "../engine/answer.js";
import { EXAMPLES } from "./examples.js";
import { openFile } from "./files.js";
import { Store } from "./store.js";

async function newStore() {
  const store = new Store(async (question) => answer(question));
  await store.change({ source: "struct A { a: u8 }", format: "borsh", input: "[1]" });
  return store;
}

const press = (store, label) => store.notice.value.actions.find((action) => action.label === label).run();

test("JSON becomes bytes and stays as it was typed, until the bytes change", async () => {
  const store = await newStore();
  await store.editJson('{"a":   255}');
  expect(store.setup.value).toMatchObject({ input: "ff", draft: null });
  expect(store.json.value).toBe('{"a":   255}');
  await store.change({ input: "02" });
  expect(store.json.value).toBe('{\n  "a": 2\n}');
});

test("JSON that is wrong is kept through other changes, and replaces the bytes only on request", async () => {
  const store = await newStore();
  await store.editJson('{"a": 256}');
  expect(store.draftProblem.value.message).toContain("256");
  await store.change({ source: "struct A { a: u16 }" });
  expect(store.setup.value).toMatchObject({ input: "[1]", draft: '{"a": 256}' });
  await store.editJson(store.setup.value.draft);
  expect(store.setup.value).toMatchObject({ input: "00 01", draft: null });
});

test("a late answer does not overwrite bytes that were typed since", async () => {
  const store = await newStore();
  await Promise.all([store.editJson('{"a": 9}'), store.change({ input: "03" })]);
  expect(store.setup.value).toMatchObject({ input: "03", draft: '{"a": 9}' });
});

test("what was typed comes back, however many examples are opened over it", async () => {
  const store = await newStore();
  const typed = store.setup.value;
  for (const { setup, about } of EXAMPLES) await store.open(setup, about);
  await press(store, "Undo");
  expect(store.setup.value).toEqual(typed);
});

test("a failure of the engine is shown, and the next change recovers", async () => {
  const store = new Store(async (question) => (question.input ? answer(question) : Promise.reject("no")));
  await store.change({ input: "" });
  expect([store.failure.value, store.isBusy.value]).toEqual(["no", false]);
  await store.change({ input: "01" });
  expect(store.failure.value).toBeUndefined();
});

test("a file is raw bytes, and text only on request", async () => {
  const store = await newStore();
  await openFile(store, new File([Buffer.from("\ufeff[7]\r\n", "utf16le")], "log.txt"));
  expect(store.setup.value.input).toBe("ff fe 5b 00 37 00 5d 00 0d 00 0a 00");
  await press(store, "Read it as text");
  expect(store.json.value).toContain('"a": 7');
});

test("a file that cannot be taken changes nothing", async () => {
  const store = await newStore();
  const before = store.setup.value;
  await openFile(store, new File([new Uint8Array(2 ** 21 + 1)], "big.bin"));
  expect(store.notice.value.text).toMatch(/^big.bin was not opened: the playground takes at most 2 MiB/);
  await openFile(store, new File([Uint8Array.of(0xc3, 0x28)], "bad.rs"));
  expect(store.notice.value.text).toBe("bad.rs was not opened: it is not UTF-8 or UTF-16 text.");
  expect(store.setup.value).toBe(before);
});
