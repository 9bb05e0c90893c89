// The lead in each cell as an SVG. The scale is logarithmic, so half the speed is as long a bar as twice the speed.
import { geometricMean, ratio } from "../measure.js";
import { DIRECTIONS } from "../workloads.js";

const WIDTH = 860;
const MARGIN = 20;
const FIRST_PANEL = 180;
const PANEL_WIDTH = 335;
const PLOT_WIDTH = 190;
const TOP = 104;
const ROW_HEIGHT = 26;
const BAR_HEIGHT = 14;

const LABELS = {
  user: "one user",
  users: "1,000 users",
  batch: "200 transactions",
  text: "100 long strings",
  numbers: "10,000 u32",
  floats: "10,000 f64",
  map: "a map of 1,000 strings",
  packet: "one packet",
  account: "one account",
  tree: "a tree of 1,000 nodes",
  enums: "1,000 enums",
};

// The chart has its own background, since a page's theme need not be the system's.
const STYLE = `<style>
  svg { --paper: #ffffff; --ink: #1f2328; --faint: #59636e; --grid: #d8dee4; --win: #0969da; --loss: #bc4c00; }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --faint: #9198a1; --grid: #30363d; --win: #4493f8; --loss: #f0883e; }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--ink); }
  .paper { fill: var(--paper); }
  .title { font-size: 16px; font-weight: 600; }
  .strong { font-weight: 600; }
  .faint { font-size: 12px; fill: var(--faint); }
  .middle { text-anchor: middle; }
  .end { text-anchor: end; }
  .grid { stroke: var(--grid); }
  .tie { stroke: var(--ink); }
  .win { fill: var(--win); }
  .loss { fill: var(--loss); }
</style>`;

function element(name, attributes, content = "") {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => `${key}="${typeof value === "number" ? Number(value.toFixed(1)) : value}"`,
  );
  return `<${name} ${pairs.join(" ")}>${content}</${name}>`;
}

const text = (x, y, style, content) => element("text", { x, y, class: style }, content);
const middleOfRow = (row) => TOP + (row + 0.5) * ROW_HEIGHT;
const baselineOfRow = (row) => middleOfRow(row) + 4.5;

/** The powers of two that enclose every lead, from a half to two at least. */
function ticksFor(leads) {
  const first = Math.floor(Math.log2(Math.min(0.5, ...leads)));
  const last = Math.ceil(Math.log2(Math.max(2, ...leads)));
  return Array.from({ length: last - first + 1 }, (_, index) => 2 ** (first + index));
}

/** On a crowded axis, every second tick goes without. */
function labelOf(tick, ticks) {
  if (ticks.length > 7 && Math.log2(tick) % 2 !== 0) return "";
  return tick < 1 ? `1/${1 / tick}` : `${tick}×`;
}

function drawPanel(direction, bars, ticks, left) {
  const xOf = (lead) => left + (PLOT_WIDTH * Math.log2(lead / ticks[0])) / (ticks.length - 1);
  const bottom = TOP + bars.length * ROW_HEIGHT;
  const grid = ticks.flatMap((tick) => [
    element("line", {
      x1: xOf(tick),
      x2: xOf(tick),
      y1: TOP,
      y2: bottom,
      class: tick === 1 ? "tie" : "grid",
    }),
    text(xOf(tick), bottom + 18, "faint middle", labelOf(tick, ticks)),
  ]);
  const rows = bars.flatMap(({ lead, peer }, row) => {
    const outcome = lead < 1 ? "loss" : "win";
    const x = Math.min(xOf(1), xOf(lead));
    const width = Math.abs(xOf(lead) - xOf(1));
    return [
      element("rect", { x, y: middleOfRow(row) - BAR_HEIGHT / 2, width, height: BAR_HEIGHT, class: outcome }),
      text(left + PLOT_WIDTH + 52, baselineOfRow(row), `strong end ${outcome}`, ratio(lead)),
      text(left + PLOT_WIDTH + 58, baselineOfRow(row), "faint", peer),
    ];
  });
  return [text(xOf(1), TOP - 12, "strong middle", direction), ...grid, ...rows];
}

/** `bars` has a `{ workload, direction, lead, peer }` for each cell. */
export function drawChart(bars) {
  const leads = bars.map(({ lead }) => lead);
  const ticks = ticksFor(leads);
  const workloads = [...new Set(bars.map(({ workload }) => workload))];
  const height = TOP + workloads.length * ROW_HEIGHT + 36;
  const title = "bytetrail's speed, to that of the fastest peer in each cell";
  const wins = leads.filter((lead) => lead >= 1).length;
  const summary = `Ahead in ${wins} of ${bars.length} cells, with a geometric mean of ${ratio(geometricMean(leads))}.`;
  const parts = [
    element("title", { id: "title" }, `${title}. ${summary}`),
    STYLE,
    element("rect", { width: WIDTH, height, rx: 6, class: "paper" }),
    text(MARGIN, 32, "title", title),
    text(MARGIN, 54, "faint", `${summary} A bar to the left of 1× is a loss. The scale is logarithmic.`),
    ...workloads.map((workload, row) =>
      text(MARGIN, baselineOfRow(row), "label", LABELS[workload] ?? workload),
    ),
    ...DIRECTIONS.flatMap((direction, index) =>
      drawPanel(
        direction,
        bars.filter((bar) => bar.direction === direction),
        ticks,
        FIRST_PANEL + index * PANEL_WIDTH,
      ),
    ),
  ];
  const frame = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${WIDTH} ${height}`,
    width: WIDTH,
    height,
    role: "img",
    "aria-labelledby": "title",
  };
  return `${element("svg", frame, `\n${parts.join("\n")}\n`)}\n`;
}
