import type { Format } from "@bytetrail/core";
import type { Crate } from "./cargo/crate.js";
import { describe } from "./driver/describe.js";
import { notesOf } from "./driver/notes.js";
import { type Request, Requests } from "./driver/requests.js";
import { exportNames } from "./emit/export-names.js";
import { Functions } from "./emit/functions.js";
import type { OverrideImport } from "./emit/imports.js";
import { ModulePrinter } from "./emit/module.js";
import { Fault } from "./fault.js";
import type { Declaration } from "./layout/declaration.js";
import { inDependencyOrder, membersOf, neededBy } from "./layout/order.js";
import { UnknownCondition } from "./names/cfg.js";
import { publicPaths } from "./names/public-paths.js";
import { type Refusal, refusalFor, refusalOf } from "./refusal.js";
import type { RustDeclaration } from "./rules/declaration.js";
import type { Place } from "./source.js";
import { printable, quote } from "./text.js";

/** The options of `generate`. */
export interface GenerateOptions {
  /** Picks the derives whose rules apply, and is bound to every codec. */
  readonly format: Format;
  /** The types that are wanted, as Rust spells them. Without it, all that have the format's derive or impl. */
  readonly types?: readonly string[] | undefined;
  /** Where your own codecs are, by the type, the `with` or the `Type.field` that each stands for. */
  readonly overrides?: Readonly<Record<string, OverrideImport>> | undefined;
  /** The features that are on in a source text. A `Crate` has its own. */
  readonly features?: readonly string[] | undefined;
}

/** What `generate` gives. */
export interface Generated {
  /** A TypeScript module with every type that is not refused. */
  readonly code: string;
  /** What `code` exports, in its order. */
  readonly types: readonly GeneratedType[];
  /** One for each wanted type that is left out, and one for each piece of source that cannot be read. */
  readonly refusals: readonly Refusal[];
  /** What has been assumed or differs from Rust, a line each. */
  readonly notes: readonly string[];
}

/** A codec and its type, as a generated module exports them. */
export interface GeneratedType {
  /** The name of the export. */
  readonly name: string;
  /** The Rust type, from where it is defined: `my_crate::state::Order`. */
  readonly path: string;
  /** A path by which other crates can name it, if the main crate makes it public. */
  readonly publicPath: string | undefined;
  /** The generic parameters that are open. With any, the export is a function of those that its bytes depend on. */
  readonly parameters: readonly string[];
  /** How many lifetime parameters the Rust type takes. */
  readonly lifetimes: number;
  /** Whose rules gave it; `anchor` has a discriminator. None for an alias, an override, or field by field. */
  readonly derives: "serde" | "borsh" | "bincode" | "winter" | "anchor" | undefined;
  /** False if it is there only because another type needs it. */
  readonly wanted: boolean;
  /** Where it is defined, unless it is a type such as `Vec<Order>`. */
  readonly place: Place | undefined;
}

/** Writes a TypeScript module with the codecs of Rust types. A type is exact, or it is among the `refusals`. */
export function generate(source: string | Crate, options: GenerateOptions): Generated {
  const requests = new Requests(source, options);
  const { compiler } = requests;
  const { format, overrides = {}, types: names } = options;
  checkOptions(names, overrides);
  const wanted = names ? [...new Set(names)].map((name) => requests.named(name)) : requests.all();
  compiler.run();

  const laidOut = wanted.flatMap(({ outcome }) =>
    outcome instanceof Fault || outcome.failure ? [] : outcome,
  );
  const functions = new Functions(laidOut);
  const roots = new Set<Declaration>(laidOut.filter((root) => root.template !== root || functions.of(root)));
  const ordered = (from: Declaration[]) => inDependencyOrder(from, (each) => functions.needsOf(each));
  const components = ordered([...roots]);
  const printed = membersOf(components);
  const keepers = wanted.flatMap(({ outcome, yieldsName }) =>
    outcome instanceof Fault || yieldsName || outcome.yieldsName || !roots.has(outcome) ? [] : outcome,
  );
  const exported = exportNames(printed, membersOf(ordered(keepers)));
  const printer = new ModulePrinter(components, exported, functions, format, overrides);
  const paths = publicPaths(compiler.resolver);
  const needed = neededBy([...roots]);
  return {
    code: printer.print(),
    types: printed.map((declaration) => ({
      name: exported.get(declaration) as string,
      ...describe(declaration as RustDeclaration, paths),
      wanted: roots.has(declaration),
    })),
    refusals: [
      ...(names ? [] : damageIn(requests, wanted)),
      ...wanted.flatMap((request) => refusalIn(request, roots) ?? []),
    ],
    notes: [...(names ? [] : unreadModules(requests)), ...notesOf(needed, compiler)],
  };
}

function checkOptions(names: unknown, overrides: Readonly<Record<string, OverrideImport>>): void {
  const isText = (value: unknown) => typeof value === "string";
  if (names !== undefined && !(Array.isArray(names) && names.every(isText)))
    throw new TypeError("the option types must be an array of names");
  for (const [key, source] of Object.entries(overrides)) {
    if (!isText(source?.module) || !isText(source.name))
      throw new TypeError(`the override ${JSON.stringify(key)} must be { module, name }`);
  }
}

function refusalIn({ name, outcome }: Request, generated: ReadonlySet<Declaration>): Refusal | undefined {
  if (outcome instanceof Fault) return refusalOf([name], outcome);
  if (generated.has(outcome)) return undefined;
  const reason = `the layout of ${quote(outcome.name)} depends on its arguments in a way that no function of codecs gives`;
  const fault = new Fault(
    outcome.source?.span,
    reason,
    `name it with them, as in --type '${outcome.name}<…>'`,
  );
  return refusalFor(name, outcome) ?? refusalOf([name], fault);
}

/** Source that cannot be read may hold types that would be wanted. */
function damageIn({ modules }: Requests, wanted: readonly Request[]): Refusal[] {
  const reported = new Set(wanted.map(({ outcome }) => outcome instanceof Fault && outcome.span));
  return modules
    .flatMap(({ contents }) =>
      [
        contents.fault instanceof UnknownCondition ? [] : (contents.fault ?? []),
        ...contents.ofKind("unreadable").map(({ item }) => (item.isDamaged ? item.fault : [])),
      ].flat(),
    )
    .filter(({ span }) => !reported.has(span))
    .map((fault) => refusalOf([], fault));
}

function unreadModules({ modules }: Requests): string[] {
  return modules.flatMap(({ contents: { fault } }) =>
    fault instanceof UnknownCondition ? printable(`${fault.reason}, so its types are not looked for`) : [],
  );
}
