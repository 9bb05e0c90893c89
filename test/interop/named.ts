// The types that the harness calls by name, as ours.
import {
  bigEndian,
  bool,
  bytes,
  enumeration,
  i16,
  lazy,
  ok,
  option,
  perFormat,
  refine,
  string,
  struct,
  transform,
  u8,
  u16,
  u32,
  unit,
  unitEnum,
} from "@bytetrail/core";
import { hex } from "../../packages/core/test/minimal.js";
import { mint } from "../real-data/solana.js";

const list = struct("list", { next: option(lazy(() => list)) });
const chain = enumeration("chain", { End: unit, Link: { next: lazy(() => chain) } });
const LEVELS = ["Mid", "High", "Low"];

export const NAMED = {
  user: struct("user", { id: u32, username: string, active: bool, preferences: option(u16) }),
  list,
  meters: transform(u32, { from: (meters) => ok({ meters }), into: ({ meters }) => meters }),
  nonzero: refine(u32, (value) => value !== 0, "zero"),
  chain,
  // Borsh is first, since keys are ordered as in the first and `Ord` follows the discriminants.
  level: perFormat("level", {
    borsh: unitEnum("level", LEVELS, { tags: { Mid: 5, High: 200, Low: 1 } }),
    serde: unitEnum("level", LEVELS),
  }),
  status: unitEnum("status", ["Unknown", "Fine", "Missing"], {
    tag: u16,
    tags: { Unknown: 0, Fine: 200, Missing: 404 },
  }),
  hexBytes: bytes,
  mint,
  reading: struct("reading", {
    seq: u32,
    address: bigEndian(u16),
    celsius: i16,
    state: enumeration("state", { Idle: unit, Run: { rpm: u16 }, Fault: u8 }),
  }),
};

const listOf = (length) => ({ next: length > 1 ? listOf(length - 1) : null });
const chainOf = (depth) =>
  depth > 1 ? { tag: "Link", value: { next: chainOf(depth - 1) } } : { tag: "End", value: null };
const timeOf = ({ secs, nanos }) => ({ secs: BigInt(secs), nanos });

/** From the harness's JSON to our value, where they differ. */
export const NAMED_VALUES = {
  list: listOf,
  chain: chainOf,
  meters: (meters) => ({ meters }),
  bytes: (json) => Uint8Array.from(json),
  hexBytes: hex,
  duration: timeOf,
  systemTime: timeOf,
  mint: (json) => ({ ...json, supply: BigInt(json.supply) }),
};
