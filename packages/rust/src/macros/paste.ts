import { Fault } from "../fault.js";
import { Cursor } from "../syntax/cursor.js";
import { textIn } from "../syntax/literals.js";
import { type Group, is, isName, leaf, type Token } from "../syntax/tokens.js";
import { quote } from "../text.js";

/** A macro that pastes a name to itself would otherwise double it at each call. */
const MAX_NAME = 1000;

const MODIFIERS = new Map<string, (text: string) => string>([
  ["lower", (text) => text.toLowerCase()],
  ["upper", (text) => text.toUpperCase()],
  ["snake", (text) => text.replace(/(?<=[^_])\p{Lu}/gu, "_$&").toLowerCase()],
  ["camel", camel],
]);

/** What `paste!` makes of its tokens: each `[<a b:upper>]` becomes one name. */
export function pasted(tokens: readonly Token[]): Token[] {
  return tokens.map((token) => {
    if (token.kind !== "group") return token;
    const isJoined = token.text === "[" && is(token.tokens[0], "<") && is(token.tokens.at(-1), ">");
    return isJoined ? leaf("word", joined(token), token) : { ...token, tokens: pasted(token.tokens) };
  });
}

function joined(group: Group): string {
  const cursor = new Cursor(group.tokens.slice(1, -1), group);
  let name = "";
  while (!cursor.done) {
    const piece = cursor.peek();
    if (!isName(piece) && piece?.kind !== "number" && piece?.kind !== "string")
      throw cursor.expected("a name");
    let text = piece?.kind === "string" ? textIn(cursor.next()).replaceAll("-", "_") : cursor.next().text;
    while (cursor.eat(":")) {
      const word = cursor.next();
      const modify = MODIFIERS.get(word.text);
      if (!modify) throw new Fault(word, `${quote(`:${word.text}`)} is not known in \`paste!\``);
      text = modify(text);
    }
    name += text;
  }
  if (name.length > MAX_NAME || !/^[_\p{XIDS}]\p{XIDC}*$/u.test(name))
    throw new Fault(group, `${quote(name)} is not a name`);
  return name;
}

/** A letter that follows a capital becomes small, so `HTTP_code` is `HttpCode`. */
function camel(text: string): string {
  const letters = [...text];
  return letters
    .map((letter, index) => {
      const before = letters[index - 1] ?? "_";
      if (letter === "_") return "";
      if (before === "_") return letter.toUpperCase();
      return /\p{Lu}/u.test(before) ? letter.toLowerCase() : letter;
    })
    .join("");
}
