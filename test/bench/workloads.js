// Seeded data for the workloads. Each is a list of messages, encoded and decoded one a call.
// `forms` gives a library its own form of a u64, of bytes and so on: see libraries/forms.js.
import {
  ASCII,
  flat,
  prose,
  randomBits,
  randomBytes,
  randomFloat,
  SCRIPTS,
  seeded,
  times,
  word,
} from "./random.js";

export function makeUsers(count) {
  const random = seeded(1);
  return times(count, (index) => ({
    id: random(2 ** 31),
    username: flat(word(random, 3 + random(18), index % 10 === 9 ? SCRIPTS[random(3)] : ASCII)),
    active: random(2) === 1,
    preferences: random(2) ? random(2 ** 16) : null,
  }));
}

/** Amounts stay below 2^48, so a number will do. */
function makeBatch(count, { wide, blob }) {
  const random = seeded(2);
  const hash = () => blob(randomBytes(random, 32));
  return times(count, () => ({
    id: hash(),
    fee: wide(random(2 ** 24)),
    outputs: times(1 + random(4), () => ({
      to: hash(),
      amount: wide(random(2 ** 24) * 2 ** 24 + random(2 ** 24)),
    })),
    memo: random(2) ? prose(random, 8 + random(33), false) : null,
  }));
}

function makeText(count) {
  const random = seeded(3);
  return times(count, (index) => prose(random, 1000, index % 4 === 3));
}

function makeNumbers(count, { listedU32 }) {
  const random = seeded(4);
  return times(count, () => listedU32(random(2 ** 32)));
}

function makeFloats(count) {
  const random = seeded(5);
  return times(count, () => randomFloat(random));
}

/** Distinct keys of 6 to 16 letters, in no order. */
function makeMap(count, { dictionary }) {
  const random = seeded(6);
  const entries = new Map();
  while (entries.size < count) entries.set(flat(word(random, 6 + random(11), ASCII)), random(2 ** 31));
  return dictionary([...entries]);
}

function makePackets(count, { wide, blob }) {
  const random = seeded(7);
  return times(count, () => ({
    sequence: random(2 ** 31),
    sentAt: wide(1_700_000_000_000_000 + random(2 ** 40)),
    channel: random(16),
    payload: blob(randomBytes(random, 100 + random(1301))),
  }));
}

/** Balances have up to 52 bits, which is 8 bytes as a varint and still exact in a peer's number. */
function makeAccounts(count, { wide, blob }) {
  const random = seeded(8);
  const key = () => blob(randomBytes(random, 32));
  const balance = () => wide(randomBits(random, 30 + random(23)));
  return times(count, () => ({
    mint: key(),
    owner: key(),
    amount: balance(),
    delegate: random(2) ? key() : null,
    delegatedAmount: balance(),
    slot: wide(250_000_000 + random(2 ** 26)),
    frozen: random(8) === 0,
  }));
}

/** Each node hangs from a random earlier one, so depths and numbers of children vary. */
function makeTree(count) {
  const random = seeded(9);
  const nodes = times(count, () => ({
    id: random(2 ** 31),
    name: flat(word(random, 3 + random(8), ASCII)),
    children: [],
  }));
  for (let index = 1; index < count; index++) nodes[random(index)].children.push(nodes[index]);
  return nodes[0];
}

function makeEvents(count, { variant }) {
  const random = seeded(10);
  const makers = [
    () => variant("Move", { x: random(20_000) - 10_000, y: random(20_000) - 10_000 }),
    () => variant("Chat", { sender: random(2 ** 31), text: prose(random, 5 + random(26), false) }),
    () => variant("Hit", { target: random(2 ** 31), damage: random(1000), critical: random(4) === 0 }),
  ];
  return times(count, () => makers[random(makers.length)]());
}

/** `scale` multiplies the size of a workload that is one large message. */
export const WORKLOADS = {
  user: () => makeUsers(256),
  users: (_, scale) => [makeUsers(1000 * scale)],
  batch: (forms, scale) => [makeBatch(200 * scale, forms)],
  text: (_, scale) => [makeText(100 * scale)],
  numbers: (forms, scale) => [makeNumbers(10_000 * scale, forms)],
  floats: (_, scale) => [makeFloats(10_000 * scale)],
  map: (forms, scale) => [makeMap(1000 * scale, forms)],
  packet: (forms) => makePackets(256, forms),
  account: (forms) => makeAccounts(256, forms),
  tree: (_, scale) => [makeTree(1000 * scale)],
  enums: (forms, scale) => [makeEvents(1000 * scale, forms)],
};

const byKey = ([left], [right]) => (left < right ? -1 : 1);

/** Our other codecs for a workload's data. Each is timed in the rounds of that workload. */
export const ALTERNATIVES = {
  "typed array": { workload: "floats", convert: (floats) => Float64Array.from(floats) },
  "sorted map, in order": { workload: "map", convert: (entries) => new Map([...entries].sort(byKey)) },
  "sorted map, shuffled": { workload: "map", convert: (entries) => entries },
  "copied packet": { workload: "packet", convert: (packet) => packet },
};

export const DIRECTIONS = ["encode", "decode"];

/** A cell is a workload in one direction. */
export const CELLS = Object.keys(WORKLOADS).flatMap((workload) =>
  DIRECTIONS.map((direction) => ({ workload, direction, name: `${workload} ${direction}` })),
);
