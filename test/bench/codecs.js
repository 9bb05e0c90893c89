// What each codec costs for an element of a long vec, in a fixed-width and a varint format, in both engines.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { CATALOGUE } from "./codecs/catalogue.js";
import { ITEMS } from "./codecs/samples.js";
import { median, printTable } from "./measure.js";
import { choose, chooseCells, options } from "./options.js";
import { DIRECTIONS } from "./workloads.js";

/** Both are serde's, so that every codec exists in them. */
const FORMATS = ["bincode1", "postcard"];
/** A cost of this many times its family's median stands out. */
const OUTLIER = 3;

const codecs = chooseCells(CATALOGUE);
const engines = choose("variant", ["compiled", "interpreter"], options.variants);

function timeIn(engine) {
  const task = {
    jit: engine === "compiled",
    formatNames: FORMATS,
    names: codecs.map(({ name }) => name),
    rounds: options.rounds ?? 7,
  };
  const worker = fileURLToPath(new URL("codecs/worker.js", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [worker, JSON.stringify(task)]));
}

const runs = engines.map(timeIn);
const rows = codecs.map(({ family, name }) => ({
  family,
  name,
  costs: runs.flatMap((run) => run[name].costs),
  failure: runs.find((run) => run[name].failure)?.[name].failure,
}));
const timed = rows.filter(({ failure }) => !failure);

function showCosts({ family, costs }) {
  const kin = timed.filter((row) => row.family === family);
  const shown = costs.map((cost, column) => {
    const figure = cost.toFixed(cost < 9.95 ? 1 : 0);
    return cost > OUTLIER * median(kin.map((row) => row.costs[column])) ? `**${figure}**` : figure;
  });
  return shown.flatMap((figure, column) => (column % 2 === 0 ? [`${figure} / ${shown[column + 1]}`] : []));
}

printTable(
  ["family", "codec", ...engines.flatMap((engine) => FORMATS.map((format) => `${format}, ${engine}`))],
  timed.map((row, index) => [
    row.family === timed[index - 1]?.family ? "" : row.family,
    row.name,
    ...showCosts(row),
  ]),
);
console.log(
  `Nanoseconds to ${DIRECTIONS.join(" / ")} one element; lists, maps and sets hold ${ITEMS}, and count each.`,
);
console.log(`A figure in bold is over ${OUTLIER} times the median of its family in that column.\n`);

for (const { name, failure } of rows.filter((row) => row.failure)) {
  console.error(`${name} failed: ${failure}`);
  process.exitCode = 1;
}
