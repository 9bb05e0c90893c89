// What `tsc` takes for a generated module of 500 types and a file that uses each, against the same codecs with inferred types.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { borsh } from "bytetrail";
import { generate } from "bytetrail/rust";
import { inferredModule } from "../../packages/rust/test/types/inferred-module.js";
import { duration, interleaved, printTable, printTargets } from "./measure.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const TSC = join(ROOT, "node_modules/typescript/lib/tsc.js");
const FLAGS = "--strict --skipLibCheck --target es2022 --lib es2022 --module nodenext --extendedDiagnostics";
const GROUPS = 100;

/** Makes `tsc` print its processor time, which other work on the machine changes less than its own figures. */
const CPU_TIME = `data:text/javascript,process.on("exit", () => { const { user, system } = process.cpuUsage(); console.log("CPU: " + (user + system)); })`;

/** Five types, of which the last holds that of an earlier group, so that they nest up to eight groups deep. */
function group(index) {
  const derive = "#[derive(BorshSerialize, BorshDeserialize)]";
  return `
${derive} pub struct Key${index}([u8; 32]);
${derive} pub enum Side${index} { Bid${index}, Ask${index}, Both }
/// A line of an order.
${derive} pub struct Line${index} {
    /// What is bought.
    pub item${index}: u32,
    pub price: u64,
    pub side: Side${index},
    pub note: Option<String>,
}
${derive} pub enum Event${index} {
    Opened,
    Paid(u64, i32),
    Added(Line${index}),
    /// To another owner.
    Moved { to: Key${index}, memo: Option<Vec<u8>> },
}
${derive} pub struct Order${index} {
    /// Its number.
    pub id: u64,
    pub owner: Key${index},
    pub lines: Vec<Line${index}>,
    pub last: Option<Event${index}>,
    pub sizes: Vec<u16>,
    pub parent: Option<${index === 0 ? "u8" : `Order${index >> 1}`}>,
}`;
}

function usage(index) {
  return `
export function total${index}(bytes: Uint8Array): bigint {
  const result = types.Order${index}.fromBytes(bytes);
  if (result.isErr()) throw result.error;
  const order: types.Order${index} = result.value;
  types.Order${index}.toBytes(result.value);
  const paid = order.last?.tag === "Paid" ? order.last.value[0] : 0n;
  return order.lines.reduce((sum, line) => sum + line.price, paid);
}
export const written${index} = (owner: types.Key${index}) => types.Order${index}.toBytes({
  id: 1n,
  owner,
  lines: [{ item${index}: 1, price: 2n, side: "Both", note: undefined }],
  last: { tag: "Opened" },
  sizes: Uint16Array.of(1),
  parent: null,
});`;
}

const each = (write) => Array.from({ length: GROUPS }, (_, index) => write(index)).join("\n");

/** The benchmarks run on a build without declarations, so core's are made here, where the projects find them. */
function installDeclarations(scratch) {
  const folder = join(scratch, "node_modules/bytetrail");
  const flags =
    "--strict --stripInternal --noCheck --declaration --emitDeclarationOnly --target es2022 --module nodenext";
  const entry = join(ROOT, "packages/core/src/index.ts");
  execFileSync(process.execPath, [TSC, ...flags.split(" "), "--outDir", folder, entry], { stdio: "inherit" });
  writeFileSync(join(folder, "package.json"), '{ "type": "module", "types": "index.d.ts" }');
  symlinkSync(join(ROOT, "node_modules/neverthrow"), join(scratch, "node_modules/neverthrow"), "junction");
}

function writeProject(folder, code) {
  mkdirSync(folder);
  writeFileSync(join(folder, "types.mts"), code);
  writeFileSync(join(folder, "usage.mts"), `import * as types from "./types.mjs";\n${each(usage)}`);
}

function check(folder, flags) {
  const args = ["--import", CPU_TIME, TSC, ...`${FLAGS} ${flags} usage.mts`.split(" ")];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  if (status !== 0) throw new Error(`tsc failed:\n${stdout.slice(0, 2000)}`);
  const figure = (name) => Number(new RegExp(`^${name}: +(\\d+)`, "m").exec(stdout)[1]);
  return { time: figure("CPU") * 1e3, types: figure("Types"), instantiations: figure("Instantiations") };
}

export async function measureTypeChecks(scratch, rounds) {
  const { code } = generate(each(group), { format: borsh });
  const modules = Object.entries({ inferred: inferredModule(code), named: code });
  installDeclarations(scratch);
  for (const [name, text] of modules) writeProject(join(scratch, name), text);

  const [rows, targets] = [[], []];
  for (const flags of ["--noEmit", "--declaration"]) {
    const counts = [];
    const tasks = modules.map(([name], index) => () => {
      counts[index] = check(join(scratch, name), flags);
      return counts[index].time;
    });
    const times = await interleaved(tasks, rounds);
    for (const [index, { types, instantiations }] of counts.entries())
      rows.push([`\`tsc ${flags}\``, modules[index][0], duration(times[index]), types, instantiations]);
    targets.push([`\`tsc ${flags}\` on 500 types, named against inferred`, times[1] / times[0], "≤", 1]);
  }
  printTable(["500 types", "their types are", "processor time", "types", "instantiations"], rows);
  printTargets(targets);
}
