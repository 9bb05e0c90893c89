import { textIn } from "../syntax/literals.js";
import { is, isName, type Token } from "../syntax/tokens.js";

/** The names in a macro's arguments that it could define or implement a trait for, in their order. */
export function mentionsIn(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token, index) => {
    if (token.kind === "group")
      return is(tokens[index - 1], "#") && is(token.tokens[0], "doc") ? [] : mentionsIn(token.tokens);
    if (token.kind === "string") return /^(?:\w{1,99}::){0,9}(\w+)$/.exec(textIn(token))?.[1] ?? [];
    return isName(token) && !is(token, "pub") && !is(tokens[index + 1], "::") ? token.text : [];
  });
}
