import { expect, test } from "vitest";
import { tryEdits } from "./trial.js";

test("after a random edit, safe means that old values read back with their meaning, and a break is shown", () => {
  const tally = tryEdits(1500);
  const breaks = Object.entries(tally).filter(([outcome]) => outcome.startsWith("breaking"));
  const shown = tally["breaking, as its example shows"] / breaks.reduce((sum, [, count]) => sum + count, 0);
  expect(Math.min(tally.safe, tally["safe, with a note"])).toBeGreaterThan(200);
  expect(shown).toBeGreaterThan(0.97);
});
