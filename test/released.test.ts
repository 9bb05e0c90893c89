// Codecs, classes, formats, readers and errors from the first release, mixed with today's.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import * as now from "../packages/core/src/index.js";
import { explain, fromJson, toJson } from "../packages/core/src/inspect/index.js";
import { errorOf, expectWire, hex, refusalOf } from "../packages/core/test/support.js";
import { User } from "../packages/user/src/index.js";
import { ROOT } from "./support.js";

const RELEASE = "dad3341";

const folder = mkdtempSync(join(tmpdir(), "bytetrail-released-"));
afterAll(() => rmSync(folder, { recursive: true }));

const archive = execFileSync("git", ["archive", RELEASE, "packages/core", "packages/user", "tsconfig.json"], {
  cwd: ROOT,
});
execFileSync("tar", ["-x"], { cwd: folder, input: archive });
writeFileSync(
  join(folder, "all.ts"),
  ["core/src/index", "core/src/inspect/index", "user/src/index"]
    .map((path) => `export * from "./packages/${path}.ts";`)
    .join("\n"),
);
const outfile = join(folder, "all.mjs");
buildSync({
  entryPoints: [join(folder, "all.ts")],
  tsconfig: join(folder, "tsconfig.json"),
  nodePaths: [join(ROOT, "node_modules")],
  bundle: true,
  format: "esm",
  outfile,
});
const then = await import(outfile);

/** One type that uses every released combinator. `outer` builds the struct, and `inner` its fields. */
function everything(outer, inner) {
  const { u8, u16, string } = inner;
  const list = inner.struct("list", { next: inner.option(inner.lazy(() => list)) });
  return outer.struct("all", {
    index: outer.map(inner.tuple(u16, inner.sized(string)), inner.set(inner.char)),
    choice: inner.enumeration("choice", { A: inner.unit, B: inner.vec(inner.f32) }),
    checked: inner.refine(
      inner.transform(inner.i64, { from: inner.ok, into: (value) => value }),
      Boolean,
      "zero",
    ),
    evolved: inner.versioned("evolved", { 2: inner.array(u8, 1) }),
    list,
  });
}

const value = {
  index: new Map([[[300, "a"], new Set(["é"])]]),
  choice: { tag: "B", value: [1] },
  checked: -2n,
  evolved: [7],
  list: { next: { next: null } },
};

describe.each(["winter", "postcard", "bincode1", "bincode2"])("in %s", (name) => {
  const released = everything(then, then);
  const bytes = released.toBytes(value, { format: then[name] });
  const mixes = [
    ["a released codec in today's", everything(now, then), now[name]],
    ["a released format", everything(now, now), then[name]],
  ];

  test.each(mixes)("%s gives the same bytes, errors, JSON and dump", (_, codec, format) => {
    const [options, before] = [{ format }, { format: then[name] }];
    for (let call = 0; call < 100; call++) expect(codec.toBytes(value, options)).toEqual(bytes);
    expectWire(codec, value, Buffer.from(bytes).toString("hex"), options);
    for (let length = 0; length < bytes.length; length++) {
      const cut = bytes.subarray(0, length);
      expect(errorOf(codec, cut, options).toJSON()).toEqual(released.fromBytes(cut, before).error.toJSON());
    }
    const wrong = { ...value, evolved: [256] };
    expect(refusalOf(codec, wrong, options).message).toBe(released.tryToBytes(wrong, before).error.message);
    expect(toJson(codec, value, { indent: 2 })).toBe(then.toJson(released, value, { indent: 2 }));
    expect(fromJson(codec, then.toJson(released, value)).value).toEqual(value);
    expect(explain(codec, bytes, options)).toBe(then.explain(released, bytes, before));
  });

  test("today's codec works in a released one, and on its readers and writers", () => {
    const codec = then.sized(then.vec(everything(now, now)));
    const options = { format: now[name] };
    expect(codec.fromBytes(codec.toBytes([value], options), options).value).toEqual([value]);
    const writer = new then.VecWriter(options);
    everything(now, now).writeInto(writer, value);
    expect(writer.toBytes()).toEqual(bytes);
    expect(everything(now, now).readFrom(new then.SliceReader(bytes, options)).value).toEqual(value);
  });
});

test("a released class and its instances are today's", () => {
  const fields = { id: 1, username: "a", active: true, preferences: null };
  expectWire(now.vec(then.User), [new then.User(fields)], "03 01000000 0361 01 00");
  expect(now.vec(User).toBytes([new then.User(fields)])).toEqual(hex("03 01000000 0361 01 00"));
  expect(toJson(then.User, new then.User(fields))).toBe(JSON.stringify(fields));
});

test("a released error joins today's chain", () => {
  const refuses = { readFrom: () => then.err(then.DeserializationError.missingField("x").inField("inner")) };
  const error = errorOf(now.struct("outer", { field: refuses }), "");
  expect(error).toBeInstanceOf(now.DeserializationError);
  expect([error.kind, error.message]).toEqual([
    "MissingField",
    "failed to deserialize outer → field → inner → missing field `x`",
  ]);
});
