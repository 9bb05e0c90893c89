import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT, read } from "./support.js";

const ENTRIES = [
  "index",
  "inspect",
  "node",
  "testing",
  "user",
  "merkle",
  "miden",
  "std",
  "rust",
  "rust-node",
];
const fileOf = (entry) => join(ROOT, `dist/${entry}.d.ts`);

const program = ts.createProgram(ENTRIES.map(fileOf), { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exportsOf = (entry) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
const isOurs = (node) => !node.getSourceFile().fileName.includes("node_modules");

test("the public API is the reported one (after a deliberate change: npx vitest run api --update)", async () => {
  const seen = new Set(ENTRIES.flatMap(exportsOf).map(resolved));
  const reached = [];
  const follow = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const target = symbol && resolved(symbol);
    const isNamedType =
      target && target.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
    if (isNamedType && !seen.has(target) && isOurs(target.declarations[0])) {
      seen.add(target);
      reached.push(target);
    }
    node.forEachChild(follow);
  };
  const print = (symbol) => {
    const { declarations } = resolved(symbol);
    if (!isOurs(declarations[0])) return `${symbol.name} (from neverthrow)`;
    declarations.forEach(follow);
    return declarations
      .map((node) =>
        printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^declare /, ""),
      )
      .join("\n");
  };

  const lines = ENTRIES.flatMap((entry) => [
    `\n# bytetrail${entry === "index" ? "" : `/${entry.replace("-", "/")}`}\n`,
    ...exportsOf(entry).map(print),
  ]);
  lines.push("\n# Not exported, but seen in the above\n");
  for (const symbol of reached) lines.push(print(symbol));
  await expect(`${lines.join("\n").trim()}\n`).toMatchFileSnapshot("api-report.txt");
});

test("the reference names every export", () => {
  const reference = read("docs/api.md");
  expect(
    ENTRIES.flatMap(exportsOf)
      .map(({ name }) => name)
      .filter((name) => !new RegExp(`\`(new )?${name}\\b`).test(reference)),
  ).toEqual([]);
});

test.each(ENTRIES)("the classes and functions of %s keep their names when built", async (entry) => {
  const path = join(ROOT, `dist/${entry}`);
  for (const built of [await import(`${path}.js`), createRequire(import.meta.url)(`${path}.cjs`)]) {
    const functions = Object.entries(built).filter(([, value]) => typeof value === "function");
    expect(functions.map(([, { name }]) => name)).toEqual(functions.map(([name]) => name));
  }
});
