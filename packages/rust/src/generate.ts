import type { Format } from "@bytetrail/core";
import type { Crate } from "./cargo/crate.js";
import type { Description, Request, Survey } from "./driver/front-end.js";
import { frontEndFor } from "./driver/open.js";
import { isLaidOut, notesOf, select } from "./driver/selection.js";
import { exportNames } from "./emit/export-names.js";
import { Functions } from "./emit/functions.js";
import type { OverrideImport } from "./emit/imports.js";
import { ModulePrinter } from "./emit/module.js";
import { Fault } from "./fault.js";
import type { Idl } from "./idl/open.js";
import type { Declaration } from "./layout/declaration.js";
import { inDependencyOrder, membersOf, neededBy } from "./layout/order.js";
import { isTable } from "./layout/program.js";
import { type Refusal, refusalFor, refusalOf } from "./refusal.js";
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
  /** Of an Anchor program: the discriminators of the variants of each enum that `code` has, by their names. */
  readonly discriminators?: {
    readonly [Kind in "instructions" | "accounts" | "events"]?: Readonly<Record<string, Uint8Array>>;
  };
  /** Of an Anchor program: whether none of the `refusals` can have kept a variant out of those enums. */
  readonly isProgramWhole?: boolean;
  /** Of Rust source in which no type is wanted: what it has instead. */
  readonly survey?: Survey;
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
  /** Whose rules gave it; `anchor` has a discriminator. None for an alias, an override, memory, or field by field. */
  readonly derives: "serde" | "borsh" | "bincode" | "winter" | "anchor" | undefined;
  /** False if it is there only because another type needs it. */
  readonly wanted: boolean;
  /** Where it is defined, unless it is a type such as `Vec<Order>`. */
  readonly place: Place | undefined;
}

/** Writes a TypeScript module with the codecs of Rust types. A type is exact, or it is among the `refusals`. */
export function generate(source: string | Crate, options: GenerateOptions): Generated;
/** The same for an Anchor IDL, which needs no format. */
export function generate(source: Idl, options?: Partial<GenerateOptions>): Generated;
export function generate(source: string | Crate | Idl, options: GenerateOptions): Generated;
export function generate(source: string | Crate | Idl, options: Partial<GenerateOptions> = {}): Generated {
  const front = frontEndFor(source, options, true);
  const { overrides = {}, types: names } = options;
  checkOptions(names, overrides);
  const { wanted, leftOut, enums } = select(front, names);

  const laidOut = wanted.map(({ outcome }) => outcome).filter(isLaidOut);
  const functions = new Functions(laidOut);
  const roots = new Set(laidOut.filter((root) => root.template !== root || functions.of(root)));
  const components = inDependencyOrder([...roots], (each) => functions.needsOf(each));
  const printed = membersOf(components);
  const refused = wanted.flatMap(({ outcome }) =>
    outcome instanceof Fault || !outcome.failure ? [] : outcome,
  );
  const exported = exportNames(printed, namedFirst(wanted, roots, functions), refused);
  const printer = new ModulePrinter(components, exported, functions, front, overrides);
  const ofProgram = new Set(Array.from(enums.values(), ({ declaration }) => declaration));
  const unread = names ? { faults: [], notes: [] } : front.unread();
  return {
    code: printer.print(),
    types: printed
      .filter((declaration) => !isTable(declaration))
      .map((declaration) => ({
        name: exported.get(declaration) as string,
        ...(ofProgram.has(declaration) ? describeEnum(declaration) : front.describe(declaration)),
        wanted: roots.has(declaration),
      })),
    refusals: [
      ...unreported(unread.faults, wanted),
      ...[...wanted, ...leftOut].flatMap((request) => refusalIn(request, roots) ?? []),
    ],
    notes: [...unread.notes.map(printable), ...notesOf(front, neededBy([...roots]))],
    ...(wanted.length === 0 && front.survey && { survey: front.survey() }),
    ...(enums.size > 0 && {
      discriminators: Object.fromEntries(
        Array.from(enums, ([kind, { discriminators }]) => [kind, discriminators]),
      ),
      isProgramWhole: unread.faults.length === 0 && [...enums.values()].every(({ isWhole }) => isWhole),
    }),
  };
}

/** The declarations that get their export names before those that yield them. An account's fields alone are none. */
function namedFirst(
  wanted: readonly Request[],
  roots: ReadonlySet<Declaration>,
  functions: Functions,
): Declaration[] {
  const keepers = wanted.flatMap(({ outcome, yieldsName }) =>
    outcome instanceof Fault || yieldsName || outcome.yieldsName || !roots.has(outcome) ? [] : outcome,
  );
  return membersOf(inDependencyOrder(keepers, (each) => functions.needsOf(each.payload ?? each)));
}

function describeEnum({ name }: Declaration): Description {
  return {
    path: name,
    publicPath: undefined,
    parameters: [],
    lifetimes: 0,
    derives: "anchor",
    place: undefined,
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

function unreported(faults: readonly Fault[], wanted: readonly Request[]): Refusal[] {
  const reported = new Set(wanted.map(({ outcome }) => outcome instanceof Fault && outcome.span));
  return faults.filter(({ span }) => !reported.has(span)).map((fault) => refusalOf([], fault));
}
