import { afterEach, expect, test, vi } from "vitest";
import {
  BudgetedReader,
  bool,
  configure,
  fromBytes,
  lazy,
  ok,
  option,
  postcard,
  readFields,
  refine,
  SliceReader,
  string,
  struct,
  toBytes,
  transform,
  u8,
  vec,
  writeFields,
} from "../src/index.js";
import { jit } from "../src/schema/engine.js";
import { hex } from "./support.js";

const { warmUp } = jit;
afterEach(() => {
  jit.warmUp = warmUp;
  configure({ jit: true });
  vi.unstubAllGlobals();
});

/** A codec that notes whether generated code is what runs it. */
function probe() {
  const runs = [];
  const noted = () => runs.push(/(decode|encode)_probe/.test(new Error().stack));
  return { runs, codec: struct("probe", { x: refine(u8, noted, "unused") }) };
}

test("a codec is interpreted at first, and compiled once it is hot, for each format", () => {
  const { runs, codec } = probe();
  for (let call = 0; call < 100; call++) codec.fromBytes(hex("01"));
  codec.fromBytes(hex("01"), { format: postcard });
  expect([runs[0], runs[99], runs[100]]).toEqual([false, true, true]);
});

test("generated code serves toBytes, budgets, and a layout inside a class", () => {
  jit.warmUp = 0;
  const { runs, codec } = probe();
  codec.toBytes({ x: 1 });
  codec.fromBytes(hex("01 00"), { budget: 1 });
  new BudgetedReader(new SliceReader(hex("01")), 1).read(codec);
  fromBytes({ readFrom: (source) => codec.readFrom(source) }, hex("01"));
  expect(runs).toEqual([true, true, true, true]);
});

test("the fields of a class follow the engine that is chosen, in each format", () => {
  jit.warmUp = 0;
  const { runs, codec } = probe();
  const type = { readFrom: (source) => readFields(source, "class", (from) => from.field("a", codec)) };
  const value = {
    writeInto: (target) => writeFields(target, "class", (to) => to.field("a", codec, { x: 1 })),
  };
  for (const enabled of [true, false, true]) {
    configure({ jit: enabled });
    for (const options of [{}, {}, postcard, postcard]) fromBytes(type, toBytes(value, options), options);
    expect(runs.splice(0)).toEqual(Array(8).fill(enabled));
  }
});

test("a writer with no window leaves generated code to those that have one", () => {
  jit.warmUp = 0;
  const { runs, codec } = probe();
  codec.serializedSize({ x: 1 });
  codec.toBytes({ x: 1 });
  expect(runs).toEqual([false, true]);
});

test("jit: false interprets, and never tries to generate code", () => {
  const generate = vi.fn();
  configure({ jit: false });
  vi.stubGlobal("Function", generate);
  const { runs, codec } = probe();
  for (let call = 0; call < 1000; call++) codec.fromBytes(codec.toBytes({ x: 1 }));
  expect([runs.length, runs.includes(true), generate.mock.calls.length]).toEqual([2000, false, 0]);
});

test.each([true, false])(
  "with jit: %s, a callback runs once a value, however deep the failure",
  (enabled) => {
    jit.warmUp = 0;
    configure({ jit: enabled });
    const from = vi.fn(ok);
    const into = vi.fn((value) => value);
    const node = struct("node", {
      mark: transform(string, { from, into }),
      next: vec(lazy(() => node)),
      end: option(bool),
    });
    expect(node.fromBytes(hex(`${"01 03".repeat(199)} 01 01 07`)).error.path).toHaveLength(399);
    expect(from).toHaveBeenCalledTimes(200);

    let value = { mark: "", next: [], end: 7 };
    for (let level = 1; level < 200; level++) value = { mark: "x".repeat(500), next: [value], end: null };
    expect(node.tryToBytes(value).error.path).toHaveLength(399);
    expect(into).toHaveBeenCalledTimes(200);
  },
);

// Last, since a refusal of eval is remembered.
test.each([SyntaxError, EvalError])(
  "when code generation begins to fail with %o, the interpreter takes over",
  (Failure) => {
    jit.warmUp = 0;
    const early = probe();
    early.codec.fromBytes(hex("01"));
    vi.stubGlobal("Function", function refuse() {
      throw new Failure("Code generation from strings disallowed");
    });
    const late = probe();
    expect([early, late].map(({ codec }) => codec.fromBytes(codec.toBytes({ x: 1 })).value)).toEqual([
      { x: 1 },
      { x: 1 },
    ]);
    expect([early.runs, late.runs]).toEqual([
      [true, false, true],
      [false, false],
    ]);
  },
);
