import { join } from "../cargo/paths.js";
import { attempt } from "../fault.js";
import { wellKnown } from "../macros/well-known.js";
import { isKeyword } from "../syntax/cursor.js";
import { textIn } from "../syntax/literals.js";
import { is, isName, leavesOf, type Token } from "../syntax/tokens.js";
import { words } from "../text.js";
import { ModuleTree } from "./module.js";

const DECLARING = words("struct enum type union mod const");
const WORD = /[_\p{XIDS}]\p{XIDC}*/gu;
/** `message` is Protobuf's `struct`. */
const DECLARATION =
  /\b(?:struct|enum|type|union|mod|const|message)\s{1,9}(\w+)|\buse\s[^;]{0,200}?(\w{1,99});/g;
const IMPLEMENTATION = /\b(\w{1,99})(?:<[^<>]{0,99}>)?\s{1,9}for\b/g;
const FILE_NAME = /^[\w./-]{1,200}\.\w{1,9}$/;

/** Libraries that every procedural macro uses, and which write no code of their own accord. */
const TOOLKITS = /^(syn|quote|proc_macro.*|darling.*|synstructure|unsynn|venial|manyhow)$/;

/** The words that a piece of code can write out, going by its strings and its `quote!`s. It is never run. */
export class Vocabulary {
  readonly words = new Set<string>();
  /** Those that it writes as the name of an item. */
  readonly declared = new Set<string>();
  /** Those that it writes as the trait of an impl. */
  readonly implemented = new Set<string>();
  /** Whether it writes the call of a macro that is not well known, which may write anything else. */
  callsMacros = false;

  addText(text: string): this {
    for (const [word] of text.matchAll(WORD)) this.words.add(word);
    for (const [, item, imported] of text.matchAll(DECLARATION)) this.declared.add(item ?? imported);
    for (const [, trait] of text.matchAll(IMPLEMENTATION)) this.implemented.add(trait);
    return this;
  }

  /** Tokens that are written out as they stand. What is inside braces belongs to some other item. */
  addTemplate(tokens: readonly Token[], isOutermost = true): this {
    for (const [index, token] of tokens.entries()) {
      const before = tokens[index - 1];
      if (token.kind === "string") this.addText(textIn(token));
      else if (token.kind === "group") {
        if (!isAttribute(tokens, index)) this.addTemplate(token.tokens, isOutermost && token.text !== "{");
      } else if (is(token, "for") && before)
        this.implemented.add(is(before, ">") ? tokens[index - 4]?.text : before.text);
      else if (isName(token)) {
        this.words.add(token.text);
        const isCall = is(tokens[index + 1], "!") && tokens[index + 2]?.kind === "group";
        this.callsMacros ||= isCall && !isKeyword(token.text) && !wellKnown("call", token.text);
        const isImport = is(tokens[index + 1], ";") && (is(before, "as") || is(before, "::"));
        if (isOutermost && (isImport || DECLARING.some((word) => is(before, word))))
          this.declared.add(token.text);
      }
    }
    return this;
  }

  /** Code that runs at build time. */
  addProgram(tokens: readonly Token[]): this {
    for (const [index, token] of tokens.entries()) {
      if (token.kind === "string") this.addText(textIn(token));
      if (token.kind !== "group" || isAttribute(tokens, index)) continue;
      if (is(tokens[index - 1], "!")) this.addTemplate(token.tokens);
      else this.addProgram(token.tokens);
    }
    return this;
  }
}

const OF_MACROS = new WeakMap<ModuleTree, Vocabulary | undefined>();
const OF_SCRIPTS = new WeakMap<ModuleTree, Vocabulary | undefined>();

/** That of a crate of procedural macros, and of the libraries that it leaves the writing to. */
export function macroVocabulary(tree: ModuleTree): Vocabulary | undefined {
  if (!OF_MACROS.has(tree)) OF_MACROS.set(tree, vocabularyOf(tree));
  return OF_MACROS.get(tree);
}

/** That of the crate's build script, and of the files that it names. */
export function scriptVocabulary(tree: ModuleTree): Vocabulary | undefined {
  if (!OF_SCRIPTS.has(tree)) {
    const script = new ModuleTree({ ...tree.crate, root: join(tree.crate.folder, "build.rs") });
    OF_SCRIPTS.set(tree, tree.isLone ? undefined : vocabularyOf(script));
  }
  return OF_SCRIPTS.get(tree);
}

/** None if a part of the program cannot be read. */
function vocabularyOf(program: ModuleTree): Vocabulary | undefined {
  const vocabulary = new Vocabulary();
  const trees = new Set([program]);
  // The loop also reaches the trees that it adds.
  for (const tree of trees) {
    const texts = new Set<string>();
    for (const { declared, declaration } of tree.modules((module) => module.declared.children)) {
      if (!declared.location || declared.fault) return undefined;
      if (declaration?.item.body) continue;
      vocabulary.addProgram(declared.location.tokens);
      const leaves = leavesOf(declared.location.tokens);
      for (const [index, token] of leaves.entries()) {
        if (token.kind === "string" && FILE_NAME.test(textIn(token))) texts.add(textIn(token));
        const isCrate = is(leaves[index + 1], "::") && !is(leaves[index - 1], "::") && isName(token);
        const library = isCrate && generatorNamed(tree, token.text);
        if (library) trees.add(library);
      }
    }
    for (const path of texts) {
      const text = attempt(() => tree.read(join(tree.crate.folder, path)));
      if (typeof text === "string") vocabulary.addText(text);
    }
  }
  return vocabulary;
}

/** A dependency that writes code too. */
function generatorNamed(tree: ModuleTree, name: string): ModuleTree | undefined {
  const dependency = TOOLKITS.test(name) ? undefined : tree.dependency(name);
  const writesCode = dependency?.source.crate?.dependency("quote") !== undefined;
  return dependency && writesCode ? tree.treeOf(dependency) : undefined;
}

function isAttribute(tokens: readonly Token[], index: number): boolean {
  const mark = is(tokens[index - 1], "!") ? tokens[index - 2] : tokens[index - 1];
  return is(tokens[index], "[") && is(mark, "#");
}
