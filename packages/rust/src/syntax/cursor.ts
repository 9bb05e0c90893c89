import { Fault, Nesting } from "../fault.js";
import type { Span } from "../source.js";
import { quote, words } from "../text.js";
import { type Group, group, is, isName, type Token } from "./tokens.js";

const KEYWORDS = new Set(
  words(`as const else enum extern false fn for if impl in let loop match mod move mut pub ref return static
    struct trait true type unsafe use where while`),
);

/** Whether a word can be no name unless it is raw. */
export function isKeyword(word: string): boolean {
  return KEYWORDS.has(word);
}

/** A position in a list of tokens, from which the parser reads. */
export class Cursor {
  index = 0;
  readonly tokens: readonly Token[];

  /** `around` is the place to blame if there are no tokens at all. */
  constructor(
    tokens: readonly Token[],
    readonly around: Span,
    readonly nesting = new Nesting("types and expressions"),
  ) {
    this.tokens = withoutFragments(tokens);
  }

  get done(): boolean {
    return this.index >= this.tokens.length;
  }

  get span(): Span {
    return this.peek() ?? this.tokens.at(-1) ?? this.around;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  at(text: string, ahead = 0): boolean {
    return is(this.peek(ahead), text);
  }

  /** Passes over `text` if it comes next. */
  eat(text: string): boolean {
    const isNext = this.at(text);
    if (isNext) this.index++;
    return isNext;
  }

  next(): Token {
    if (this.done) throw this.expected("more");
    return this.tokens[this.index++];
  }

  expect(text: string): Token {
    if (!this.at(text)) throw this.expected(quote(text));
    return this.next();
  }

  name(): string {
    const token = this.peek();
    if (!isName(token) || (token?.kind === "word" && KEYWORDS.has(token.text))) throw this.expected("a name");
    return this.next().text;
  }

  /** Passes over a group, and gives a cursor on its inside. */
  enter(bracket: Group["text"]): Cursor {
    const entered = this.expect(bracket) as Group;
    return new Cursor(entered.tokens, entered, this.nesting);
  }

  /** Reads elements with commas between them, up to the last token. */
  list<T>(element: (cursor: Cursor) => T): T[] {
    const elements: T[] = [];
    while (!this.done) {
      elements.push(element(this));
      if (!this.done) this.expect(",");
    }
    return elements;
  }

  /** Reads one thing that must take up all the tokens that are left. */
  whole<T>(parse: (cursor: Cursor) => T): T {
    const parsed = parse(this);
    if (!this.done) throw this.expected("nothing more");
    return parsed;
  }

  /** Passes over tokens up to one of `stops` that is not between `<` and `>`, and returns them. */
  skipTypesUntil(...stops: string[]): Token[] {
    const start = this.index;
    for (let depth = 0; !this.done; this.index++) {
      if (this.at(";") || (depth <= 0 && stops.some((stop) => this.at(stop)))) break;
      if (this.at("<")) depth++;
      if (this.at(">")) depth--;
    }
    return this.since(start);
  }

  /** Passes over tokens up to `stop`, and returns them. In an expression, only `::<` opens a bracket. */
  skipExpressionUntil(stop: string): Token[] {
    const start = this.index;
    while (!this.done && !this.at(stop)) {
      if (is(this.next(), "::") && this.eat("<")) this.skipTypesUntil(">");
    }
    return this.since(start);
  }

  since(start: number): Token[] {
    return this.tokens.slice(start, this.index);
  }

  expected(what: string): Fault {
    const token = this.peek();
    if (token?.kind === "error") return new Fault(token, token.text);
    return new Fault(this.span, `expected ${what}, found ${token ? quote(token.text) : "the end"}`);
  }
}

/** Opens up the fragments that macros have put in. An expression gets parentheses, to keep its precedence. */
function withoutFragments(tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some((token) => is(token, ""))) return tokens;
  return tokens.flatMap((token) => {
    if (token.kind !== "group" || token.text !== "") return token;
    const inside = withoutFragments(token.tokens);
    const isCompound = inside.length > 1 && ["expr", "expr_2021"].includes(token.fragment ?? "");
    return isCompound ? group("(", [...inside], token) : inside;
  });
}

const LATER_KEYWORDS = words(
  "abstract async await become box break continue do dyn final gen macro override priv try typeof unsized virtual yield",
);

/** A name as source must spell it: `r#use` for `use`. */
export function spelled(name: string): string {
  return KEYWORDS.has(name) || LATER_KEYWORDS.includes(name) ? `r#${name}` : name;
}
