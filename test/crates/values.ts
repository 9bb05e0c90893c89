import { formats } from "@bytetrail/core";
import { generate } from "@bytetrail/rust";
import { prepare, rustPathOf } from "./crate.js";
import { Project } from "./project.js";
import type { Subject } from "./subjects.js";

const WIRES = { borsh: "borsh_borsh", winter: "winter_winter" };

/** Writes what Rust makes of a crate's public types, the refused ones too: a line of type, bytes and `Debug` each. */
export function writeValues(subject: Subject, seed: number): void {
  const { crate, dependencies, features, items } = prepare(subject);
  const format = formats[subject.format];
  // A refusal does not give its type's path, but an override in its place does.
  const refused = generate(crate, { format }).refusals.flatMap(({ chain }) => chain[0] ?? []);
  const overrides = Object.fromEntries(refused.map((name) => [name, { module: "unused", name }]));
  const paths = generate(crate, { format, overrides })
    .types.filter(({ wanted, parameters }) => wanted && parameters.length === 0)
    .flatMap((type) => rustPathOf(subject, type) ?? []);

  const project = new Project(subject.name, dependencies, features);
  const wire = WIRES[subject.format] ?? subject.format;
  const results = project.sample(
    paths.map((type) => ({ type, wire })),
    seed,
    items,
  );
  const lines = results.map((made, index) =>
    (typeof made === "string" ? [] : made)
      .filter(({ readable }) => readable)
      .map(({ bytes, debug }) => `${paths[index]}\t${Buffer.from(bytes).toString("hex")}\t${debug}\n`),
  );
  const missing = paths.flatMap((path, index) =>
    lines[index].length > 0
      ? []
      : `  ${path}: ${typeof results[index] === "string" ? results[index] : "no value"}`,
  );
  const file = project.write("values.tsv", lines.flat().join(""));
  const reached = `${paths.length - missing.length} of ${paths.length} public types`;
  console.log([`${lines.flat().length} values of ${reached} in ${file}`, ...missing].join("\n"));
}
