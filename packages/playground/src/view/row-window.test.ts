import { expect, test } from "vitest";
import { ROW_HEIGHT, scrollTopFor, windowOf } from "./row-window.js";

const height = 20 * ROW_HEIGHT;

test("the rows in view are drawn, with a few to spare", () => {
  expect(windowOf(1000, { scrollTop: 100 * ROW_HEIGHT, height })).toEqual({
    first: 96,
    end: 124,
    top: 96 * ROW_HEIGHT,
    contentHeight: 1000 * ROW_HEIGHT,
  });
});

test("a list that has shrunk under its scroll position is still drawn", () => {
  expect(windowOf(3, { scrollTop: 9000, height })).toMatchObject({ first: 0, end: 3, top: 0 });
});

test("a row in view moves nothing, and the next one moves a row", () => {
  const viewport = { scrollTop: ROW_HEIGHT, height };
  expect([0, 1, 20, 21].map((row) => scrollTopFor(row, 1000, viewport) / ROW_HEIGHT)).toEqual([0, 1, 1, 2]);
});

test.each([0, 1, 1_234_567, 1_999_999])("row %i of two million can be brought into view", (row) => {
  const count = 2_000_000;
  const { contentHeight } = windowOf(count, { scrollTop: 0, height });
  const wanted = scrollTopFor(row, count, { scrollTop: contentHeight / 4, height });
  const scrollTop = Math.min(Math.round(wanted), contentHeight - height);
  const { first, end, top } = windowOf(count, { scrollTop, height });
  const shownAt = Math.round(top + (row - first) * ROW_HEIGHT - scrollTop);
  expect(contentHeight).toBeLessThan(2 ** 22);
  expect(end - first).toBeLessThan(30);
  expect(shownAt).toBeGreaterThanOrEqual(0);
  expect(shownAt).toBeLessThanOrEqual(height - ROW_HEIGHT);
});
