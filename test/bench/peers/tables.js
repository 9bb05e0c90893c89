// The results as Markdown. `cells`, `variants` and `peers` are those that were timed.
import { duration, printTable, ratio } from "../measure.js";
import { ALTERNATIVES } from "../workloads.js";

const showTime = (time) => (Number.isNaN(time) ? "–" : duration(time));

/** A loss is in bold. */
function showLead(lead) {
  if (Number.isNaN(lead)) return "–";
  return lead < 1 ? `**${ratio(lead)}**` : ratio(lead);
}

export function printPeers(results, { cells, peers }) {
  const rows = cells.map(({ name: cell }) => [
    cell,
    showTime(results.ours("default", cell)),
    ...peers.map((peer) => showTime(results.peer(peer, cell))),
    showLead(results.lead("default", cell)),
  ]);
  printTable(["cell", "bytetrail", ...peers, "lead"], rows);
  console.log(
    "The lead is the fastest peer's time over ours. A dash marks a shape that the library cannot express.\n",
  );
}

/** Each variant but the default. Postcard has its own fastest peer, since protobuf must then use varints. */
export function printVariants(results, { cells, variants }) {
  const columns = variants
    .filter((variant) => variant !== "default")
    .flatMap((variant) => {
      const time = [
        variant === "borsh" ? "borsh format" : variant,
        (cell) => showTime(results.ours(variant, cell)),
      ];
      const lead = ["lead", (cell) => showLead(results.lead(variant, cell))];
      const peer = [
        "fastest peer, protobuf in varints",
        (cell) => showPeer(results.fastestPeer(variant, cell)),
      ];
      return variant === "postcard" ? [time, peer, lead] : [time, lead];
    });
  if (columns.length === 0) return;
  printTable(
    ["cell", ...columns.map(([heading]) => heading)],
    cells.map(({ name }) => [name, ...columns.map(([, show]) => show(name))]),
  );
}

function showPeer({ name, time }) {
  return Number.isNaN(time) ? "–" : `${duration(time)}, ${name}`;
}

/** Our other codecs for the same data, each with its lead over the fastest peer of the cell. */
export function printAlternatives(results, { cells, variants }) {
  const rows = Object.entries(ALTERNATIVES).flatMap(([alternative, { workload }]) =>
    cells
      .filter((cell) => cell.workload === workload)
      .map(({ name, direction }) => [
        name,
        alternative,
        ...variants.flatMap((variant) => {
          const time = results.ours(variant, `${alternative} ${direction}`);
          return [showTime(time), showLead(results.fastestPeer(variant, name).time / time)];
        }),
      ]),
  );
  printTable(["cell", "as a", ...variants.flatMap((variant) => [variant, "lead"])], rows);
}
