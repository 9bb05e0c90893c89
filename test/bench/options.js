// The command line, which run.js hands on to each section.
import { parseArgs } from "node:util";

export const USAGE = `npm run bench -- [section …] [option …]

  --cells a,b      peers, codecs, calls: only the cells or codecs whose name contains one of these
  --variants a,b   peers: of default, postcard, borsh and interpreter; codecs: of compiled and interpreter
  --peers a,b      peers: only these libraries, or none
  --rounds n       most sections: the rounds that each median is taken over
  --quick          peers: five rounds, without the two libraries that are far the slowest
  --chart          peers: draw docs/performance.svg, from a run of every cell and peer
  --sdk            merkle: also time Miden's SDK, a large download

After a change to the source, this is enough: npm run build -- --quick && node test/bench/run.js …`;

/** Ends the process over a mistake on the command line. */
export function refuse(reason) {
  console.error(`${reason}\n\n${USAGE}`);
  process.exit(2);
}

/** The names that were `asked` for, in the order of `known`; all of them if none were. */
export function choose(what, known, asked = known) {
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown !== undefined)
    refuse(`unknown ${what} ${JSON.stringify(unknown)}, expected ${known.join(", ")}`);
  return known.filter((name) => asked.includes(name));
}

/** The `items` whose name `--cells` asks for. */
export function chooseCells(items) {
  const chosen = items.filter(({ name }) => options.cells?.some((part) => name.includes(part)) ?? true);
  if (chosen.length === 0) refuse(`no name contains ${options.cells.join(" or ")}`);
  return chosen;
}

function parse() {
  const text = { type: "string" };
  const flag = { type: "boolean" };
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      cells: text,
      variants: text,
      peers: text,
      rounds: text,
      quick: flag,
      chart: flag,
      sdk: flag,
      help: flag,
    },
  });
  if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds)) {
    throw new RangeError(`--rounds must be a whole number from 1, got ${JSON.stringify(values.rounds)}`);
  }
  return {
    ...values,
    sections: positionals.length > 0 ? positionals : undefined,
    cells: values.cells?.split(","),
    variants: values.variants?.split(","),
    peers: values.peers === "none" ? [] : values.peers?.split(","),
    rounds: values.rounds && Number(values.rounds),
  };
}

function parseOrRefuse() {
  try {
    return parse();
  } catch (error) {
    return refuse(error.message);
  }
}

export const options = parseOrRefuse();
