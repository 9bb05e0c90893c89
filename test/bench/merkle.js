// The hash kernels, and a large tree. With --sdk, also Miden's SDK, which is fetched into a temporary folder.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { toBytes } from "bytetrail";
import { NodeIndex, PartialMerkleTree, poseidon2, rpo256, Word } from "bytetrail/merkle";
import { duration, interleaved, printTable, printTargets, ratio, time, timeOnce } from "./measure.js";
import { options } from "./options.js";

const LEAVES = 2 ** 16;

const rows = [];
for (const [name, hasher] of Object.entries({ rpo256, poseidon2 })) {
  const leaves = Array.from({ length: LEAVES }, (_, position) => [
    NodeIndex.of(16, BigInt(position)).value,
    hasher.hashElements([BigInt(position)]),
  ]);
  const bytes = toBytes(PartialMerkleTree.withLeaves(hasher, leaves).value);
  const codec = PartialMerkleTree.codec(hasher);
  const hashOnly = () => {
    let layer = leaves.map(([, word]) => word);
    while (layer.length > 1)
      layer = Array.from({ length: layer.length / 2 }, (_, index) =>
        hasher.merge(layer[2 * index], layer[2 * index + 1]),
      );
    return layer[0];
  };
  const decode = () => codec.fromBytes(bytes).value.root();
  assert.ok(decode().equals(hashOnly()));
  const [hashing, decoding] = await interleaved(
    [hashOnly, decode].map((run) => () => timeOnce(run)),
    5,
  );
  rows.push([name, duration(hashing / (LEAVES - 1)), duration(decoding), ratio(decoding / hashing)]);
}
printTable(["hasher", "one merge", "decoding 65,536 leaves", "to its hashes alone"], rows);

if (options.sdk) {
  const folder = mkdtempSync(join(tmpdir(), "bytetrail-sdk-"));
  try {
    execFileSync("npm", ["install", "--prefix", folder, "--ignore-scripts", "@miden-sdk/miden-sdk@0.13.3"]);
    // The SDK fetches its WebAssembly by a file URL, which Node's fetch does not take.
    globalThis.fetch = async (url) =>
      new Response(readFileSync(url), { headers: { "content-type": "application/wasm" } });
    const { Felt, FeltArray, Rpo256 } = await import(
      pathToFileURL(join(folder, "node_modules/@miden-sdk/miden-sdk/dist/index.js"))
    );

    const elements = [1n, 2n, 3n, 4n, 5n, 6n, 7n, 8n];
    // Made once, outside the timing.
    const felts = new FeltArray(elements.map((element) => new Felt(element)));
    assert.ok(Word.fromHex(Rpo256.hashElements(felts).toHex()).value.equals(rpo256.hashElements(elements)));
    const sides = [() => Rpo256.hashElements(felts).free(), () => rpo256.hashElements(elements)];
    for (const side of sides) time(side, [0], 1000);
    const [theirs, ours] = await interleaved(
      sides.map((side) => () => time(side, [0], 50)),
      21,
    );
    printTargets([
      [`lead over the SDK on 8 elements (${duration(ours)} to ${duration(theirs)})`, theirs / ours, "≥", 1.5],
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
} else {
  console.log("For the comparison with Miden's SDK, a large download: npm run bench -- merkle --sdk\n");
}
