// What a class and a budget cost. Both sides run in one process: two processes differ by more than these do.
import assert from "node:assert/strict";
import {
  BudgetedReader,
  fromBytes,
  ok,
  readFields,
  SliceReader,
  safeTry,
  toBytes,
  tuple,
  u16,
  u32,
  vec,
} from "bytetrail";
import { User } from "bytetrail/user";
import { UserByFields, UserByResults } from "./hand-written-user.js";
import { TYPES } from "./libraries/bytetrail.js";
import { interleaved, printTargets, ratio, time, unwrap } from "./measure.js";
import { options } from "./options.js";
import { makeUsers } from "./workloads.js";

const { user, users } = TYPES;
const classes = vec(User);
const plain = makeUsers(1000);
const instances = plain.map((fields) => new User(fields));
const each = plain.slice(0, 256).map((fields) => user.toBytes(fields));
const all = [users.toBytes(plain)];
assert.deepEqual(classes.toBytes(instances), all[0]);
assert.deepEqual(unwrap(classes.fromBytes(all[0])), instances);

const budget = { budget: 2 ** 20 };
const readUser = [(bytes) => unwrap(user.fromBytes(bytes)), each];
const readUsers = [(bytes) => unwrap(users.fromBytes(bytes)), all];
const writeUsers = [(list) => users.toBytes(list), [plain]];

function byHand(name, Class, target) {
  const codec = vec(Class);
  const list = plain.map((one) => new Class(one.id, one.username, one.active, one.preferences));
  assert.deepEqual(codec.toBytes(list), all[0]);
  assert.deepEqual(unwrap(codec.fromBytes(all[0])), list);
  return [
    [`${name}, users encode`, target, [(values) => codec.toBytes(values), [list]], writeUsers],
    [`${name}, users decode`, target, [(bytes) => unwrap(codec.fromBytes(bytes)), all], readUsers],
  ];
}

const comparisons = [
  [
    "User class, user encode",
    1.3,
    [(value) => toBytes(value), instances.slice(0, 256)],
    [(value) => user.toBytes(value), plain.slice(0, 256)],
  ],
  ["User class, user decode", 1.3, [(bytes) => unwrap(fromBytes(User, bytes)), each], readUser],
  ["`vec(User)`, users encode", 1.5, [(list) => classes.toBytes(list), [instances]], writeUsers],
  ["`vec(User)`, users decode", 1.5, [(bytes) => unwrap(classes.fromBytes(bytes)), all], readUsers],
  ...byHand("`readFields` and `writeFields`", UserByFields, 2.3),
  ...byHand("the Result methods", UserByResults, 2.2),
  ["`budget`, user decode", 1.1, [(bytes) => unwrap(user.fromBytes(bytes, budget)), each], readUser],
  [
    "`BudgetedReader`, users decode",
    1.1,
    [(bytes) => unwrap(new BudgetedReader(new SliceReader(bytes), bytes.length).read(users)), all],
    readUsers,
  ],
];

const rows = [];
for (const [name, target, ...sides] of comparisons) {
  for (const side of sides) time(...side, 300);
  const [cost, base] = await interleaved(
    sides.map((side) => () => time(...side, 20)),
    options.rounds ?? 41,
  );
  rows.push([`${name}, to the plain struct`, cost / base, "≤", target]);
}
printTargets(rows);

const byChecks = {
  readFrom(source) {
    const first = source.readU32();
    if (first.isErr()) return first;
    const second = source.readU16();
    return second.isErr() ? second : ok([first.value, second.value]);
  },
};
const bySafeTry = {
  readFrom: (source) =>
    safeTry(function* () {
      return ok([yield* source.readU32(), yield* source.readU16()]);
    }),
};
const pair = tuple(u32, u16);
const [builtOnce, builtInBody] = [() => pair, () => tuple(u32, u16)].map((codec) => ({
  readFrom: (source) => readFields(source, "pair", (from) => from.field("pair", codec())),
}));
const [withSafeTry, withChecks, inBody, once] = await interleaved(
  [bySafeTry, byChecks, builtInBody, builtOnce].map(
    (type) => () =>
      time((bytes) => unwrap(new SliceReader(bytes).readMany(type, 1000)), [new Uint8Array(6000)], 50),
  ),
  options.rounds ?? 21,
);
console.log(
  `A readFrom of two fields takes ${ratio(withSafeTry / withChecks)} as long with safeTry as with isErr(),`,
);
console.log(
  `and ${ratio(inBody / once)} as long if it names their codec in the body of readFields, and not once outside.\n`,
);
