import { wellKnown } from "../macros/well-known.js";
import { isKeyword } from "../syntax/cursor.js";
import { textIn } from "../syntax/literals.js";
import { is, isName, type Token, textOf } from "../syntax/tokens.js";
import { words } from "../text.js";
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

  addText(text: string): this {
    if (/^\w+$/.test(text)) this.literals.add(text);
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

  /** Code that runs at build time. Its tests do not. */
  addProgram(tokens: readonly Token[]): this {
    let isTest = false;
    for (const [index, token] of tokens.entries()) {
      if (isTest) {
        isTest = !is(token, "{") && !is(token, ";");
        continue;
      }
      isTest = isAttribute(tokens, index) && ["[test]", "[cfg(test)]"].includes(textOf([token]));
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

function isAttribute(tokens: readonly Token[], index: number): boolean {
  const mark = is(tokens[index - 1], "!") ? tokens[index - 2] : tokens[index - 1];
  return is(tokens[index], "[") && is(mark, "#");
}
