// Runs in the page, and reports to browser.ts through the console.
import { configure, DecoderStream, readStream, refine, string, struct, u8 } from "bytetrail";
import { explain } from "bytetrail/inspect";
import { PartialMerkleTree, poseidon2, rpo256 } from "bytetrail/merkle";
import { serializeUser, User } from "bytetrail/user";

if (location.search.includes("interpret")) configure({ jit: false });
const report = { streamed: 0, piped: 0, violations: 0 };
document.addEventListener("securitypolicyviolation", ({ blockedURI }) => {
  if (blockedURI === "eval") report.violations++;
});

const alice = serializeUser({ id: 123, username: "alice", active: true, preferences: 42 });
report.alice = Array.from(alice, (byte) => byte.toString(16).padStart(2, "0")).join("");
report.explained = explain(User, alice.slice(0, 7)).includes("the length claims 5 bytes");

const isRight = ({ id, username }) => username === "\ufeffé語".repeat(id % 40);
for await (const result of readStream(User, (await fetch("/users")).body)) {
  if (result.isErr()) report.error = result.error.message;
  else if (isRight(result.value)) report.streamed++;
}
for await (const result of (await fetch("/users")).body.pipeThrough(new DecoderStream(User))) {
  if (result.isOk() && isRight(result.value)) report.piped++;
}

const long = "a".repeat(200);
report.refusals = [
  string.fromBytes(string.toBytes(long).with(-1, 0xff)).error.kind,
  string.tryToBytes(`${long}\ud83d`).error.kind,
];

const trees = await (await fetch("/trees")).json();
report.roots = Object.entries({ rpo256, poseidon2 }).map(([name, hasher]) => {
  const bytes = Uint8Array.from(trees[name].hex.match(/../g), (pair) => Number.parseInt(pair, 16));
  return PartialMerkleTree.codec(hasher).fromBytes(bytes).value.root().toHex();
});

function noteEngine() {
  report.compiled = new Error().stack.includes("decode_probe");
  return true;
}
const probe = struct("probe", { x: refine(u8, noteEngine, "unused") });
for (let call = 0; call < 200; call++) probe.fromBytes(Uint8Array.of(0));

// Violations are reported in a later task.
setTimeout(() => console.info(JSON.stringify(report)), 200);
