import { isAbsolute, relative } from "node:path";
import type { Format } from "@bytetrail/core";
import type { Crate, Generated, Idl } from "@bytetrail/rust";
import { flagsThatGiveTypes, type Rust } from "./rust-trials.js";

type Survey = NonNullable<Generated["survey"]>;

/** How many crates a message names, and how many types are tried for an example. */
const FEW = 5;

/** Why a source gave neither a type nor a refusal. A flag or a path is named only once it has been tried. */
export function nothingFound(rust: Rust, source: Crate | Idl, format: Format, { survey }: Generated): string {
  if (!survey) return "the IDL has no instructions, accounts, events or types";
  const crate = source as Crate;
  const cause =
    withOtherFlags(rust, crate, format) ??
    elsewhere(rust, crate, format, survey) ??
    withoutTraits(rust, crate, format, survey);
  const subject = crate.focus === undefined ? `\`${crate.name}\`` : crate.display(crate.focus);
  return `no type of ${subject} is serialized with ${format.name}: ${cause}`;
}

function withOtherFlags(rust: Rust, crate: Crate, format: Format): string | undefined {
  const causes = flagsThatGiveTypes(rust, crate, format).map(({ traits, names, features }) => {
    const cause =
      features.length > 0
        ? ` under ${features.length > 1 ? "features that are" : "a feature that is"} off`
        : "";
    return `it has types with ${traits}${cause}; use ${flagsText(names, features)}`;
  });
  return causes.length > 0 ? causes.join(". And ") : undefined;
}

/** The types of the rest of its package, of the crates that it uses, or of its workspace. */
function elsewhere(rust: Rust, crate: Crate, format: Format, survey: Survey): string | undefined {
  const places: [string, readonly string[]][] = [
    ["its types are in other files of the crate", crate.focus === undefined ? [] : [crate.root]],
    ["the types that it uses are declared in another crate", survey.dependencies],
    ["it is the root of a workspace, whose members have the types", survey.members],
  ];
  for (const [cause, paths] of places) {
    const commands = paths.flatMap((path) => argumentsFor(rust, crate, path, format) ?? []);
    const others = commands.length > FEW ? `, or ${commands.length - FEW} more` : "";
    if (commands.length > 0)
      return `${cause}; generate from ${commands.slice(0, FEW).join(", or from ")}${others}`;
  }
  return undefined;
}

/** `path` with the flags that it needs, if it has types in any format. */
function argumentsFor(rust: Rust, { files }: Crate, path: string, format: Format): string | undefined {
  try {
    const [first] = flagsThatGiveTypes(rust, rust.openCrate(files, path), format);
    const flags = first && flagsText(first.names, first.features);
    return first && (flags ? `${shown(path)} with ${flags}` : shown(path));
  } catch (thrown) {
    if (thrown instanceof rust.CrateError) return undefined;
    throw thrown;
  }
}

function withoutTraits(rust: Rust, crate: Crate, format: Format, { types, unexpanded }: Survey): string {
  const [macro] = unexpanded;
  const where = macro?.place ? `${macro.place.file}:${macro.place.line}: ` : "";
  const hidden = macro && `code that cannot be expanded may declare some (${where}${macro.reason})`;
  if (types.length === 0) {
    const cause = "it declares no struct or enum that holds data";
    return hidden ? `${cause}, but ${hidden}; if it does, generate from the output of cargo expand` : cause;
  }

  const trials = types
    .slice(0, FEW)
    .map((type) => ({ type, ...rust.generate(crate, { format, types: [type] }) }));
  const example = trials.find(({ refusals }) => refusals.length === 0);
  const remedy = example
    ? `name those to take field by field, as in --type ${example.type}`
    : trials[0].refusals[0].message.split("\n")[0];
  return `none has a derive or an impl for any format; ${remedy}${hidden ? `. And ${hidden}` : ""}`;
}

function flagsText(names: readonly string[], features: readonly string[]): string {
  const format = names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names[0];
  return [features.length > 0 && `--features ${features.join(",")}`, format && `--format ${format}`]
    .filter(Boolean)
    .join(" and ");
}

function shown(path: string): string {
  return isAbsolute(path) ? relative(".", path) || "." : path;
}
