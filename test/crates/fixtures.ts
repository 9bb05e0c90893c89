import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formats } from "@bytetrail/core";
import { generate } from "@bytetrail/rust";
import { FORMAT_LIBRARIES, type Libraries } from "./libraries.js";
import { Project } from "./project.js";
import { type Findings, type Module, verify } from "./verify.js";

const FIXTURES = fileURLToPath(new URL("../../packages/rust/test/fixtures", import.meta.url));

interface Group extends Libraries {
  readonly name: string;
  has(fixture: string): boolean;
}

/** Anchor brings its own Borsh, so its fixtures are built apart. */
export const FIXTURE_GROUPS: readonly Group[] = [
  {
    name: "fixtures",
    has: (fixture) => !/^(?:anchor|refused-)/.test(fixture),
    features: Object.keys(FORMAT_LIBRARIES),
    dependencies: {
      ...Object.assign({}, ...Object.values(FORMAT_LIBRARIES)),
      serde: { version: "1", features: ["derive", "rc"] },
      borsh: { version: "1", features: ["derive", "rc", "bytes", "indexmap"] },
      arrayvec: { version: "0.7", features: ["serde", "borsh"] },
      bitflags: { version: "2", features: ["serde"] },
      bytes: { version: "1", features: ["serde"] },
      chrono: { version: "0.4", features: ["serde", "alloc"], "default-features": false },
      either: { version: "1", features: ["serde"] },
      heapless: { version: "0.9", features: ["serde"] },
      indexmap: { version: "2", features: ["serde"] },
      "serde-big-array": { version: "0.5" },
      serde_bytes: { version: "0.11" },
      serde_repr: { version: "0.1" },
      serde_with: { version: "3" },
      smallvec: { version: "1", features: ["serde", "const_generics"] },
      "solana-pubkey": { version: "4", features: ["serde", "borsh"] },
      "solana-short-vec": { version: "3" },
      uuid: { version: "1", features: ["serde", "borsh"] },
    },
  },
  {
    name: "anchor-fixtures",
    has: (fixture) => fixture.startsWith("anchor"),
    features: ["borsh", "anchor"],
    dependencies: { "anchor-lang": { version: "0.32" } },
  },
];

/** Compiles the generator's fixtures with the real derives, and checks them in every format that they derive. */
export function checkFixtures({ name, has, features, dependencies }: Group, seed: number): Promise<Findings> {
  const project = new Project(name, dependencies, features);
  const items: string[] = [];
  const modules: Module[] = [];
  for (const fixture of readdirSync(FIXTURES).filter(has)) {
    const input = join(FIXTURES, fixture, "input.rs");
    if (!existsSync(input)) continue;
    const rustName = `case_${fixture.replaceAll("-", "_")}`;
    items.push(`#[path = ${JSON.stringify(input)}] pub mod ${rustName};`);
    // Anchor's macros look for the program's id at the root of the crate.
    if (fixture === "anchor") items.push(`pub use ${rustName}::ID;`);
    for (const format of features.filter((feature) => feature in formats)) {
      const { code, types } = generate(readFileSync(input, "utf8"), { format: formats[format] });
      const file = project.write(`${fixture}.${format}.ts`, code);
      modules.push({
        file,
        format,
        types,
        rustPath: ({ publicPath }) => publicPath?.replace(/^crate/, rustName),
      });
    }
  }
  return verify(project, modules, seed, items);
}
