// A live exchange with the Rust crates, both ways: npm run interop:exchange -- [seed]
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as core from "@bytetrail/core";
import * as merkle from "@bytetrail/merkle";
import fc from "fast-check";
import { damaged, damages, valuesOf } from "../../packages/core/test/fuzz/values.js";
import { hex, toHex } from "../../packages/core/test/minimal.js";
import { checkMerkleCase } from "./merkle-verdicts.js";
import { valueFrom } from "./types.js";
import { assertSame, COMMITTED, checkVerdict, readGroups, readLines, SUITES } from "./verdicts.js";

const seed = Number(process.argv[2] ?? Date.now() % 2 ** 31);
const manifest = fileURLToPath(new URL("rust/Cargo.toml", import.meta.url));

function rust(args, input = "") {
  const command = ["run", "--quiet", "--locked", "--manifest-path", manifest, "--", ...args];
  return execFileSync("cargo", command, {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    stdio: ["pipe", "pipe", "inherit"],
  });
}

/** Rust's verdict on each `{ type, bytes }`. */
function judge(format, inputs) {
  const lines = inputs.map(({ type, bytes }) => `${format}\t${JSON.stringify(type)}\t${toHex(bytes)}\n`);
  return rust(["judge"], lines.join(""))
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** The crates would loop over a false count of empty elements for years. */
const mayLoop = (type) => /"vec":("unit"|\{"byteArray":0\})|"set":"unit"/.test(JSON.stringify(type));

/**
 * The fuzzer's values, where it can make them. Its text is never an address or a time, and it cannot end a
 * recursive enum, so those values are read from damaged copies of Rust's cases.
 */
function valuesFor(format, { type, codec, cases }) {
  if (!/uuid|pubkey|mint|Addr|duration|systemTime|chain/i.test(JSON.stringify(type))) return valuesOf(codec);
  const originals = cases
    .filter((verdict) => verdict.hex && !verdict.error)
    .map((verdict) => hex(verdict.hex));
  return fc
    .tuple(fc.constantFrom(...originals), damages)
    .map(([bytes, edits]) =>
      core.takeFromBytes(codec, damaged(bytes, edits), { format: core.formats[format] }),
    )
    .filter((result) => result.isOk())
    .map((result) => result.value.value);
}

function sendOurs(format, groups) {
  const inputs = groups.flatMap((group) =>
    fc
      .sample(fc.tuple(valuesFor(format, group), fc.array(damages, { minLength: 3, maxLength: 3 })), {
        seed,
        numRuns: 40,
      })
      .flatMap(([value, edits]) => {
        const written = group.codec.tryToBytes(value, { format: core.formats[format] });
        if (written.isErr()) return [];
        const mutants = mayLoop(group.type)
          ? []
          : edits.map((edit) => ({ ...group, bytes: damaged(written.value, edit) }));
        return [{ ...group, bytes: written.value, sent: { value } }, ...mutants];
      }),
  );
  for (const [index, verdict] of judge(format, inputs).entries()) {
    const { type, sent } = inputs[index];
    if (sent) {
      assert.deepEqual(
        Object.keys(verdict),
        ["hex", "value"],
        `${format} ${JSON.stringify([type, verdict])}`,
      );
      assertSame(valueFrom(type, verdict.value), sent.value);
    }
    checkVerdict(format, inputs[index], verdict);
  }
  return inputs.length;
}

function sendTrees(name) {
  const hasher = merkle[name];
  const trees = fc
    .sample(fc.array(fc.nat(), { minLength: 1, maxLength: 20 }), { seed, numRuns: 20 })
    .map((splits) => {
      const indexes = [[0, 0n]];
      for (const split of splits) {
        const [[depth, position]] = indexes.splice(split % indexes.length, 1);
        indexes.push([depth + 1, 2n * position], [depth + 1, 2n * position + 1n]);
      }
      const leaves = indexes.map(([depth, position]) => [
        merkle.NodeIndex.of(depth, position).value,
        hasher.hashElements([position, BigInt(seed)]),
      ]);
      return merkle.PartialMerkleTree.withLeaves(hasher, leaves)._unsafeUnwrap();
    });
  const verdicts = judge(
    name,
    trees.map((tree) => ({ type: "tree", bytes: core.toBytes(tree) })),
  );
  assert.deepEqual(
    verdicts.map(({ root }) => `0x${root}`),
    trees.map((tree) => tree.root().toHex()),
  );
  return trees.length;
}

const folder = mkdtempSync(join(tmpdir(), "bytetrail-exchange-"));
try {
  rust(["vectors", "1", folder]);
  for (const file of readdirSync(folder)) {
    assert.ok(
      readFileSync(join(folder, file)).equals(readFileSync(join(COMMITTED, file))),
      `${file} is stale: npm run interop:vectors`,
    );
  }

  console.log(`seed ${seed}`);
  rust(["vectors", String(seed), folder]);
  for (const { file, format } of SUITES) {
    const groups = readGroups(folder, file);
    for (const group of groups) for (const verdict of group.cases) checkVerdict(format, group, verdict);
    console.log(
      `${file}: ${groups.flatMap(({ cases }) => cases).length} cases from Rust and ${sendOurs(format, groups)} to Rust agree`,
    );
  }
  for (const name of ["rpo256", "poseidon2"]) {
    const rows = readLines(folder, name);
    for (const row of rows) checkMerkleCase(merkle[name], row);
    console.log(`${name}: ${rows.length} cases from Rust and ${sendTrees(name)} trees to Rust agree`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
