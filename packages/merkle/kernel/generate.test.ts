import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate, TARGET } from "./generate.js";

test("the committed kernel and constants are what their sources give", async () => {
  expect(readFileSync(TARGET, "utf8")).toBe(await generate());
});
