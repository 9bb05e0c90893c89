import assert from "node:assert/strict";
import { eventually, FROM_DISK, visit } from "./visit.js";

const JSON_EDITOR = "The value as JSON";
const POINT = { source: "struct Point { x: u8, y: u16 }", format: "borsh", input: "[1, 2, 0]", tab: "json" };
const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());

visit("an edit of the JSON gives new bytes, which Undo takes back", { setup: POINT }, async (ui) => {
  assert.deepEqual(JSON.parse(await ui.textIn(JSON_EDITOR)), { x: 1, y: 2 });
  await ui.paste(JSON_EDITOR, '{"x": 9,   "y": 258}');
  await eventually(() => ui.textIn("Bytes"), "09 02 01");
  assert.deepEqual(await ui.page.getByRole("gridcell").allTextContents(), ["09", "02", "01"]);
  assert.equal(await ui.textIn(JSON_EDITOR), '{"x": 9,   "y": 258}');
  await ui.editor("Bytes").press("ControlOrMeta+z");
  await eventually(() => ui.textIn("Bytes"), "[1, 2, 0]");
});

visit("JSON typed key by key, over a selection, arrives whole", { setup: POINT }, async (ui) => {
  await ui.editor(JSON_EDITOR).press("ControlOrMeta+a");
  await ui.page.keyboard.type('{"x": 25, "y": 1}');
  await eventually(() => ui.textIn("Bytes"), "19 01 00");
  assert.equal(await ui.textIn(JSON_EDITOR), '{"x": 25, "y": 1}');
});

visit("wrong JSON is kept through tabs, changes and a reload", { setup: POINT }, async (ui) => {
  const draft = '{"x": 300, "y": 0}';
  await ui.paste(JSON_EDITOR, draft);
  await eventually(() => ui.page.locator(".json .cm-lintRange-error").textContent(), "300");
  assert.equal(await ui.textIn("Bytes"), POINT.input);

  await ui.tab("Values").click();
  await ui.paste("Rust source or IDL", "struct Point { x: u16, y: u8 }");
  await ui.tab("JSON").click();
  await ui.button("Copy link").click();
  await ui.button("Copied").waitFor();
  await eventually(() => ui.page.url(), await clipboardOf(ui.page));
  await ui.page.reload();
  await eventually(() => ui.textIn(JSON_EDITOR), draft);
  await ui.button("Apply").click();
  await eventually(() => ui.textIn("Bytes"), "2c 01 00");
});

visit("a syntax error in the JSON is underlined", { setup: POINT }, async (ui) => {
  await ui.paste(JSON_EDITOR, '{"x": 1,\n "y" 25}');
  await eventually(() => ui.page.locator(".json .cm-lintRange-error").allTextContents(), ["25"]);
});

visit("an example can be undone", { setup: POINT }, async ({ choice, button, textIn, verdict }) => {
  await choice("Example").selectOption("A COBS line");
  await eventually(verdict, /as Report/);
  await button("Undo").click();
  await eventually(() => textIn("Rust source or IDL"), POINT.source);
});

visit("the TypeScript can be copied, and not edited", { address: FROM_DISK }, async (ui) => {
  await ui.tab("TypeScript").click();
  await ui.editor("Generated TypeScript").press("x");
  await ui.button("Copy module").click();
  await eventually(() => clipboardOf(ui.page), /export const User\b/);
  assert.equal(await clipboardOf(ui.page), await ui.textIn("Generated TypeScript"));
});
