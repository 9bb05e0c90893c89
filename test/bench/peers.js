// Encoding and decoding against the peers.
import { writeFileSync } from "node:fs";
import { namesOf, OURS, PEERS } from "./libraries/index.js";
import { printTargets } from "./measure.js";
import { choose, chooseCells, options, refuse } from "./options.js";
import { drawChart } from "./peers/chart.js";
import { race } from "./peers/race.js";
import { Results } from "./peers/results.js";
import { printAlternatives, printPeers, printVariants } from "./peers/tables.js";
import { targetsOf } from "./peers/targets.js";
import { CELLS } from "./workloads.js";

if (options.chart && (options.cells || options.variants || options.peers || options.quick)) {
  refuse("--chart needs a whole run: leave out --cells, --variants, --peers and --quick");
}

const usualPeers = namesOf(PEERS.filter(({ slow }) => !(slow && options.quick)));
const cells = chooseCells(CELLS);
const variants = choose("variant", namesOf(OURS), options.variants);
const peers = choose("peer", namesOf(PEERS), options.peers ?? usualPeers);
const entrants = [
  ...OURS.filter(({ name }) => variants.includes(name)),
  ...PEERS.filter(({ name }) => peers.includes(name)),
];
const results = new Results(await race(entrants, cells, options.rounds ?? (options.quick ? 5 : 13)));

if (variants.includes("default")) printPeers(results, { cells, peers });
printVariants(results, { cells, variants });
printAlternatives(results, { cells, variants });
printTargets(targetsOf(results, cells));

if (options.chart) {
  const bars = cells.map((cell) => ({
    ...cell,
    lead: results.lead("default", cell.name),
    peer: results.fastestPeer("default", cell.name).name,
  }));
  writeFileSync(new URL("../../docs/performance.svg", import.meta.url), drawChart(bars));
}
