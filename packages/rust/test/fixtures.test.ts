import { existsSync } from "node:fs";
import { generate } from "@bytetrail/rust";
import { describe, expect, test } from "vitest";
import { fixtures } from "./fixtures.js";

describe.each(fixtures)("$title", ({ source, format, modulePath }) => {
  test("is what its input gives", async () => {
    const { code, refusals } = generate(source, { format });
    await expect(code).toMatchFileSnapshot(modulePath);
    const refusedPath = modulePath.replace(/\.ts$/, ".refused.txt");
    const lines = refusals.map(({ message }) => `${message}\n`).join("");
    if (modulePath.includes("refused-") || existsSync(refusedPath))
      await expect(lines).toMatchFileSnapshot(refusedPath);
    else expect(lines).toBe("");
  });
});
