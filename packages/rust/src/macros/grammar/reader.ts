import { Fault, Nesting } from "../../fault.js";
import { isKeyword } from "../../syntax/cursor.js";
import { endOfTree, is, isName, type Token } from "../../syntax/tokens.js";
import { quote, words } from "../../text.js";

/** The keywords that `isKeyword` leaves out, each with the edition that brought it. */
const RESERVED_SINCE = new Map([
  ...words(
    "_ abstract become box break continue do final macro override priv typeof unsized virtual yield",
  ).map((word) => [word, 2015] as const),
  ...words("async await dyn try").map((word) => [word, 2018] as const),
  ["gen", 2024],
]);

/** A position in a macro's input. Unlike a `Cursor`, it keeps operators and earlier fragments whole. */
export class Reader {
  readonly #nesting = new Nesting("types and expressions");

  /** `subject` is the variable that is being matched, such as `$a:ty`. */
  constructor(
    readonly tokens: readonly Token[],
    public index: number,
    readonly subject: string,
  ) {}

  get done(): boolean {
    return this.index >= this.tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  /** The next keyword, opening bracket or whole operator. A fragment that a macro has matched is `$ty` or the like. */
  get text(): string {
    const token = this.peek();
    if (!token || token.kind === "rawWord") return "";
    if (token.kind === "group") return token.text || `$${plainKind(token.fragment ?? "")}`;
    if (token.kind !== "symbol" || !token.isJoint) return token.text;
    const parts = this.tokens.slice(this.index, endOfTree(this.tokens, this.index));
    return parts.map(({ text }) => text).join("");
  }

  at(...texts: readonly string[]): boolean {
    return texts.includes(this.text);
  }

  get atName(): boolean {
    return this.isNameAt(0);
  }

  /** Whether a token is a name that a path can have, in the edition that it was written in. */
  isNameAt(ahead: number): boolean {
    const token = this.peek(ahead);
    if (token?.kind !== "word") return isName(token);
    const edition = token.file.edition ?? 2021;
    return !isKeyword(token.text) && edition < (RESERVED_SINCE.get(token.text) ?? Infinity);
  }

  get atLifetime(): boolean {
    return this.peek()?.kind === "lifetime";
  }

  get atLiteral(): boolean {
    return (
      ["number", "string", "char"].includes(this.peek()?.kind ?? "") || this.at("true", "false", "$literal")
    );
  }

  skip(): void {
    if (this.done) throw this.unsure();
    this.index = endOfTree(this.tokens, this.index);
  }

  eat(...texts: readonly string[]): boolean {
    const isNext = this.at(...texts);
    if (isNext) this.skip();
    return isNext;
  }

  expect(...texts: readonly string[]): void {
    if (!this.eat(...texts)) throw this.unsure();
  }

  /** Passes over a `<` and all up to its `>`, either of which may be part of a longer operator. */
  skipAngles(): void {
    let depth = 0;
    do {
      if (this.done || this.at(";")) throw this.unsure();
      const token = this.tokens[this.index++];
      if (is(token, "<")) depth++;
      if (is(token, ">")) depth--;
    } while (depth > 0);
  }

  skipAttributes(): void {
    while (this.eat("#")) this.expect("[");
  }

  nested(skip: () => void): void {
    this.#nesting.enter(this.peek(), skip);
  }

  /** rustc never tries the next rule once a fragment has begun, so this is syntax that is new or wrong. */
  unsure(): Fault {
    const token = this.peek() ?? this.tokens.at(-1);
    return new Fault(token, `cannot tell what ${quote(this.subject)} takes here`);
  }
}

/** `expr_2021` and `pat_param` differ from `expr` and `pat` only in what they take at their edges. */
export function plainKind(kind: string): string {
  return kind.replace(/_(2021|param)$/, "");
}
