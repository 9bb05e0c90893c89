import { expect, test } from "vitest";
import { hex } from "../../../test/support.js";
import {
  array,
  bytes,
  cobs,
  custom,
  lazy,
  magic,
  ok,
  option,
  readAll,
  sized,
  string,
  struct,
  transform,
  tuple,
  u8,
  vec,
} from "../../index.js";
import { explain, inspect } from "../index.js";

const same = (inner) => transform(inner, { from: ok, into: (value) => value });
const byHand = (inner) =>
  custom("by hand", {
    read: (source) => source.read(inner),
    write: (target, value) => target.write(inner, value),
  });

function leavesOf(root) {
  const leaves = [];
  for (const waiting = [root]; waiting.length > 0; ) {
    const span = waiting.pop();
    if (span.children.length === 0) leaves.push(span);
    waiting.push(...span.children.toReversed());
  }
  return leaves;
}

test.each([
  ["frames", (next) => sized(same(array(magic([7], tuple(next)), 1))), 490],
  ["hand-written types", (next) => byHand(same(same(array(magic([7], tuple(next)), 1)))), 250],
])("a value is shown as deep as it is read, through %s", (_, around, depth) => {
  const node = struct("node", { id: u8, next: option(around(lazy(() => node))) });
  let value = { id: 0, next: null };
  for (let level = 1; level < depth; level++) value = { id: level % 256, next: [[value]] };
  const input = node.toBytes(value);
  expect(node.fromBytes(input).isOk()).toBe(true);

  const { root, error } = inspect(node, input);
  const leaves = leavesOf(root);
  expect(error).toBeUndefined();
  expect(leaves.map(({ start }) => start)).toEqual([0, ...leaves.slice(0, -1).map(({ end }) => end)]);
  expect(leaves.at(-1)).toMatchObject({ value: "None", end: input.length, path: { length: 3 * depth - 2 } });

  input[input.length - 1] = 9;
  expect(inspect(node, input).error.toJSON()).toEqual(node.fromBytes(input).error.toJSON());
  expect(explain(node, input)).toMatch(/ 09 .* tag 9\n +\^\^ invalid value: 9/);
});

test("where the stack ends for fromBytes, it ends for inspect", () => {
  const list = struct("list", { next: option(lazy(() => list)) });
  const { error } = inspect(list, new Uint8Array(100_000).fill(1), { maxDepth: Infinity });
  expect(error.rootCause().message).toBe("nesting exceeds the call stack");
});

test.each([
  [bytes, "03 aa f8ffffff", {}, "BudgetExceeded"],
  [string, "03 61 13 61", { budget: 4 }, "BudgetExceeded"],
  [vec(u8), "13 01", { budget: 4 }, "BudgetExceeded"],
  [cobs(u8), "020100 0501", { recover: true }, "UnexpectedEof"],
])("%#: with many, the error is that of readAll", (type, literal, options, kind) => {
  const expected = [...readAll(type, hex(literal), options)].find((record) => record.isErr()).error;
  expect(expected.kind).toBe(kind);
  expect(inspect(type, hex(literal), { ...options, many: true }).error.toJSON()).toEqual(expected.toJSON());
});
