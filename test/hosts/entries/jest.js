import { everywhere, report } from "../suite/index.js";

test("the suite runs under jsdom", async () => {
  expect(navigator.userAgent).toContain("jsdom");
  process.stdout.write(`${await report(everywhere)}\n`);
}, 300_000);
