// bytetrail through its public API, with every check on.
import {
  bool,
  borrowedBytes,
  byteArray,
  bytes,
  configure,
  enumeration,
  f64,
  formats,
  i32,
  lazy,
  map,
  option,
  string,
  struct,
  typedArray,
  u8,
  u16,
  u32,
  u64,
  vec,
} from "bytetrail";
import { unwrap } from "../measure.js";
import { mapValues, NATIVE } from "./forms.js";

const key = byteArray(32);
const user = struct("user", { id: u32, username: string, active: bool, preferences: option(u16) });
const output = struct("output", { to: key, amount: u64 });
const transaction = struct("transaction", { id: key, fee: u64, outputs: vec(output), memo: option(string) });
const packetOf = (payload) => struct("packet", { sequence: u32, sentAt: u64, channel: u8, payload });
const account = struct("account", {
  mint: key,
  owner: key,
  amount: u64,
  delegate: option(key),
  delegatedAmount: u64,
  slot: u64,
  frozen: bool,
});
const tree = struct("node", { id: u32, name: string, children: vec(lazy(() => tree)) });
const event = enumeration("event", {
  Move: { x: i32, y: i32 },
  Chat: { sender: u32, text: string },
  Hit: { target: u32, damage: u16, critical: bool },
});

/** A codec for each workload and each alternative. No peer sorts a map, and the fastest return a view of a payload. */
export const TYPES = {
  user,
  users: vec(user),
  batch: vec(transaction),
  text: vec(string),
  numbers: vec(u32),
  floats: vec(f64),
  map: map(string, u32, { order: "insertion" }),
  packet: packetOf(borrowedBytes),
  account,
  tree,
  enums: vec(event),
  "typed array": typedArray(Float64Array),
  "sorted map, in order": map(string, u32),
  "sorted map, shuffled": map(string, u32),
  "copied packet": packetOf(bytes),
};

export function setUp({ jit, format }) {
  configure({ jit });
  const options = format && { format: formats[format] };
  const codecs = mapValues(TYPES, (type) => ({
    encode: (value) => type.toBytes(value, options),
    decode: (input) => unwrap(type.fromBytes(input, options)),
    refuse: (input) => type.fromBytes(input, options).error.message,
  }));
  return { forms: NATIVE, codecs };
}
