import { join } from "../cargo/paths.js";
import { attempt } from "../fault.js";
import { wellKnown } from "../macros/well-known.js";
import { isKeyword } from "../syntax/cursor.js";
import { textIn } from "../syntax/literals.js";
import { is, isName, leavesOf, type Token } from "../syntax/tokens.js";
import { words } from "../text.js";
import { ModuleTree } from "./module.js";
import { inPrelude } from "./prelude.js";

const DECLARING = words("struct enum type union mod");
const WORD = /[_\p{XIDS}]\p{XIDC}*/gu;
/** What follows the name keeps prose out. `message` is Protobuf's `struct`. */
const DECLARATIONS = [
  /\b(?:struct|enum|union|mod|message)\s+(\w+)\s*[<({;]/g,
  /\btype\s+(\w+)\s*(?:<[^=;]{0,99}>\s*)?=/g,
  /\bconst\s+(\w+)\s*:/g,
  /\buse\s(?:[\w:\s]{1,200}\sas\s+|(?!\s*(?:::)?(?:std|core|alloc)::)[\w:]{1,200}::)(\w+);/g,
];
const IMPLEMENTATION = /\b(\w{1,99})(?:<[^<>]{0,99}>)?\s+for\s(?:[\w:]{0,99}::)?(\w*)/g;
const FILE_NAME = /^[\w.][\w./-]{0,200}\.\w{1,9}$/;

/** Libraries that every procedural macro uses, and which write no code of their own accord. */
const TOOLKITS = /^(syn|quote|proc_macro.*|darling.*|synstructure|unsynn|venial|manyhow)$/;

/** The words that a piece of code can write out, going by its strings and its `quote!`s. It is never run. */
export class Vocabulary {
  readonly words = new Set<string>();
  /** Those that it writes as the name of an item. */
  readonly declared = new Set<string>();
  /** Those that it writes in the header of an impl. */
  readonly implemented = new Set<string>();
  /** Whether it writes the call of a macro that is not well known, which may write anything else. */
  callsMacros = false;

  addText(text: string): this {
    for (const [word] of text.matchAll(WORD)) this.words.add(word);
    const outermost = outsideBraces(text);
    for (const pattern of DECLARATIONS)
      for (const [, name] of outermost.matchAll(pattern)) this.declared.add(name);
    for (const [, trait, type] of text.matchAll(IMPLEMENTATION)) this.implemented.add(trait).add(type);
    return this;
  }

  /** Tokens that are written out as they stand. */
  addTemplate(tokens: readonly Token[]): this {
    for (const name of declaredIn(tokens)) this.declared.add(name);
    this.#addWords(tokens);
    return this;
  }

  #addWords(tokens: readonly Token[]): void {
    let isInHeader = false;
    for (const [index, token] of tokens.entries()) {
      if (token.kind === "string") this.addText(textIn(token));
      if (token.kind === "group" && !isAttribute(tokens, index)) this.#addWords(token.tokens);
      isInHeader = is(token, "impl") || (isInHeader && !is(token, "{") && !is(token, ";"));
      if (!isName(token)) continue;
      this.words.add(token.text);
      if (isInHeader) this.implemented.add(token.text);
      const isCall = is(tokens[index + 1], "!") && tokens[index + 2]?.kind === "group";
      this.callsMacros ||= isCall && !isKeyword(token.text) && !wellKnown("call", token.text);
    }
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

/** The names that these tokens give to items. What is inside braces belongs to some other item. */
export function declaredIn(tokens: readonly Token[]): string[] {
  let isImport = false;
  return tokens.flatMap((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    isImport = is(token, "use") || (isImport && !is(token, ";"));
    if (token.kind === "group")
      return is(token, "{") || isAttribute(tokens, index) ? [] : declaredIn(token.tokens);
    const isImported = isImport && is(after, ";") && (is(before, "as") || !inPrelude(token.text));
    const isItem = DECLARING.some((word) => is(before, word)) || (is(before, "const") && is(after, ":"));
    return isName(token) && (isItem || isImported) ? token.text : [];
  });
}

function outsideBraces(text: string): string {
  let depth = 0;
  return text.replace(/[{}]|[^{}]+/g, (piece) => {
    const isKept = depth === 0;
    depth = Math.max(0, depth + (piece === "{" ? 1 : piece === "}" ? -1 : 0));
    return isKept ? piece : "";
  });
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
