import {
  byteArray,
  bytes,
  type Codec,
  type FieldReader,
  type FieldWriter,
  map,
  option,
  refine,
  struct,
  u8,
  u32,
  usize,
  vec,
} from "@bytetrail/core";
import { dependent, lengthOf } from "./dependent.js";
import { fieldsOf, type MastNodeEntry, mastNodeEntry } from "./mast-node-entry.js";
import { felt, word } from "./word.js";

/** The value of `untrustedMastForest`. */
export interface UntrustedMastForest {
  /** The nodes that are procedures, as indexes into `node_entries`. */
  roots: number[];
  /** The operations of all blocks, as Rust encodes them. */
  basic_block_data: Uint8Array;
  node_entries: MastNodeEntry[];
  /** One for each `External` node, in their order. */
  external_digests: bigint[][];
  /** One for each of the other nodes, or `null` in a forest that is written without them. */
  node_hashes: bigint[][] | null;
  advice_map: Map<bigint[], bigint[]>;
}

/** The value of `mastForest`. */
export interface MastForest extends UntrustedMastForest {
  node_hashes: bigint[][];
}

const HASHLESS = 2;

const MAGIC = Uint8Array.from("MAST", (letter) => letter.charCodeAt(0));
const VERSION = Uint8Array.of(0, 0, 4);

function exactly(expected: Uint8Array, message: string): Codec<Uint8Array> {
  return refine(
    byteArray(expected.length),
    (found) => found.every((byte, at) => byte === expected[at]),
    message,
  );
}

const signature = exactly(MAGIC, 'a forest starts with "MAST"');
const version = exactly(VERSION, `only version ${VERSION.join(".")} of the format is known`);
const anyFlags = refine(u8, (flags) => (flags & ~HASHLESS) === 0, "has a reserved bit set");
const trustedFlags = refine(
  anyFlags,
  (flags) => flags !== HASHLESS,
  "the forest has no hashes, which only an UntrustedMastForest may lack",
);
const roots = vec(u32);
const adviceMap = map(word, vec(felt), { order: "insertion" });

function readForest(from: FieldReader, flags: Codec<number>): UntrustedMastForest {
  from.field("magic", signature);
  const isHashless = from.field("flags", flags) === HASHLESS;
  from.field("version", version);
  const internal = from.field("internal_node_count", usize);
  const external = from.field("external_node_count", usize);
  return {
    roots: from.field("roots", roots),
    basic_block_data: from.field("basic_block_data", bytes),
    node_entries: from.many("node_entries", mastNodeEntry, internal + external),
    external_digests: from.many("external_digests", word, external),
    node_hashes: isHashless ? null : from.many("node_hashes", word, internal),
    advice_map: from.field("advice_map", adviceMap),
  };
}

function writeForest(to: FieldWriter, forest: UntrustedMastForest, flags: Codec<number>): void {
  const nodes = lengthOf(to, "node_entries", forest.node_entries);
  const external = lengthOf(to, "external_digests", forest.external_digests);
  const hashes = forest.node_hashes;
  if (hashes !== null) lengthOf(to, "node_hashes", hashes);
  if (external > nodes) to.fail(`there are ${external} external digests for ${nodes} nodes`);

  to.field("magic", signature, MAGIC);
  to.field("flags", flags, hashes === null ? HASHLESS : 0);
  to.field("version", version, VERSION);
  to.field("internal_node_count", usize, nodes - external);
  to.field("external_node_count", usize, external);
  to.field("roots", roots, forest.roots);
  to.field("basic_block_data", bytes, forest.basic_block_data);
  to.many("node_entries", mastNodeEntry, forest.node_entries);
  to.many("external_digests", word, forest.external_digests);
  if (hashes !== null) to.many("node_hashes", word, hashes);
  to.field("advice_map", adviceMap, forest.advice_map);
}

function wrongCount({
  node_entries,
  external_digests,
  node_hashes,
}: UntrustedMastForest): string | undefined {
  const external = node_entries.filter(({ tag }) => tag === "External").length;
  const internal = node_entries.length - external;
  if (external_digests.length !== external)
    return `there are ${external_digests.length} external digests for ${external} external nodes`;
  if (node_hashes && node_hashes.length !== internal)
    return `there are ${node_hashes.length} node hashes for ${internal} nodes that are not external`;
  return undefined;
}

function wrongIndex({ roots, node_entries, basic_block_data }: UntrustedMastForest): string | undefined {
  const nodes = node_entries.length;
  const root = roots.find((id) => id >= nodes);
  if (root !== undefined) return `the root ${root} is not among the ${nodes} nodes`;
  for (const [index, entry] of node_entries.entries()) {
    const [limit, what] =
      entry.tag === "Block" ? [basic_block_data.length, "bytes of blocks"] : [nodes, "nodes"];
    const beyond = fieldsOf(entry).find((field) => field >= limit);
    if (beyond !== undefined)
      return `node ${index} refers to ${beyond}, which is not among the ${limit} ${what}`;
  }
  return undefined;
}

function forestCodec(name: string, flags: Codec<number>, hashes: Codec<unknown>): Codec<UntrustedMastForest> {
  return dependent<UntrustedMastForest>(name, {
    read: (from) => readForest(from, flags),
    write: (to, forest) => writeForest(to, forest, flags),
    faultOf: (forest) => wrongCount(forest) ?? wrongIndex(forest),
    plain: struct(name, {
      roots,
      basic_block_data: bytes,
      node_entries: vec(mastNodeEntry),
      external_digests: vec(word),
      node_hashes: hashes,
      advice_map: adviceMap,
    }),
    minSize: 13,
  });
}

/** `MastForest` of miden-core, in version 0.0.4 of its format. No hash is computed or checked. */
export const mastForest = forestCodec("MastForest", trustedFlags, vec(word)) as Codec<MastForest>;

/** `UntrustedMastForest` of miden-core: a `MastForest` that may lack its hashes, as in scripts and account code. */
export const untrustedMastForest: Codec<UntrustedMastForest> = forestCodec(
  "UntrustedMastForest",
  anyFlags,
  option(vec(word)),
);
