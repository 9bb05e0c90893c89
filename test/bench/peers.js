// Encoding and decoding against the peers: a process for each library, one running at a time.
import { fork } from "node:child_process";
import { OURS, PEERS } from "./libraries.js";
import { duration, geometricMean, interleaved, printTable, printTargets, ratio } from "./measure.js";
import { WORKLOADS } from "./workloads.js";

const ROUNDS = 21;
const MILLISECONDS = 30;
const CELLS = Object.keys(WORKLOADS).flatMap((workload) => [`${workload} encode`, `${workload} decode`]);

function reply(child, name) {
  return new Promise((resolve, reject) => {
    const died = () => reject(new Error(`the process of ${name} ended early`));
    child.once("exit", died).once("message", (message) => {
      child.off("exit", died);
      resolve(message);
    });
  });
}

const workers = [];
for (const name of Object.keys({ ...OURS, ...PEERS })) {
  const child = fork(new URL("worker.js", import.meta.url), [name]);
  workers.push({ name, child, cells: await reply(child, name) });
}

const times = {};
for (const cell of [...CELLS, "refusal"]) {
  const entrants = workers.filter(({ cells }) => cells.includes(cell));
  const tasks = entrants.map(({ name, child }) => () => {
    child.send({ cell, milliseconds: MILLISECONDS });
    return reply(child, name);
  });
  const medians = await interleaved(tasks, ROUNDS);
  times[cell] = Object.fromEntries(entrants.map(({ name }, index) => [name, medians[index]]));
}
for (const { child } of workers) child.disconnect();

const peers = Object.keys(PEERS);
const variants = Object.keys(OURS).slice(1);
const lead = (cell) => Math.min(...peers.map((peer) => times[cell][peer])) / times[cell].bytetrail;
const ratios = (slower, faster) => CELLS.map((cell) => times[cell][slower] / times[cell][faster]);
const show = (cell, name) => duration(times[cell][name]);

printTable(
  ["cell", "bytetrail", ...peers, "lead"],
  CELLS.map((cell) => [cell, ...["bytetrail", ...peers].map((name) => show(cell, name)), ratio(lead(cell))]),
);
printTable(
  ["cell", ...variants],
  CELLS.map((cell) => [cell, ...variants.map((name) => show(cell, name))]),
);

printTargets([
  ["lead over the fastest peer, geometric mean", geometricMean(CELLS.map(lead)), "≥", 1.5],
  ["lead over the fastest peer, worst cell", Math.min(...CELLS.map(lead)), "≥", 0.95],
  ["lead over borsh in its format, geometric mean", geometricMean(ratios("borsh", "borsh format")), "≥", 15],
  ["interpreter's lead over borsh, geometric mean", geometricMean(ratios("borsh", "interpreter")), "≥", 3],
  ["time to refuse a cut user to borsh's throw", times.refusal["borsh format"] / times.refusal.borsh, "≤", 1],
]);
