// `npm start`: writes users to bytes, reads them back, shows the reports for damaged input, and
// implements the traits for a type of its own.
import { orThrow, readFields, toBytes, tryToBytes, u8, writeFields } from "bytetrail";
import { explain } from "bytetrail/inspect";
import { verify } from "bytetrail/testing";
import { deserializeUser, serializeUser, User } from "bytetrail/user";

const hex = (bytes) => Buffer.from(bytes).toString("hex");

const alice = new User({ id: 123, username: "alice", active: true, preferences: 42 });
const bob = new User({ id: 456, username: "bob", active: false });

for (const user of [alice, bob]) {
  const bytes = serializeUser(user);
  console.log(`wrote ${hex(bytes)}`);
  console.log(`read  ${JSON.stringify(orThrow(deserializeUser(bytes)))}\n`);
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
  const { error } = deserializeUser(bytes);
  console.log(`--- ${damage}: ${error.kind} at byte ${error.offset}\n${error.report()}\n`);
}

console.log(`--- explain(User, bytes)\n${explain(User, good.slice(0, 7))}\n`);

/** A count of one byte, and then that many users. */
class Team {
  constructor(members) {
    this.members = members;
  }

  static readFrom(source) {
    return readFields(
      source,
      "team",
      (from) => new Team(from.many("members", User, from.field("count", u8))),
    );
  }

  writeInto(target) {
    writeFields(target, "team", (to) => {
      to.field("count", u8, this.members.length);
      to.many("members", User, this.members);
    });
  }
}

const team = new Team([alice, bob]);
verify(Team, [team, new Team([])]);
console.log(
  `--- a Team, written by hand and verified, cut short\n${explain(Team, toBytes(team).slice(0, 22))}\n`,
);
console.log(`--- a team of 300\n${tryToBytes(new Team(Array(300).fill(bob))).error}`);
