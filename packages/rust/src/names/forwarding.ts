import { cached, last } from "../collections.js";
import { wellKnown } from "../macros/well-known.js";
import type { Span } from "../source.js";
import type { MacroRules } from "../syntax/ast.js";
import { words } from "../text.js";
import { macroVocabulary } from "./generators.js";
import { isCommonHelper, isInert } from "./item-macros.js";
import type { Macro } from "./macro-paths.js";
import type { Definition, Module } from "./module.js";
import { STANDARD_CRATES } from "./prelude.js";
import { Vocabulary } from "./vocabulary.js";
import { HOLE, type WrittenMacro } from "./written-paths.js";

// What a macro writes may use further macros, and what those write is its output too.

/** Macros of the standard library that stand for a value. */
const BUILT_IN = words(
  "module_path file line column option_env include_str include_bytes addr_of addr_of_mut",
);

const OF_RULES = new WeakMap<MacroRules, Vocabulary>();
const IN_MODULES = new WeakMap<Module, Map<Vocabulary, Vocabulary>>();

/** Under an unknown condition, any macro of the same name may be the one. */
export function rulesVocabulary({ item, module }: Definition<MacroRules>): Vocabulary {
  const known = OF_RULES.get(item);
  if (known) return known;
  const vocabulary = new Vocabulary();
  for (const { body } of new Set([item, ...module.tree.macrosNamed(item.name).map((other) => other.item)])) {
    for (const side of body) if (side.kind === "group") vocabulary.addTemplate(side.tokens);
  }
  OF_RULES.set(item, vocabulary);
  return vocabulary;
}

/** `own` with the vocabulary of each macro that it uses, when it is written into `module` at `span`. */
export function withForwarded(own: Vocabulary, module: Module, span: Span, home?: Module): Vocabulary {
  if (own.macros.size === 0) return own;
  const found = IN_MODULES.get(module) ?? new Map<Vocabulary, Vocabulary>();
  IN_MODULES.set(module, found);
  return cached(found, own, () => follow({ vocabulary: own, home, isOutermost: true }, module, span));
}

interface Writer {
  readonly vocabulary: Vocabulary;
  /** The module that defines it, if it is a `macro_rules!`. */
  readonly home?: Module;
  readonly isOutermost: boolean;
}

function follow(first: Writer, module: Module, span: Span): Vocabulary {
  const whole = new Vocabulary();
  const writers = [first];
  // The loop also reaches those that it adds.
  for (const { vocabulary, home, isOutermost: isWriterOutermost } of writers) {
    whole.add(vocabulary, isWriterOutermost);
    for (const written of vocabulary.macros.values()) {
      const isOutermost = isWriterOutermost && written.isOutermost;
      for (const macro of meaningsOf(written, vocabulary, { module, home, span })) {
        if (macro.kind === "known" && macro.name !== "include" && !macro.affixes) continue;
        for (const name of written.given) {
          whole.implemented.add(name);
          if (isOutermost) whole.literals.add(name);
        }
        if (macro.kind === "known" && macro.name === "include") whole.hasOtherSources = true;
        if (macro.kind === "known") continue;
        if (macro.kind === "unseen") {
          whole.isPartial = true;
          whole.mayDeclareAny ||= isOutermost && written.form === "call";
          continue;
        }
        const next =
          macro.kind === "rules"
            ? { vocabulary: rulesVocabulary(macro.definition), home: macro.definition.module, isOutermost }
            : { vocabulary: macroVocabulary(macro.tree.crate), isOutermost };
        const covers = (other: Writer): boolean =>
          other.vocabulary === next.vocabulary && (other.isOutermost || !isOutermost);
        if (!writers.some(covers)) writers.push(next);
      }
    }
  }
  return whole;
}

/** The macros that a written path may lead to. None if it is no macro, or one that has been read with its writer. */
function meaningsOf(
  { form, path }: WrittenMacro,
  writer: Vocabulary,
  { module, home, span }: { module: Module; home?: Module; span: Span },
): Macro[] {
  const name = last(path);
  const isBare = path.length === 1;
  const attribute = { span, name: path.join("::"), form: "word", tokens: [] } as const;
  if (form === "attribute" && (isInert(attribute) || /^cfg(_attr)?$/.test(attribute.name))) return [];

  const [start, names] =
    path[0] === "$crate" && home ? [home.tree.root, ["crate", ...path.slice(1)]] : [module, path];
  const found = path.includes(HOLE)
    ? undefined
    : start.tree.forest.macroPaths.find(start, { span, isGlobal: false, names }, form);
  const isSure = found !== undefined && !(found.kind === "unseen" && found.isGuess);
  const inScope = form === "call" && isBare ? new Set([module.tree, home?.tree ?? module.tree]) : [];
  const meanings = [...inScope]
    .flatMap((tree) => tree.macrosNamed(name))
    .map((definition): Macro => ({ kind: "rules", definition }));
  if (isSure) meanings.push(found);
  if (meanings.length > 0) return meanings;

  const isTakenByName = isBare || path[0] === HOLE || STANDARD_CRATES.includes(path[0]);
  const known = isTakenByName ? wellKnown(form, name) : undefined;
  if (known) return [{ kind: "known", ...known }];
  if (STANDARD_CRATES.includes(path[0]) || (isTakenByName && BUILT_IN.includes(name))) return [];
  if (form === "call") return isBare && writer.defined.has(name) ? [] : [{ kind: "unseen", name }];
  // A bare attribute that leads nowhere is some derive's helper, and a hole passes on one that was given.
  const isHelper = isBare && (!found || isCommonHelper(attribute));
  return isHelper ? [] : [{ kind: "unseen", name }];
}
