// Builds src/hash/generated.ts. It is committed, so that installing needs no AssemblyScript, and a test keeps it current.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";
import { poseidon2RoundConstants, rpoRoundConstants } from "./constants.js";

export const TARGET = fileURLToPath(new URL("../src/hash/generated.ts", import.meta.url));

async function compileKernel(): Promise<Uint8Array> {
  let binary: Uint8Array | undefined;
  const flags = [
    "--optimizeLevel",
    "3",
    "--runtime",
    "stub",
    "--noAssert",
    "--initialMemory",
    "1",
    "--outFile",
    "kernel.wasm",
  ];
  const { error, stderr } = await asc.main(
    ["rpo.as.ts", "poseidon2.as.ts", "--baseDir", fileURLToPath(new URL(".", import.meta.url)), ...flags],
    {
      writeFile(_name, contents) {
        binary = contents as Uint8Array;
      },
    },
  );
  if (error || !binary) throw new Error(stderr.toString(), { cause: error });
  return binary;
}

function declaration(name: string, constants: bigint[]): string {
  const rows = constants.map(
    (constant, index) => `${index % 4 ? " " : "\n  "}0x${constant.toString(16).padStart(16, "0")}n,`,
  );
  return `export const ${name}: readonly bigint[] = [${rows.join("")}\n];\n`;
}

export async function generate(): Promise<string> {
  return [
    "// Generated from ../../kernel by `npm run kernel` in this package. Do not edit.\n",
    declaration("RPO_ROUND_CONSTANTS", rpoRoundConstants()),
    declaration("POSEIDON2_ROUND_CONSTANTS", poseidon2RoundConstants()),
    `export const KERNEL_BASE64: string =\n  "${Buffer.from(await compileKernel()).toString("base64")}";\n`,
  ].join("\n");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(TARGET, await generate());
