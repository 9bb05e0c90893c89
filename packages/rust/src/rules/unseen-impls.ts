import { addTo, cached, last } from "../collections.js";
import { Fault } from "../fault.js";
import { dormantItems, type Impls } from "../names/impls.js";
import { mentionsIn } from "../names/mentions.js";
import type { Definition, Module } from "../names/module.js";
import { ANY } from "../names/self-types.js";
import type { ModuleTree } from "../names/tree.js";
import { isGivenFile, type Unexpanded, unexpandedIn } from "../names/unexpanded.js";
import { HOLE } from "../names/written-paths.js";
import type { Span } from "../source.js";
import type { Type } from "../syntax/ast.js";
import { leavesOf, type Token } from "../syntax/tokens.js";
import { quote } from "../text.js";
import { familyOf, TRAITS } from "../types/family.js";
import type { Named } from "./implementations.js";
import { isRenamed } from "./trait-paths.js";

/** The unexpanded parts of one crate. */
interface Index {
  /** By each item that they are on or are given; by its name, where that cannot be resolved. */
  readonly byType: Map<Definition | string, Unexpanded[]>;
  /** Those that need not be given a type to know of it. */
  readonly general: Unexpanded[];
}

/** Looks for a sign that a type gets a trait from code that cannot be seen. */
export class UnseenImpls {
  readonly #indices = new Map<ModuleTree, Index>();
  readonly #dormant = new Map<ModuleTree, Map<string, Span>>();

  constructor(readonly impls: Impls) {}

  /** `counts` picks among the sources of doubt. */
  of(type: Named, trait: string, counts: (source: Unexpanded) => boolean): Fault | undefined {
    const { name } = type.item;
    const { byType, general } = cached(this.#indices, type.module.tree, () => this.#index(type.module.tree));
    const given = [...(byType.get(type) ?? []), ...(byType.get(name) ?? [])];
    const source =
      given.find((each) => counts(each) && this.#mayImplement(each, trait)) ??
      general.find((each) => this.#mayKnowOf(each, name, trait) && counts(each));
    return source && new Fault(source.span, reasonOf(source, type, trait));
  }

  /** The same for the macro calls that a feature leaves out. */
  dormant({ item: { name }, module: { tree } }: Named, trait: string): Fault | undefined {
    const span = cached(this.#dormant, tree, () => {
      const calls = dormantItems(tree).flatMap(({ item }) => (item.kind === "macroCall" ? item : []));
      return new Map(
        calls.reverse().flatMap(({ body, span }) => mentionsIn(body).map((each) => [each, span] as const)),
      );
    }).get(name);
    return span && new Fault(span, fromMacro(name, trait));
  }

  #index(tree: ModuleTree): Index {
    const index: Index = { byType: new Map(), general: [] };
    for (const source of this.impls.modulesOf(tree).flatMap(unexpandedIn)) {
      const { subject, given, module, form, macro } = source;
      const owners = this.#ownersIn(given, module);
      if (subject) for (const owner of this.#ownersOf(subject, source)) owners.add(owner);
      for (const owner of owners) if (owner) addTo(index.byType, owner, source);
      if (form === "file" || macro?.kind === "procedural" || macro?.kind === "rules")
        index.general.push(source);
    }
    return index;
  }

  /** The types that a macro on an item is about. */
  #ownersOf(subject: Definition, source: Unexpanded): Iterable<Definition | string | undefined> {
    const { item, module } = subject;
    if (item.kind === "impl" || item.kind === "alias") {
      const bearer = this.impls.selfTypes(module.tree).of(item.type, subject);
      return [this.impls.ownerOf(item.type, subject), bearer === ANY ? undefined : bearer];
    }
    // Most macros on functions only wrap them, so there it takes the sight of an impl.
    const implemented = item.kind === "fn" ? source.vocabulary()?.implemented : undefined;
    const writesImpl = Object.values(TRAITS).some(
      ({ write, read }) => implemented?.has(write) || implemented?.has(read),
    );
    return item.kind === "fn" && writesImpl
      ? this.#ownersIn([...item.inputs, ...item.body], module)
      : [subject];
  }

  /** A name may be an alias or an import of a type. It may also be the end of a path to another of its name. */
  #ownersIn(given: readonly Token[], module: Module): Set<Definition | string | undefined> {
    const [span] = given;
    return new Set(
      [...new Set(mentionsIn(given))].flatMap((name) => {
        const type: Type = {
          kind: "path",
          span,
          tokens: [],
          path: { span, isGlobal: false, names: [name] },
          args: [],
        };
        const bearer = /^\p{Lu}/u.test(name) && this.impls.selfTypes(module.tree).of(type, { module });
        return [name, typeof bearer === "object" ? bearer : undefined];
      }),
    );
  }

  /** A macro is cleared only if all that it can write has been seen, and the trait is not in that. */
  #mayImplement(source: Unexpanded, trait: string): boolean {
    const { name, given, macro, module, span } = source;
    if (name.includes(trait) || leavesOf(given).some(({ text }) => text === trait)) return true;
    const vocabulary = source.vocabulary();
    if (!vocabulary || vocabulary.isPartial || vocabulary.hasOtherSources) return true;
    if (vocabulary.words.has(trait) || (macro?.kind === "rules" && vocabulary.callsMacros)) return true;
    // A trait may be written under another name, or be put together from that of its crate.
    return [...vocabulary.traits.values()].some((names) =>
      last(names) === HOLE
        ? vocabulary.words.has(familyOf(trait))
        : span && isRenamed(this.impls.resolver, module, { span, isGlobal: false, names }, trait),
    );
  }

  #mayKnowOf(source: Unexpanded, name: string, trait: string): boolean {
    const { form, macro } = source;
    const vocabulary = source.vocabulary();
    if (form !== "file") {
      const names = macro?.kind === "rules" ? vocabulary?.words : vocabulary?.implemented;
      const readsOfIt = vocabulary?.hasOtherSources === true && (form === "call" || isGivenFile(source));
      return (names?.has(name) === true || readsOfIt) && this.#mayImplement(source, trait);
    }
    // A build script can find the names of types where no string of it says.
    return (
      !vocabulary || vocabulary.words.has(name) || (macro !== undefined && vocabulary.implemented.has(trait))
    );
  }
}

function reasonOf({ form, name, subject, macro }: Unexpanded, type: Named, trait: string): string {
  const start = quote(type.item.name);
  if (form === "derive" && subject === type)
    return `${start} derives ${quote(name)}, whose rules are not known`;
  if (form !== "file") return fromMacro(type.item.name, trait);
  return `${start} may get ${trait} from a file that ${macro ? "is not part of the source" : "cannot be read"}`;
}

function fromMacro(name: string, trait: string): string {
  return `${quote(name)} may get ${trait} from a macro that cannot be expanded`;
}
