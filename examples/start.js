// `npm start`: writes users to bytes, reads them back, and shows the reports for damaged input.
import { explain } from "bytetrail/inspect";
import { deserializeUser, serializeUser, User } from "bytetrail/user";

const hex = (bytes) => Buffer.from(bytes).toString("hex");

const alice = new User({ id: 123, username: "alice", active: true, preferences: 42 });
const bob = new User({ id: 456, username: "bob", active: false });

for (const user of [alice, bob]) {
  const bytes = serializeUser(user);
  console.log(`wrote ${hex(bytes)}`);
  console.log(`read  ${deserializeUser(bytes).match(JSON.stringify, String)}\n`);
}

const good = serializeUser(alice);
const damaged = {
  "cut inside the name": good.slice(0, 7),
  "bad UTF-8": good.with(7, 0xff),
  "a bad boolean": good.with(10, 7),
  "a bad option tag": good.with(11, 2),
  "a byte too many": Uint8Array.of(...good, 0),
};
for (const [damage, bytes] of Object.entries(damaged)) {
  const error = deserializeUser(bytes)._unsafeUnwrapErr();
  console.log(`--- ${damage}: ${error.kind} at byte ${error.offset}\n${error.report()}\n`);
}

console.log(`--- explain(User, bytes)\n${explain(User, good.slice(0, 7))}`);
