import { Fault, LimitFault, tooDeep } from "../fault.js";
import { LIMITS } from "../limits.js";
import type { SourceFile, Span } from "../source.js";
import { quote } from "../text.js";
import { CLOSER, type Group, group, type Leaf, leaf, type Token } from "./tokens.js";

const SPACE = /[\t-\r \u0085\u200e\u200f\u2028\u2029]+/y;
const SHEBANG = /#!(?!\s*\[).*/y;
const LINE = /[^\n]*/y;
const STRING_START = /[bc]?(?:r(#*))?"/y;
const STRING_STARTERS = '"bcr';
const COMMENT_EDGE = /\/\*|\*\//g;
const STRING_EDGE = /\\.|"/gs;

/** Operators that become a token for each character, as types need `>>` and `&&` apart. */
const COMPOUND = /<<=?|>>=?|<-|&&|\|\||[-+*/%^&|<>]=/y;

/** In the order in which they are tried. */
const PATTERNS: readonly [Leaf["kind"], RegExp][] = [
  // Most names are ASCII and start no literal, and this is much quicker than the full rule.
  ["word", /[A-Za-z_]\w*(?![\w'#]|[^\0-\x7f])/y],
  ["symbol", /::|->|=>|==|!=|\.\.[.=]?|[-+*/%^!&|=<>@.,;:#$?~]/y],
  ["char", /b?'(?:[^'\\\n]|\\(?:x\w\w|u\{\w{1,12}\}|.))'/uy],
  ["rawWord", /r#[_\p{XIDS}]\p{XIDC}*/uy],
  ["word", /[_\p{XIDS}]\p{XIDC}*/uy],
  ["number", /\d[\d_]*(?:\.\d[\d_]*)?[eE][+-]\d\w*|\d\w*(?:\.\d\w*|\.(?![._\p{XIDS}]))?/uy],
  ["lifetime", /'(?:r#)?[_\p{XIDS}]\p{XIDC}*/uy],
];

/**
 * Cuts a file into token trees. Doc comments become `#[doc = "…"]`, as in Rust. Damage that stays within
 * a pair of braces becomes an `error` token; damage that leaves the rest of the file in doubt is thrown.
 */
export function tokenize(file: SourceFile): Token[] {
  if (file.text.length > LIMITS.fileSize) {
    throw new LimitFault({ file, offset: 0 }, `the file is larger than ${LIMITS.fileSize / 2 ** 20} MiB`);
  }
  return new Lexer(file).run();
}

class Lexer implements Span {
  offset = 0;
  readonly #open: Group[] = [];
  readonly #outermost: Token[] = [];

  constructor(readonly file: SourceFile) {}

  run(): Token[] {
    this.offset += this.#match(SHEBANG)?.length ?? 0;
    while (this.offset < this.file.text.length) this.offset += this.#next();
    const unclosed = this.#open.at(-1);
    if (unclosed) throw new Fault(unclosed, `this ${quote(unclosed.text)} is never closed`);
    return this.#outermost;
  }

  /** Reads what stands at the offset, and returns its length. */
  #next(): number {
    const { text } = this.file;
    const first = text[this.offset];
    if (first === "(" || first === "[" || first === "{") return this.#openGroup(first);
    if (first === ")" || first === "]" || first === "}") return this.#closeGroup(first);
    if (text.startsWith("//", this.offset)) return this.#lineComment();
    if (text.startsWith("/*", this.offset)) return this.#blockComment();
    if (first === " " || first === "\n") return 1;
    return (STRING_STARTERS.includes(first) ? this.#string() : this.#compound()) ?? this.#leaf();
  }

  #compound(): number | undefined {
    const operator = this.#match(COMPOUND);
    if (!operator) return undefined;
    for (const [index, text] of [...operator].entries()) {
      const span = { file: this.file, offset: this.offset + index };
      this.#add({ ...leaf("symbol", text, span), isJoint: index < operator.length - 1 });
    }
    return operator.length;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    return pattern.test(this.file.text) ? this.file.text.slice(this.offset, pattern.lastIndex) : undefined;
  }

  #add(token: Token): void {
    (this.#open.at(-1)?.tokens ?? this.#outermost).push(token);
  }

  #here(): Span {
    return { file: this.file, offset: this.offset };
  }

  #leaf(): number {
    for (const [kind, pattern] of PATTERNS) {
      const text = this.#match(pattern);
      if (text === undefined) continue;
      const name = kind === "rawWord" ? text.slice(2) : text;
      this.#add(leaf(kind, kind === "word" || kind === "rawWord" ? name.normalize() : name, this));
      return text.length;
    }
    const space = this.#match(SPACE);
    if (space) return space.length;
    const stray = String.fromCodePoint(this.file.text.codePointAt(this.offset) as number);
    this.#add(leaf("error", `${quote(stray)} is not part of Rust`, this));
    return stray.length;
  }

  #openGroup(bracket: Group["text"]): number {
    if (this.#open.length >= LIMITS.nesting) throw tooDeep(this.#here(), "brackets");
    const opened = group(bracket, [], this);
    this.#add(opened);
    this.#open.push(opened);
    return 1;
  }

  /** Braces are trusted over other brackets, so that a slip in a function's body ends with that body. */
  #closeGroup(bracket: string): number {
    const isClosedHere = ({ text }: Group) => CLOSER[text] === bracket;
    const index = this.#open.findLastIndex((open) => open.text === "{" || isClosedHere(open));
    if (index < 0 || !isClosedHere(this.#open[index])) {
      if (bracket === "}") throw new Fault(this.#here(), "this `}` closes nothing");
      this.#add(leaf("error", `this ${quote(bracket)} closes nothing`, this));
      return 1;
    }
    for (const unclosed of this.#open.splice(index).slice(1)) {
      unclosed.tokens.unshift(leaf("error", `this ${quote(unclosed.text)} is never closed`, unclosed));
    }
    return 1;
  }

  #string(): number | undefined {
    const { text } = this.file;
    STRING_START.lastIndex = this.offset;
    const start = STRING_START.exec(text);
    if (!start) return undefined;
    const [opening, hashes] = start;
    const body = this.offset + opening.length;
    const closing = hashes === undefined ? unescapedQuote(text, body) : text.indexOf(`"${hashes}`, body);
    if (closing < 0) throw new Fault(this.#here(), "this string is never closed");
    const end = closing + 1 + (hashes?.length ?? 0);
    this.#add(leaf("string", text.slice(this.offset, end), this));
    return end - this.offset;
  }

  #lineComment(): number {
    const comment = this.#match(LINE) as string;
    if (/^\/\/(?:!|\/(?!\/))/.test(comment)) this.#doc(comment[2], comment.slice(3));
    return comment.length;
  }

  #blockComment(): number {
    COMMENT_EDGE.lastIndex = this.offset + 2;
    for (let depth = 1; depth > 0; ) {
      const edge = COMMENT_EDGE.exec(this.file.text);
      if (!edge) throw new Fault(this.#here(), "this comment is never closed");
      depth += edge[0] === "/*" ? 1 : -1;
    }
    const comment = this.file.text.slice(this.offset, COMMENT_EDGE.lastIndex);
    if (/^\/\*(?:!|\*(?![*/]))/.test(comment)) {
      this.#doc(comment[2], comment.slice(3, -2).replace(/^[ \t]*\*(?= |$)/gm, ""));
    }
    return comment.length;
  }

  #doc(marker: string, text: string): void {
    const literal = leaf("string", `"${text.replace(/["\\]/g, "\\$&")}"`, this);
    this.#add(leaf("symbol", "#", this));
    if (marker === "!") this.#add(leaf("symbol", "!", this));
    this.#add(group("[", [leaf("word", "doc", this), leaf("symbol", "=", this), literal], this));
  }
}

function unescapedQuote(text: string, from: number): number {
  STRING_EDGE.lastIndex = from;
  for (let edge = STRING_EDGE.exec(text); edge; edge = STRING_EDGE.exec(text)) {
    if (edge[0] === '"') return edge.index;
  }
  return -1;
}
