import { last } from "../collections.js";
import { wellKnown } from "../macros/well-known.js";
import { isKeyword } from "../syntax/cursor.js";
import { textIn } from "../syntax/literals.js";
import { is, isName, type Token } from "../syntax/tokens.js";
import { words } from "../text.js";
import { inPrelude } from "./prelude.js";
import { running } from "./program-inputs.js";
import {
  callAt,
  HOLE,
  macrosInAttribute,
  macrosInText,
  traitAt,
  traitsInText,
  type WrittenMacro,
} from "./written-paths.js";

const DECLARING = words("struct enum type union mod");
const SETS = ["words", "implemented", "declared", "literals"] as const;
const WORD = /[_\p{XIDS}]\p{XIDC}*/gu;
/** What follows the name keeps prose out. `message` is Protobuf's `struct`. */
const DECLARATIONS = [
  /\b(?:struct|enum|union|mod|message)\s+(\w+)\s*[<({;]/g,
  /\btype\s+(\w+)\s*(?:<[^=;]{0,99}>\s*)?=/g,
  /\bconst\s+(\w+)\s*:/g,
  /\buse\s(?:[\w:\s]{1,200}\sas\s+|(?!\s*(?:::)?(?:std|core|alloc)::)[\w:]{1,200}::)(\w+);/g,
];
const IMPLEMENTATION = /\b(\w{1,99})(?:<[^<>]{0,99}>)?\s+for\s(?:[\w:]{0,99}::)?(\w*)/g;

/** The macros of `syn` and `quote`. They run in the program, even inside the arguments of another. */
const QUOTING = /^((parse_)?quote(_spanned)?|format_ident|Token|parse_macro_input)$/;
/** Those whose arguments are code that the program runs. */
const RUNNING =
  /^(vec|matches|format(_args)?|write(ln)?|e?print(ln)?|panic|unreachable|(debug_)?assert.*|lazy_static|thread_local)$/;

/** The words that a piece of code can write out, going by its strings and its `quote!`s. It is never run. */
export class Vocabulary {
  readonly words = new Set<string>();
  /** Those that it writes as the name of an item. */
  readonly declared = new Set<string>();
  /** Those that it writes in the header of an impl. */
  readonly implemented = new Set<string>();
  /** Whether it writes the call of a macro that is not well known, which may write anything else. */
  callsMacros = false;
  /** The strings that are one word, which it may turn into a name. */
  readonly literals = new Set<string>();
  /** Whether it has sources of text that have not been read, such as a command. */
  hasOtherSources = false;
  /** Whether it leaves some of the writing to a library, a macro or a variable that cannot be seen. */
  isPartial = false;
  /** Whether such a macro stands where it can add any name to the module. */
  mayDeclareAny = false;
  /** The macros that it writes a use of. */
  readonly macros = new Map<string, WrittenMacro>();
  /** The names of the `macro_rules!` in it. */
  readonly defined = new Set<string>();
  /** The paths of the traits that it implements. */
  readonly traits = new Map<string, readonly string[]>();

  /** The output of another writer. Unless that `isOutermost`, the names that it declares are not the module's. */
  add(other: Vocabulary, isOutermost: boolean): void {
    for (const set of isOutermost ? SETS : SETS.slice(0, 2))
      for (const word of other[set]) this[set].add(word);
    for (const path of other.traits.values()) this.#addTrait(path);
    this.callsMacros ||= other.callsMacros;
    this.hasOtherSources ||= other.hasOtherSources;
    this.isPartial ||= other.isPartial;
  }

  /** Takes the words that it has for all there is. */
  close(): void {
    this.hasOtherSources = false;
    this.isPartial = false;
    this.macros.clear();
  }

  #addTrait(path: readonly string[]): void {
    if (path.length > 0) this.traits.set(path.join("::"), path);
  }

  #addMacros(macros: readonly WrittenMacro[]): void {
    for (const macro of macros) {
      const { form, path, given, isOutermost } = macro;
      if (form === "call" && QUOTING.test(last(path))) continue;
      const key = `${form} ${path.join("::")} ${isOutermost}`;
      this.macros.set(key, {
        ...macro,
        given: [...new Set([...(this.macros.get(key)?.given ?? []), ...given])],
      });
    }
  }

  addText(text: string): this {
    if (/^\w+$/.test(text)) this.literals.add(text);
    for (const [word] of text.matchAll(WORD)) this.words.add(word);
    const outermost = outsideBraces(text);
    for (const pattern of DECLARATIONS)
      for (const [, name] of outermost.matchAll(pattern)) this.declared.add(name);
    for (const [, trait, type] of text.matchAll(IMPLEMENTATION)) this.implemented.add(trait).add(type);
    for (const [, name] of text.matchAll(/\bmacro_rules!\s*(\w+)/g)) this.defined.add(name);
    for (const path of traitsInText(text)) this.#addTrait(path);
    this.#addMacros(macrosInText(text, outermost));
    return this;
  }

  /** Tokens that are written out as they stand. */
  addTemplate(tokens: readonly Token[]): this {
    for (const name of declaredIn(tokens)) this.declared.add(name);
    this.#addWords(tokens, true);
    return this;
  }

  #addWords(tokens: readonly Token[], isOutermost: boolean): void {
    let isInHeader = false;
    for (const [index, token] of tokens.entries()) {
      if (token.kind === "string") this.addText(textIn(token));
      if (token.kind === "group") {
        if (isAttribute(tokens, index)) this.#addMacros(macrosInAttribute(token.tokens, isOutermost));
        else this.#addWords(token.tokens, isOutermost && (!is(token, "{") || is(tokens[index - 1], "!")));
      }
      this.#addMacros(callAt(tokens, index, isOutermost));
      if (isInHeader && is(token, "for")) this.#addTrait(traitAt(tokens, index));
      if (is(tokens[index - 2], "macro_rules")) this.defined.add(token.text);
      isInHeader = is(token, "impl") || (isInHeader && !is(token, "{") && !is(token, ";"));
      if (!isName(token)) continue;
      this.words.add(token.text);
      if (isInHeader) this.implemented.add(token.text);
      const isCall = is(tokens[index + 1], "!") && tokens[index + 2]?.kind === "group";
      this.callsMacros ||= isCall && !isKeyword(token.text) && !wellKnown("call", token.text);
    }
  }

  /** Code that runs at build time. Its tests do not. */
  addProgram(code: readonly Token[]): this {
    const tokens = running(code);
    for (const [index, token] of tokens.entries()) {
      if (token.kind === "string") this.addText(textIn(token));
      if (is(tokens[index - 2], "macro_rules")) this.defined.add(token.text);
      if (token.kind !== "group" || isAttribute(tokens, index)) continue;
      // A call that is put together piece by piece.
      if (token.tokens[0]?.text === "'!'" && /^(new|push)$/.test(tokens[index - 1]?.text))
        this.#addMacros([{ form: "call", path: [HOLE], given: [], isOutermost: false }]);
      const name =
        is(tokens[index - 1], "!") && isName(tokens[index - 2]) ? tokens[index - 2].text : undefined;
      if (name !== undefined && !isKeyword(name) && !RUNNING.test(name)) this.addTemplate(token.tokens);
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

function isAttribute(tokens: readonly Token[], index: number): boolean {
  const mark = is(tokens[index - 1], "!") ? tokens[index - 2] : tokens[index - 1];
  return is(tokens[index], "[") && is(mark, "#");
}
