import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import * as core from "../packages/core/src/index.js";
import { expectWire } from "../packages/core/test/support.js";
import { examplesOf, projectWithBuiltPackages, ROOT, read } from "./support.js";

const list = (folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const pages = [
  "README.md",
  ...list("docs").filter((file) => file.endsWith(".md")),
  ...list("packages").map((folder) => `${folder}/README.md`),
];
const examples = pages.flatMap((page) =>
  examplesOf(page).map((example, index) => ({
    ...example,
    // A later example may import one that quotes a file.
    name: example.quotes ? basename(example.quotes, ".ts") : `${page.replace(/\W/g, "-")}-${index + 1}`,
  })),
);

const folder = projectWithBuiltPackages();
afterAll(() => rmSync(folder, { recursive: true }));

/** Codecs whose inferred types must be written into a user's declarations. */
const EXPORTS = `
  import * as b from "bytetrail";
  export const event = b.enumeration("event", { A: b.unit, B: { x: b.option(b.bool) }, C: b.vec(b.bytes) });
  export const all = b.struct("all", { event, flag: b.bool, pair: b.tuple(b.result(b.u8, b.unit)), set: b.set(b.u8) });
  export const listOf = <T>(item: b.Codec<T>) => b.vec(b.option(item));
  export const boxOf = <C extends b.CodecLike>(item: C) => b.struct("box", { item, pair: b.tuple(item, item) });
  export const oneOf = <C extends b.CodecLike>(item: C) => b.enumeration("one", { One: item });
  export const read = <T>(type: b.Deserializable<T>) => b.fromBytes(type, new Uint8Array(0));`;

let diagnostics = "";
beforeAll(() => {
  for (const { name, code } of examples) writeFileSync(join(folder, `${name}.ts`), code);
  writeFileSync(join(folder, "exports.ts"), EXPORTS);
  const [command, idl] = ["dist/bin.js", "test/anchor/market/idl.json"].map((path) => join(ROOT, path));
  execFileSync(process.execPath, [command, "generate", idl, "-o", "market.ts"], {
    cwd: folder,
    stdio: "pipe",
  });
  const settings = {
    strict: true,
    module: "nodenext",
    target: "es2023",
    declaration: true,
    types: ["node"],
    typeRoots: ["node_modules/@types"],
  };
  const program = ts.createProgram(
    ["exports", ...examples.map(({ name }) => name)].map((name) => join(folder, `${name}.ts`)),
    ts.convertCompilerOptionsFromJson(settings, folder).options,
  );
  diagnostics = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}));
  program.emit();
}, 120_000);

test("every example type-checks against the built packages", () => {
  expect(diagnostics).toBe("");
});

test.each(examples)("$name prints what the page shows", ({ name, output }) => {
  expect(
    execFileSync(process.execPath, [`${name}.js`], { cwd: folder, encoding: "utf8", env: { NO_COLOR: "1" } }),
  ).toBe(output);
});

const quotable = [...list("examples"), "examples/traits/packet.ts"].filter((file) => file.endsWith(".ts"));

test.each(quotable)("%s is quoted as it is", (file) => {
  expect(examples.find(({ quotes }) => quotes === file)?.code).toBe(read(file));
});

test("the README's command gives the README's dump", () => {
  const [, input, args, output] = /\$ echo (\w+) \| npx bytetrail (.*)\n([^`]*)```/.exec(read("README.md"));
  expect(() =>
    execFileSync(process.execPath, [join(ROOT, "dist/bin.js"), ...args.split(" ")], {
      input,
      encoding: "utf8",
    }),
  ).toThrow(expect.objectContaining({ status: 1, stdout: output }));
});

test("npm start's job runs", () => {
  const output = execFileSync(process.execPath, [join(ROOT, "examples/start.js")], { encoding: "utf8" });
  expect(output).toContain("wrote 7b0000000b616c69636501012a00");
  expect(output).toContain(
    "failed to deserialize user\n\nCaused by:\n    0: failed to deserialize username\n    1: unexpected EOF",
  );
  expect(output).toContain("failed to deserialize team → members[1] → username → unexpected EOF");
  expect(output).toContain("failed to serialize team → count → invalid value: 300, expected u8 (0 to 255)");
});

test("no page or example unwraps in the way that hides the error", () => {
  const files = [...pages, "examples/start.js", ...quotable];
  expect(files.filter((file) => read(file).includes("_unsafeUnwrap"))).toEqual([]);
});

test("TypeScript names a forgotten writeInto in a few lines", () => {
  const file = join(folder, "forgotten.ts");
  writeFileSync(
    file,
    `import { type ByteReader, ok, vec } from "bytetrail";
    class Point { x = 0; static readFrom(_: ByteReader) { return ok(new Point()); } }
    vec(Point);`,
  );
  const program = ts.createProgram([file], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const [{ messageText }] = program.getSemanticDiagnostics(program.getSourceFile(file));
  const lines = ts.flattenDiagnosticMessageText(messageText, "\n").split("\n");
  expect([lines.length, lines.at(-1).trim()]).toEqual([
    5,
    "Property 'writeInto' is missing in type 'Point' but required in type 'Serializable'.",
  ]);
});

test("the wire page's table of bytes is true", () => {
  const table = /## Boundary bytes.*?\n(\|.*?)\n\n/s.exec(read("docs/wire-formats.md"))[1];
  const [[, , ...formats], , ...rows] = table.split("\n").map((line) =>
    line
      .slice(1, -1)
      .split("|")
      .map((cell) => cell.replaceAll("`", "").trim()),
  );
  const evaluate = (text) => new Function(...Object.keys(core), `return ${text}`)(...Object.values(core));
  expect([formats.length, rows.length > 15]).toEqual([6, true]);
  for (const [type, value, ...cells] of rows) {
    for (const [index, cell] of cells.entries()) {
      const options = { format: core[formats[index]] };
      if (cell === "refused") expect(evaluate(type).tryToBytes(evaluate(value), options).isErr()).toBe(true);
      else
        expectWire(
          evaluate(type),
          evaluate(value),
          cell.replace(/(\w\w)×(\d+)/g, (_, byte, count) => byte.repeat(count)),
          options,
        );
    }
  }
});

const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("the links of %s lead somewhere", (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
