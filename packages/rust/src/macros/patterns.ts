import { Fault } from "../fault.js";
import type { MacroRules } from "../syntax/ast.js";
import { Cursor } from "../syntax/cursor.js";
import { endOfTree, type Group, is, isJoint, isName, type Leaf, type Token } from "../syntax/tokens.js";

/** A piece of either side of a `macro_rules!` rule. */
export type Pattern =
  | { readonly kind: "token"; readonly token: Leaf }
  | { readonly kind: "group"; readonly token: Group; readonly patterns: readonly Pattern[] }
  | Variable
  | Repetition;

export interface Variable {
  readonly kind: "variable";
  readonly token: Token;
  /** `ident`, `ty` and so on; only on the left side. */
  readonly fragment?: string;
  /** That of the crate which wrote the variable, if that is known. */
  readonly edition?: number;
}

export interface Repetition {
  readonly kind: "repetition";
  readonly token: Token;
  readonly patterns: readonly Pattern[];
  readonly separator: readonly Token[];
  readonly operator: string;
  /** The names of all the variables inside. */
  readonly variables: readonly string[];
}

export interface Rule {
  readonly matcher: readonly Pattern[];
  readonly output: readonly Pattern[];
}

export function parseRules({ body, span }: MacroRules): Rule[] {
  const cursor = new Cursor(body, span);
  const side = (isMatcher: boolean): Pattern[] => {
    const token = cursor.peek();
    if (token?.kind !== "group") throw cursor.expected("a macro's rule");
    cursor.next();
    return parsePatterns(token.tokens, isMatcher);
  };
  const rules: Rule[] = [];
  while (!cursor.done) {
    const matcher = side(true);
    cursor.expect("=>");
    rules.push({ matcher, output: side(false) });
    cursor.eat(";");
  }
  return rules;
}

function parsePatterns(tokens: readonly Token[], isMatcher: boolean): Pattern[] {
  const patterns: Pattern[] = [];
  for (let index = 0; index < tokens.length; ) {
    const token = tokens[index++];
    const next: Token | undefined = tokens[index];
    if (token.kind === "group") {
      patterns.push({ kind: "group", token, patterns: parsePatterns(token.tokens, isMatcher) });
    } else if (is(token, "$") && isName(next)) {
      const kind: Token | undefined = isMatcher ? tokens[index + 2] : undefined;
      const edition = kind?.file.edition === next.file.edition ? next.file.edition : undefined;
      patterns.push({ kind: "variable", token: next, fragment: kind?.text, edition });
      index += isMatcher ? 3 : 1;
    } else if (is(token, "$") && is(next, "(")) {
      const repetition = parseRepetition(next as Group, tokens.slice(index + 1, index + 5), isMatcher);
      patterns.push(repetition);
      index += 2 + repetition.separator.length;
    } else patterns.push({ kind: "token", token });
  }
  return patterns;
}

/** `after` holds the separator if there is one, and then the operator. */
function parseRepetition(token: Group, after: readonly Token[], isMatcher: boolean): Repetition {
  const isOperator = (candidate?: Token) =>
    !isJoint(candidate) && ["*", "+", "?"].some((operator) => is(candidate, operator));
  const length = isOperator(after[0]) ? 0 : endOfTree(after, 0);
  if (!isOperator(after[length])) throw new Fault(token, "expected `*`, `+` or `?` after this repetition");
  const patterns = parsePatterns(token.tokens, isMatcher);
  const [separator, operator] = [after.slice(0, length), after[length].text];
  return { kind: "repetition", token, patterns, separator, operator, variables: variablesIn(patterns) };
}

function variablesIn(patterns: readonly Pattern[]): string[] {
  return patterns.flatMap((pattern) => {
    if (pattern.kind === "token") return [];
    if (pattern.kind === "variable") return pattern.token.text;
    return pattern.kind === "group" ? variablesIn(pattern.patterns) : pattern.variables;
  });
}
