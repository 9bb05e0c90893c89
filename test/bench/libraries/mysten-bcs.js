// BCS has no floats, so this library sits out that workload.
import { bcs } from "@mysten/bcs";
import { CHEAP, mapValues, NATIVE } from "./forms.js";

const key = bcs.bytes(32);
const user = bcs.struct("User", {
  id: bcs.u32(),
  username: bcs.string(),
  active: bcs.bool(),
  preferences: bcs.option(bcs.u16()),
});
const transaction = bcs.struct("Transaction", {
  id: key,
  fee: bcs.u64(),
  outputs: bcs.vector(bcs.struct("Output", { to: key, amount: bcs.u64() })),
  memo: bcs.option(bcs.string()),
});
const packet = bcs.struct("Packet", {
  sequence: bcs.u32(),
  sentAt: bcs.u64(),
  channel: bcs.u8(),
  payload: bcs.byteVector(),
});
const account = bcs.struct("Account", {
  mint: key,
  owner: key,
  amount: bcs.u64(),
  delegate: bcs.option(key),
  delegatedAmount: bcs.u64(),
  slot: bcs.u64(),
  frozen: bcs.bool(),
});
const tree = bcs.struct("Node", {
  id: bcs.u32(),
  name: bcs.string(),
  children: bcs.vector(bcs.lazy(() => tree)),
});
// The library has no signed integers.
const i32 = bcs.u32().transform({ input: (number) => number >>> 0, output: (number) => number | 0 });
const event = bcs.enum("Event", {
  Move: bcs.struct("Move", { x: i32, y: i32 }),
  Chat: bcs.struct("Chat", { sender: bcs.u32(), text: bcs.string() }),
  Hit: bcs.struct("Hit", { target: bcs.u32(), damage: bcs.u16(), critical: bcs.bool() }),
});

const LARGE = {
  users: bcs.vector(user),
  batch: bcs.vector(transaction),
  text: bcs.vector(bcs.string()),
  numbers: bcs.vector(bcs.u32()),
  map: bcs.map(bcs.string(), bcs.u32()),
  tree,
  enums: bcs.vector(event),
};

/** A codec whose writer starts with `room` bytes, and grows by as many. */
function codecOf(type, room) {
  const options = { initialSize: room, allocateSize: room };
  return {
    encode: (value) => type.serialize(value, options).toBytes(),
    decode: (bytes) => type.parse(bytes),
  };
}

export function setUp() {
  const codecs = {
    user: codecOf(user, 256),
    account: codecOf(account, 256),
    packet: codecOf(packet, 2048),
    ...mapValues(LARGE, (type) => codecOf(type, 2 ** 16)),
  };
  return { forms: { ...NATIVE, variant: CHEAP.variant }, codecs };
}
