// The built `bytetrail/testing`, with fast-check and without.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { projectWithBuiltPackages, ROOT } from "./support.js";

/** The package is a copy, since a link would lead to the checkout's fast-check. */
function projectWithoutFastCheck() {
  const folder = mkdtempSync(join(tmpdir(), "bytetrail-bare-"));
  for (const name of ["package.json", "dist"])
    cpSync(join(ROOT, name), join(folder, "node_modules/bytetrail", name), { recursive: true });
  for (const name of Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).dependencies)) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), link, "junction");
  }
  return folder;
}

const bare = projectWithoutFastCheck();
const full = projectWithBuiltPackages();
afterAll(() => {
  for (const folder of [bare, full]) rmSync(folder, { recursive: true });
});

/** Type-checks `code`, declarations included, and gives what it prints as ESM and as CommonJS. */
function outputsOf(folder, code) {
  const files = ["main.mts", "main.cts"].map((name) => join(folder, name));
  for (const file of files) writeFileSync(file, code);
  const settings = {
    strict: true,
    module: "nodenext",
    target: "es2022",
    types: [],
    skipDefaultLibCheck: true,
  };
  const program = ts.createProgram(files, ts.convertCompilerOptionsFromJson(settings, folder).options);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}))).toBe("");
  program.emit();
  return ["main.mjs", "main.cjs"].map((file) =>
    execFileSync(process.execPath, [file], { cwd: folder, encoding: "utf8", env: {} }),
  );
}

const WITHOUT = `
  import { u8, vec } from "bytetrail";
  import { arbitraryOf, verify } from "bytetrail/testing";

  verify(vec(u8), [[1, 2]]);
  for (const run of [() => verify(u8, [256]), () => arbitraryOf(u8)]) {
    try {
      run();
    } catch (error) {
      console.log((error as Error).message);
    }
  }`;
const REFUSED = "value 0: writing fails: invalid value: 256, expected u8 (0 to 255)";

test("without fast-check, verify type-checks and runs, and arbitraryOf says what to install", () => {
  const output = `${REFUSED}\narbitraryOf needs fast-check: install it with npm install --save-dev fast-check\n`;
  expect(outputsOf(bare, WITHOUT)).toEqual([output, output]);
});

test("verify runs in a bundle for browsers", () => {
  const { outputFiles, warnings } = buildSync({
    stdin: { contents: WITHOUT, loader: "ts", resolveDir: bare },
    bundle: true,
    platform: "browser",
    write: false,
  });
  const lines = [];
  runInNewContext(outputFiles[0].text, { console: { log: (line) => lines.push(line) }, performance });
  expect([warnings, lines]).toEqual([
    [],
    [REFUSED, "arbitraryOf loads fast-check with require: install it, and run in Node 20.16, 22.3 or later"],
  ]);
});

test("an arbitrary works with the fast-check that is imported, and with the one that is required", () => {
  const code = `
    import { u32, vec } from "bytetrail";
    import { arbitraryOf } from "bytetrail/testing";
    import * as fc from "fast-check";

    const lists: fc.Arbitrary<number[]> = arbitraryOf(vec(u32));
    // @ts-expect-error It is typed by the codec.
    const wrong: fc.Arbitrary<string> = lists;
    const cases = fc.record({ most: lists.map((list) => Math.max(...list)), flag: fc.boolean() });
    const { counterexample } = fc.check(fc.property(cases, ({ most }) => most < 1000), { seed: 1 });
    console.log(JSON.stringify(counterexample));`;
  const output = '[{"most":1000,"flag":false}]\n';
  expect(outputsOf(full, code)).toEqual([output, output]);
});
