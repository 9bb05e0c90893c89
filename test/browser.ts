// Core, User and Merkle in headless Chromium, found on PATH or in CHROMIUM: npm run test:browser
import assert from "node:assert/strict";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { buildSync } from "esbuild";
import { vec } from "../packages/core/src/index.js";
import { User } from "../packages/user/src/index.js";
import { launchChromium } from "./browsers.js";
import { COMMITTED, readLines } from "./interop/verdicts.js";
import { projectWithBuiltPackages, read } from "./support.js";

const folder = projectWithBuiltPackages();
const script = buildSync({
  stdin: { contents: read("test/browser-page.js"), resolveDir: folder },
  bundle: true,
  format: "esm",
  write: false,
  tsconfigRaw: {},
}).outputFiles[0].text;
rmSync(folder, { recursive: true });

const users = Array.from(
  { length: 3000 },
  (_, id) => new User({ id, username: "\ufeffé語".repeat(id % 40), active: true }),
);
// Without the vec's two-byte length, and cut inside the last record.
const records = vec(User).toBytes(users).subarray(2, -1);
const trees = Object.fromEntries(
  ["rpo256", "poseidon2"].map((name) => [name, readLines(COMMITTED, name).filter((row) => row.updates)[3]]),
);

const server = createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, "http://localhost");
  if (pathname === "/page.js") return response.setHeader("content-type", "text/javascript").end(script);
  if (pathname === "/trees") return response.end(JSON.stringify(trees));
  if (pathname === "/users") {
    for (let at = 0; at < records.length; at += 30_001) {
      response.write(records.subarray(at, at + 30_001));
      await sleep(2);
    }
    return response.end();
  }
  if (searchParams.has("csp")) response.setHeader("content-security-policy", "default-src 'self'");
  response
    .setHeader("content-type", "text/html")
    .end('<!doctype html><script type="module" src="/page.js"></script>');
}).listen(0, "127.0.0.1");
await once(server, "listening");

const browser = await launchChromium();
try {
  // Violations are those of eval. WebAssembly is tried, and refused, once for each hasher.
  for (const [query, compiled, violations] of [
    ["", true, 0],
    ["csp", false, 1],
    ["csp&interpret", false, 0],
  ]) {
    const page = await browser.newPage();
    const reported = new Promise((resolve, reject) => {
      page.on("console", (message) => message.type() === "info" && resolve(JSON.parse(message.text())));
      page.on("pageerror", reject);
      setTimeout(reject, 60_000, new Error("the page reported nothing")).unref();
    });
    await page.goto(`http://127.0.0.1:${server.address().port}/?${query}`);
    assert.deepEqual(await reported, {
      alice: "7b0000000b616c69636501012a00",
      streamed: 2999,
      piped: 2999,
      error: "failed to deserialize record[2999] → preferences → unexpected EOF",
      refusals: ["InvalidUtf8", "InvalidValue"],
      roots: Object.values(trees).map(({ root }) => `0x${root}`),
      explained: true,
      compiled,
      violations,
    });
    console.log(`Chromium ${browser.version()} passes ${query ? `with ?${query}` : "plainly"}`);
  }
} finally {
  await browser.close();
  server.close();
}
