import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { buildPlayground } from "../build.js";
import { EXAMPLES } from "../src/state/examples.js";
import { toFragment } from "../src/state/link.js";
import { BROWSERS } from "./profiles.js";

const PATIENCE_MS = 60_000;

export const { file, policy } = buildPlayground();

const POLICIES = { "/": policy, "/no-workers": policy.replace("worker-src blob:", "worker-src 'none'") };
const server = createServer(({ url }, response) => {
  if (!(url in POLICIES)) return response.writeHead(404).end();
  response.writeHead(200, { "content-type": "text/html", "content-security-policy": POLICIES[url] });
  response.end(readFileSync(file));
}).listen(0, "127.0.0.1");
await once(server, "listening");

export const FROM_DISK = pathToFileURL(file).href;
export const SERVED = `http://127.0.0.1:${server.address().port}/`;

after(() => server.close());

/** Waits until `read` gives `expected`, or text that it matches. */
export async function eventually(read, expected) {
  const compare = expected instanceof RegExp ? assert.match : assert.deepEqual;
  for (const end = Date.now() + PATIENCE_MS; ; await sleep(25)) {
    try {
      return compare(await read(), expected);
    } catch (difference) {
      if (Date.now() > end) throw difference;
    }
  }
}

/** The page's parts, found by their roles and labels as a screen reader finds them. */
function partsOf(page) {
  const named = (role, name) => page.getByRole(role, { name, exact: true });
  const editor = (name) => named("textbox", name);
  return {
    page,
    editor,
    button: (name) => named("button", name),
    choice: (name) => named("combobox", name),
    tab: (name) => page.getByRole("tab", { name }),
    byte: (offset) => page.locator(`#byte-${offset}`),
    row: (name) => page.getByRole("treeitem").filter({ has: page.getByText(name, { exact: true }) }),
    verdict: () => named("status", "Verdict").textContent(),
    selection: () => named("status", "Selection").textContent(),
    notice: () => named("complementary", "Notice").textContent(),
    textIn: async (name) => (await editor(name).locator(".cm-line").allTextContents()).join("\n"),
    /** The offsets of the drawn bytes that match a CSS selector. */
    offsets: (selector) =>
      page
        .locator(`.byte${selector}`)
        .evaluateAll((cells) => cells.map((cell) => Number(cell.dataset.offset))),
    async paste(name, text) {
      await editor(name).press("ControlOrMeta+a");
      await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      await page.keyboard.press("ControlOrMeta+v");
    },
    openFile: (name, buffer) =>
      page.locator("input[type=file]").setInputFiles({ name, buffer, mimeType: "application/octet-stream" }),
  };
}

/**
 * A test in a new profile of each browser, side by side. `setup` is opened by a link, and the rest of `options` is the
 * profile's. Every test also fails on an error, a request or a violation of the policy.
 */
export function visit(name, options, use) {
  test(name, { concurrency: true }, (parent) =>
    Promise.all(
      BROWSERS.map(({ browser, newProfile, skip }) =>
        parent.test(`in ${browser}`, { skip }, () => visitIn(newProfile, options, use)),
      ),
    ),
  );
}

async function visitIn(newProfile, { address = SERVED, setup, violations = [], ...options }, use) {
  const context = await newProfile({ viewport: { width: 1280, height: 800 }, ...options });
  const seen = { errors: [], requests: [], violations: [] };
  try {
    context.setDefaultTimeout(PATIENCE_MS);
    context.on("weberror", (event) => {
      const { message } = event.error();
      // Firefox also reports a violation as an error.
      if (!violations.some((directive) => message.includes(`(${directive})`))) seen.errors.push(message);
    });
    context.on("request", (request) => {
      if (request.url() !== address && !request.url().startsWith("blob:")) seen.requests.push(request.url());
    });
    await context.exposeFunction("reportViolation", (directive) => seen.violations.push(directive));
    await context.addInitScript(
      'addEventListener("securitypolicyviolation", (event) => reportViolation(event.effectiveDirective))',
    );
    const page = await context.newPage();
    // The worker's violations reach only the console.
    page.on("console", (message) => {
      if (message.type() === "error" && violations.length === 0) seen.errors.push(message.text());
    });
    await page.goto(setup ? `${address}#${await toFragment({ ...EXAMPLES[0].setup, ...setup })}` : address);
    await page.locator('[aria-busy="false"]').waitFor();
    await use(partsOf(page));
    assert.deepEqual(seen, { errors: [], requests: [], violations });
  } finally {
    await context.close();
  }
}
