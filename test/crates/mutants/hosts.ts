import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { stringify } from "smol-toml";
import { fetchCrate } from "../crate.js";
import { FORMAT_LIBRARIES } from "../libraries.js";
import { publicCopy } from "../public-copy.js";
import { WINTERFELL } from "../subject-shapes.js";
import type { WireShapes } from "../wire-shapes.js";
import { writeFiles } from "./files.js";
import type { Format } from "./regions.js";

const FIXTURES = fileURLToPath(new URL("../../../packages/rust/test/fixtures", import.meta.url));

/** A crate whose impls are mutated. */
export interface Host {
  readonly name: string;
  readonly version: string;
  readonly format: Format;
  /** The types to mutate, by the file that has them and their impls. Such a file has no modules in other files. */
  readonly types: Readonly<Record<string, readonly string[]>>;
  /** Takes out of a file what does not compile in a copy of it. */
  detach?(source: string): string;
  readonly features?: readonly string[];
  readonly wireShapes?: WireShapes;
  /** Puts the crate into an empty folder, with all its modules public. */
  copyTo(folder: string): void;
}

function fixture(name: string, format: Format, types: string[]): Host {
  const version = "0.0.0";
  const derived = { version: "1", features: ["derive"] };
  const dependencies = {
    winter: FORMAT_LIBRARIES.winter,
    borsh: { borsh: derived },
    postcard: { serde: derived },
  };
  const copyTo = (folder: string) =>
    writeFiles(folder, {
      "Cargo.toml": stringify({
        package: { name, version, edition: "2021" },
        dependencies: dependencies[format],
      }),
      "src/lib.rs": "pub mod input;\n",
      "src/input.rs": readFileSync(join(FIXTURES, name, "input.rs"), "utf8"),
    });
  return { name, version, format, types: { "src/input.rs": types }, copyTo };
}

function published(host: Omit<Host, "copyTo">): Host {
  function copyTo(folder: string): void {
    cpSync(publicCopy(fetchCrate({ ecosystem: host.format, ...host }).folder), folder, { recursive: true });
    rmSync(join(folder, "Cargo.lock"), { force: true });
  }
  return { ...host, copyTo };
}

export const HOSTS: readonly Host[] = [
  fixture("by-hand-winter", "winter", ["Header", "Name", "Page", "Tree", "Ledger"]),
  fixture("by-hand-borsh", "borsh", ["Key", "Memo"]),
  fixture("by-hand-serde", "postcard", ["Hash", "Point", "Shape", "Drawing"]),
  published({
    name: "winter-air",
    version: "0.13.1",
    format: "winter",
    types: {
      "src/options.rs": ["ProofOptions", "FieldExtension", "BatchingMethod"],
      "src/air/trace_info.rs": ["TraceInfo"],
      "src/proof/commitments.rs": ["Commitments"],
      "src/proof/context.rs": ["Context"],
      "src/proof/ood_frame.rs": ["OodFrame"],
      "src/proof/queries.rs": ["Queries"],
    },
    wireShapes: WINTERFELL,
  }),
  published({
    name: "winter-fri",
    version: "0.13.1",
    format: "winter",
    types: { "src/proof.rs": ["FriProof", "FriProofLayer"] },
  }),
  published({
    name: "winter-crypto",
    version: "0.13.1",
    format: "winter",
    types: {
      "src/hash/rescue/rp62_248/digest.rs": ["ElementDigest"],
      "src/hash/rescue/rp64_256/digest.rs": ["ElementDigest"],
    },
  }),
  published({
    name: "near-crypto",
    version: "0.38.0",
    format: "borsh",
    types: { "src/signature.rs": ["PublicKey", "Signature"] },
    detach: (source) => source.replace("Signature::empty(KeyType::ED25519)", "unimplemented!()"),
  }),
];
