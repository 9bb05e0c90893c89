import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { eventually, visit } from "./visit.js";

const COUNT = 2 ** 20;
const FLAGS = { source: "struct Flags { flags: Vec<bool>, last: u8 }", format: "borsh", input: "" };

function flags() {
  const bytes = Buffer.alloc(4 + COUNT + 1, 1);
  bytes.writeUInt32LE(COUNT);
  return bytes;
}

/** Playwright's locators also look inside the editors' shadow roots. */
async function assertFewElements(page) {
  const count = await page.locator("*").count();
  assert.ok(count < 3000, `${count} elements`);
}

async function assertInView(element) {
  await eventually(
    () =>
      element.evaluate((own) => {
        const { x, y, width, height } = own.getBoundingClientRect();
        return own.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      }),
    true,
  );
}

visit("of a million values, only those in view are drawn", { setup: FLAGS }, async (ui) => {
  await ui.openFile("flags.bin", flags());
  await eventually(ui.verdict, /^Read 1,048,581 bytes as Flags/);
  await ui.page.getByRole("grid").press("End");
  await ui.page.getByRole("grid").press("ArrowLeft");
  await eventually(ui.selection, "Flags.flags[1048575] = true 1 byte at offset 1048579");
  await assertInView(ui.row("[1048575]"));
  await assertInView(ui.byte(1048579));
  await assertFewElements(ui.page);

  await ui.page.getByRole("tree").evaluate((tree) => tree.scrollTo(0, tree.scrollHeight / 2));
  await eventually(() => ui.page.getByRole("treeitem").nth(8).textContent(), /^\[524\d{3}\]/);

  await ui.button("Copy link").click();
  await eventually(() => ui.page.url().includes("#v1."), true);
  await ui.page.reload();
  await eventually(ui.verdict, /^Read 1,048,581 bytes as Flags/);

  await ui.tab("JSON").click();
  await eventually(() => ui.textIn("The value as JSON"), /^\{\n {2}"flags": \[\n {4}true,/);
  await assertFewElements(ui.page);
});

visit("a fault deep in a megabyte on one line is brought into view", { setup: FLAGS }, async (ui) => {
  await ui.paste("Bytes", flags().fill(2, 900_004, 900_005).toString("base64"));
  await eventually(ui.verdict, /^failed to deserialize Flags → flags\[900000\] → invalid value: 2/);
  assert.deepEqual(await ui.offsets(".faulty"), [900_004]);
  await assertInView(ui.byte(900_004));
  await assertInView(ui.row("[900000]"));
  await assertFewElements(ui.page);
});

visit("no link is made that one of the browsers could not open", { setup: FLAGS }, async (ui) => {
  await ui.paste("Bytes", randomBytes(900_000).toString("base64"));
  await ui.button("Copy link").click();
  await eventually(ui.notice, /^This is too much for a link/);
});

visit(
  "a length that claims gigabytes is not drawn whole",
  { setup: { ...FLAGS, input: "ff ff ff ff" } },
  async (ui) => {
    assert.match(await ui.verdict(), /needs at least 4,294,967,295 bytes/);
    assert.equal((await ui.offsets(".missing")).length, 64);
  },
);

visit(
  "an edit of a long text is not lost by leaving at once",
  { setup: { ...FLAGS, tab: "json" } },
  async (ui) => {
    await ui.paste("The value as JSON", JSON.stringify({ flags: Array(50_000).fill(true), last: 1 }));
    await ui.page.keyboard.press("Shift+Tab");
    await ui.tab("Values").click();
    await eventually(ui.verdict, /^Read 50,005 bytes as Flags/);
  },
);
