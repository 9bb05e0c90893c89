import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { eventually, file, policy, SERVED, visit } from "./visit.js";

const MARKUP = '</script><img src=x onerror="globalThis.ran=1"><b id=injected>';

async function assertStayedText(page) {
  assert.equal(await page.locator("img[src=x], #injected").count(), 0);
  assert.equal(await page.evaluate("globalThis.ran"), undefined);
}

test("the file carries a policy that allows no eval, no other inline code and no network", () => {
  assert.ok(readFileSync(file, "utf8").includes(`http-equiv="Content-Security-Policy" content="${policy}"`));
  assert.match(policy, /^default-src 'none'; script-src 'sha256-[^' ]+'; style-src 'sha256-[^' ]+';/);
  assert.doesNotMatch(policy, /unsafe|self|http|\*|connect/);
});

const hostile = {
  source: `/// */ ${MARKUP}
#[derive(BorshSerialize, BorshDeserialize)] struct constructor { innerHTML: String }
#[derive(BorshSerialize)] struct Other { #[borsh(serialize_with = r#"${MARKUP}"#)] a: u8 }`,
  type: "constructor",
  format: "borsh",
  input: `[${[MARKUP.length, 0, 0, 0, ...Buffer.from(MARKUP)]}]`,
};

visit("markup in a link's names, comments and strings stays text", { setup: hostile }, async (ui) => {
  await ui.row("innerHTML").click();
  await eventually(ui.selection, /^constructor\.innerHTML = "<\/script><img src=x/);
  await ui.page.locator(".cm-lintRange-error").hover();
  await ui.page.locator(".cm-tooltip-lint").waitFor();
  await assertStayedText(ui.page);

  await ui.tab("TypeScript").click();
  await eventually(() => ui.textIn("Generated TypeScript"), /<b id=injected>/);
  await assertStayedText(ui.page);

  await ui.tab("JSON").click();
  await ui.paste("The value as JSON", '{"<b id=injected>": 1}');
  await eventually(() => ui.page.locator(".draft").textContent(), /unknown field `<b id=injected>`/);
  await ui.paste("Bytes", "<b id=injected>");
  await eventually(ui.verdict, /<b id=injected>/);
  await ui.openFile("<b id=injected>.bin", Buffer.of(1));
  await eventually(ui.notice, /^Opened <b id=injected>\.bin as 1 raw byte\./);
  await assertStayedText(ui.page);
});

visit(
  "markup as a link's type or draft stays text",
  { setup: { type: MARKUP, draft: MARKUP, tab: "json" } },
  async (ui) => {
    assert.equal(await ui.textIn("The value as JSON"), MARKUP);
    assert.equal(await ui.choice("Type").inputValue(), "User");
    await assertStayedText(ui.page);
  },
);

visit(
  "a damaged link or a bomb is named, and takes nothing away",
  {},
  async ({ page, paste, notice, textIn }) => {
    await paste("Bytes", "01 02");
    await eventually(() => page.url(), /#v1\./);
    const whole = page.url();
    for (const [address, message] of [
      [whole.slice(0, -9), /^This link is damaged or cut short/],
      [`${SERVED}#v1.${deflateSync(Buffer.alloc(2 ** 28)).toString("base64url")}`, /more than 8 MiB/],
      [`${SERVED}#${MARKUP}`, /^This link is damaged/],
    ]) {
      await page.goto(address);
      await eventually(notice, message);
      assert.equal(await textIn("Bytes"), "01 02");
    }
    await page.goto("about:blank");
    await page.goto(whole.slice(0, -9));
    await eventually(notice, /^This link is damaged/);
    assert.equal(await textIn("Bytes"), "7b 00 00 00 0b 61 6c");
  },
);
