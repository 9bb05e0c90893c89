// Prints the fingerprint of each type of some crates that has a ready-made codec, or with --code what is hashed:
// npx tsx packages/rust/test/fingerprint.ts [--code] [--features a,b] <folder>…
import { parseArgs } from "node:util";
import { codeOf, fingerprintOf } from "../src/names/fingerprint.js";
import { ModuleTree } from "../src/names/tree.js";
import { readCrate } from "../src/node/index.js";
import { formOf, rowOf } from "../src/rules/ready-made.js";

const { values, positionals } = parseArgs({
  options: { code: { type: "boolean" }, features: { type: "string" } },
  allowPositionals: true,
});

for (const folder of positionals) {
  const crate = readCrate(folder, { features: values.features?.split(",") });
  const definitions = new ModuleTree(crate).modules().flatMap(({ contents }) => contents.definitions);
  for (const definition of definitions) {
    const row = rowOf(definition);
    if (!row) continue;
    const verdict = formOf(row, definition) ? "checked" : "unchecked";
    console.log(crate.name, crate.version, row.name, fingerprintOf(definition, row.code), verdict);
    // A statement to a line, for diff.
    if (values.code) console.log(codeOf(definition, row.code).replace(/ ([;{}]) /g, " $1\n"));
  }
}
