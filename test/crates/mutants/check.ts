import { relative } from "node:path";
import { pathToFileURL } from "node:url";
import { formats } from "@bytetrail/core";
import { generate } from "@bytetrail/rust";
import { readCrate } from "@bytetrail/rust/node";
import { seeded } from "../../../packages/rust/test/support.js";
import { typeErrors } from "../verify.js";
import { Colony } from "./colony.js";
import { HOSTS, type Host } from "./hosts.js";
import { type Mutant, mutantsOf, UNCHANGED } from "./mutant.js";
import { MUTATIONS } from "./mutations.js";
import { judgeCodec, judgeRefusal, OUTCOMES, type Verdict } from "./verdict.js";

/** How many mutants of one kind a type gets at most. */
const MOST = 2;

interface Result extends Verdict {
  readonly kind: string;
  /** The mutant's type and its file, which stays there to be looked at. */
  readonly label: string;
}

/** Changes impls in small ways, and holds that each then has Rust's layout or is refused. Says whether all is well. */
export async function checkMutants(seed: number, isVerbose = false): Promise<boolean> {
  const results: Result[] = [];
  for (const host of HOSTS) results.push(...(await checkHost(host, seed)));
  printCounts(results);
  for (const { outcome, kind, label } of isVerbose ? results : [])
    if (outcome.startsWith("as ") || outcome === "unheard") console.log(`  ${outcome}: ${kind}, ${label}`);
  const wrong = results.filter(
    ({ outcome, kind }) => outcome === "wrong" || (kind === UNCHANGED && outcome !== "exact"),
  );
  for (const { kind, label, outcome, fault = outcome } of wrong)
    console.log(`  WRONG ${kind}, ${label}: ${fault}`);
  return wrong.length === 0;
}

async function checkHost(host: Host, seed: number): Promise<Result[]> {
  const { format, features, wireShapes = {} } = host;
  const colony = new Colony(host);
  const random = seeded(seed);
  const mutants = Object.entries(host.types).flatMap(([file, types]) =>
    types.flatMap((type) =>
      mutantsOf({ parent: file, source: colony.original(file), type, format }, MOST, random),
    ),
  );
  const living = colony.build(mutants);

  const { code, types, refusals } = generate(readCrate(colony.folder, { features }), {
    format: formats[format],
    types: living.map((mutant) => colony.pathOf(mutant)),
  });
  const module = colony.project.write(`${format}.ts`, code);
  const codecs = await import(pathToFileURL(module).href);

  function judge(mutant: Mutant): Verdict {
    if (!living.includes(mutant)) return { outcome: "dropped" };
    const path = colony.pathOf(mutant);
    const type = types.find((each) => each.path.endsWith(`::${path}`));
    if (type) return judgeCodec(codecs[type.name], colony.hear(mutant, seed), wireShapes);
    const refusal = refusals.find(({ chain }) => chain[0] === path);
    return judgeRefusal(refusal, mutant, colony.fileOf(mutant));
  }

  const labelOf = (mutant: Mutant) => `${mutant.type} in ${relative("", colony.fileOf(mutant))}`;
  return [
    ...mutants.map((mutant) => ({ kind: mutant.kind, label: labelOf(mutant), ...judge(mutant) })),
    ...typeErrors([module]).map(
      (fault): Result => ({ kind: "tsc", label: host.name, outcome: "wrong", fault }),
    ),
  ];
}

function printCounts(results: readonly Result[]): void {
  const row = (name: string, cells: readonly (string | number)[]) =>
    console.log(`  ${name.padEnd(22)}${cells.map((cell) => String(cell).padStart(12)).join("")}`);
  const countsOf = (some: readonly Result[]) =>
    OUTCOMES.map((each) => some.filter(({ outcome }) => outcome === each).length);
  row("", OUTCOMES);
  for (const name of [UNCHANGED, ...Object.keys(MUTATIONS)])
    row(name, countsOf(results.filter(({ kind }) => kind === name)));
  row("all that are changed", countsOf(results.filter(({ kind }) => kind !== UNCHANGED)));
}
