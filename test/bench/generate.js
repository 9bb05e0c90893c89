// The time of `bytetrail generate`, from the start of the process to the file, on crates of growing size.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { borsh } from "bytetrail";
import { generate } from "bytetrail/rust";
import { readCrate } from "bytetrail/rust/node";
import { duration, interleaved, printTable, printTargets, timeOnce } from "./measure.js";
import { options } from "./options.js";
import { measureTypeChecks } from "./type-check.js";

const BIN = fileURLToPath(new URL("../../dist/bin.js", import.meta.url));
const SIZES = [200, 2000];
const PAIRS_IN_A_MODULE = 5;
const ROUNDS = options.rounds ?? 5;

/** A struct and an enum, with the comments and functions that make up most of a real file. */
function pair(index) {
  const earlier = index === 0 ? "u8" : `Record${index >> 1}`;
  return `
/// A record, which refers to one in an earlier module.
#[derive(Clone, Debug, BorshSerialize, BorshDeserialize)]
pub struct Record${index} {
    /// Its number.
    pub id: u64,
    pub key: [u8; KEY_BYTES * 2],
    pub labels: BTreeMap<String, Vec<u16>>,
    pub parent: Option<Box<${earlier}>>,
    #[cfg(feature = "history")]
    pub history: Vec<Event${index}>,
    #[borsh(skip)]
    cache: Vec<u8>,
}

#[derive(Clone, Debug, BorshSerialize, BorshDeserialize)]
pub enum Event${index} { Opened, Paid(u64, i32), Moved { from: [u8; KEY_BYTES], note: Option<String> } }

impl Record${index} {
    pub fn total(&self, limit: usize) -> Result<u64, String> {
        let mut sum = 0;
        for (name, values) in self.labels.iter().take(limit) {
            match values.iter().map(|value| u64::from(*value)).max() {
                Some(largest) if largest > self.id => sum += largest,
                _ => return Err(format!("{name} is too small")),
            }
        }
        Ok(sum)
    }
}
`;
}

/** Every module sees every other through globs at the root, the costliest way in which real crates do it. */
function writeCrate(folder, types) {
  mkdirSync(join(folder, "src"), { recursive: true });
  const manifest = `[package]\nname = "sample"\nedition = "2021"\n[dependencies]\nborsh = "1"\n[features]\ndefault = ["history"]\nhistory = []`;
  writeFileSync(join(folder, "Cargo.toml"), manifest);
  const root = ["pub const KEY_BYTES: usize = 16;"];
  for (let first = 0; first < types / 2; first += PAIRS_IN_A_MODULE) {
    const pairs = Array.from({ length: PAIRS_IN_A_MODULE }, (_, index) => pair(first + index));
    const imports =
      "use borsh::{BorshDeserialize, BorshSerialize};\nuse std::collections::BTreeMap;\nuse crate::*;\n";
    writeFileSync(join(folder, `src/part${first}.rs`), imports + pairs.join(""));
    root.push(`mod part${first};`, `pub use part${first}::*;`);
  }
  writeFileSync(join(folder, "src/lib.rs"), root.join("\n"));
}

function expectAll(code, types) {
  const found = code.match(/^export const /gm).length;
  if (found !== types) throw new Error(`${found} of ${types} types were generated`);
}

function asCommand(folder, types) {
  const output = join(folder, "types.ts");
  const args = [BIN, "generate", folder, "--format", "borsh", "-o", output];
  if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0)
    throw new Error("the command failed");
  expectAll(readFileSync(output, "utf8"), types);
}

// Starting Node and the compiler's warm-up would flatter the ratio, so it is also taken without them.
function inProcess(folder, types) {
  expectAll(generate(readCrate(folder), { format: borsh }).code, types);
}

const scratch = mkdtempSync(join(tmpdir(), "bytetrail-generate-"));
try {
  const folderOf = (types) => join(scratch, String(types));
  for (const types of SIZES) writeCrate(folderOf(types), types);
  inProcess(folderOf(SIZES[1]), SIZES[1]);
  const measure = (run) =>
    interleaved(
      SIZES.map((types) => () => timeOnce(() => run(folderOf(types), types))),
      ROUNDS,
    );
  const command = await measure(asCommand);
  const warm = await measure(inProcess);
  printTable(
    ["types", "the command", "`generate`, warm"],
    SIZES.map((types, index) => [types, duration(command[index]), duration(warm[index])]),
  );
  printTargets([
    ["the command on a crate of 200 types", command[0], "≤", 3e9, duration],
    ["time for ten times the types, the command", command[1] / command[0], "≤", 12],
    ["time for ten times the types, warm", warm[1] / warm[0], "≤", 12],
  ]);
  await measureTypeChecks(scratch, ROUNDS);
} finally {
  rmSync(scratch, { recursive: true });
}
