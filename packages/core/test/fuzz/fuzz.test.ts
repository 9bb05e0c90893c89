import { expect, test } from "vitest";
import { fuzz } from "./fuzz.js";

test("the laws hold, and engines, readers and chunkings agree, on random schemas, values and damage", async () => {
  expect(await fuzz({ schemas: 300, seed: 1 })).toBe(9600);
});
