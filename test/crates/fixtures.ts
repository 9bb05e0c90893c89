import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formats } from "@bytetrail/core";
import { type Crate, generate, memoryFiles, openCrate } from "@bytetrail/rust";
import { stringify } from "smol-toml";
import type { Shown } from "./debug-text.js";
import { FORMAT_LIBRARIES, type Libraries } from "./libraries.js";
import { type Dependencies, Project } from "./project.js";
import { type Findings, type Module, verify } from "./verify.js";
import { flattened, type WireShapes } from "./wire-shapes.js";

const FIXTURES = fileURLToPath(new URL("../../packages/rust/test/fixtures", import.meta.url));

interface Group extends Libraries {
  readonly name: string;
  has(fixture: string): boolean;
  /** Whether the generator is told the versions of the dependencies, which a lone file does not give. */
  readonly hasManifest?: boolean;
}

/** glam prints a mask as the bits of its lanes. */
const lanes: WireShapes[string] = (shown) =>
  "items" in shown ? { ...shown, items: shown.items.map(lane) } : shown;
const lane = (shown: Shown): Shown => ({
  kind: "atom",
  text: String("text" in shown && shown.text !== "0x0"),
});

const WIRE_SHAPES: WireShapes = Object.fromEntries([
  ...["BVec2", "BVec3", "BVec4", "BVec3A", "BVec4A"].map((name) => [name, lanes]),
  ...["column", "row", "long", "wide", "axis", "normal"].map((field) => [`Vectors.${field}`, flattened]),
]);

/** Anchor brings its own Borsh, and Ed25519's signature changed with version 3, so those are built apart. */
export const FIXTURE_GROUPS: readonly Group[] = [
  {
    name: "fixtures",
    has: (fixture) => !/^(?:anchor|refused-|ed25519|signature)/.test(fixture),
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
      glam: { version: "0.34", features: ["serde"] },
      nalgebra: { version: "0.35", features: ["serde-serialize", "std"], "default-features": false },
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
  ...["2", "3"].map((version) => ({
    name: `ed25519-${version}-fixtures`,
    has: (fixture: string) => fixture === "signature" || fixture === "ed25519",
    hasManifest: true,
    features: ["postcard"],
    dependencies: {
      ...FORMAT_LIBRARIES.postcard,
      serde: { version: "1", features: ["derive"] },
      "ed25519-dalek": { version, features: ["serde"] },
    },
  })),
];

/** Compiles the generator's fixtures with the real derives, and checks them in every format that they derive. */
export function checkFixtures(group: Group, seed: number): Promise<Findings> {
  const { name, has, hasManifest, features, dependencies } = group;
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
      const text = readFileSync(input, "utf8");
      const { code, types } = generate(hasManifest ? crateOf(text, dependencies) : text, {
        format: formats[format],
      });
      const file = project.write(`${fixture}.${format}.ts`, code);
      modules.push({
        file,
        format,
        types,
        wireShapes: WIRE_SHAPES,
        rustPath: ({ publicPath }) => publicPath?.replace(/^\w+/, rustName),
      });
    }
  }
  return verify(project, modules, seed, items);
}

function crateOf(source: string, dependencies: Dependencies): Crate {
  const manifest = stringify({
    package: { name: "fixture", version: "0.0.0", edition: "2021" },
    dependencies,
  });
  return openCrate(
    memoryFiles({ "/fixture/Cargo.toml": manifest, "/fixture/src/lib.rs": source }),
    "/fixture",
  );
}
