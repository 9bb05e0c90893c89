import { cached, last } from "../collections.js";
import { Fault, LimitFault, tooDeep } from "../fault.js";
import { LIMITS } from "../limits.js";
import type { Span } from "../source.js";
import type { Call, MacroRules } from "../syntax/ast.js";
import { group, is, isJoint, leaf, type Token } from "../syntax/tokens.js";
import { quote } from "../text.js";
import { endOfFragment } from "./fragments.js";
import { type Pattern, parseRules, type Repetition, type Rule, type Variable } from "./patterns.js";

/** What a variable has matched: its tokens, or inside a repetition, something for each round. */
type Match = { readonly tokens: readonly Token[] } | Match[];
type Matches = Map<string, Match>;

/** Fragments that later macros can still look into. */
const TRANSPARENT = ["tt", "ident", "lifetime"];

/** Expands the `macro_rules!` of one crate, within one budget for them all. */
export class Expander {
  readonly #rules = new Map<MacroRules, Rule[]>();
  #budget: number = LIMITS.macroTokens;

  /** `home` is the name that `$crate` stands for. */
  expand(macro: MacroRules, call: Call, home: string): Token[] {
    for (const { matcher, output } of cached(this.#rules, macro, () => parseRules(macro))) {
      const matches: Matches = new Map();
      if (!this.#matchAll(matcher, call.body, matches)) continue;
      matches.set("crate", { tokens: [leaf("word", home, call.span)] });
      const tokens = this.#write(output, matches);
      this.#measure(tokens, call.span, 0);
      return tokens;
    }
    throw new Fault(call.span, `no rule of ${quote(`${macro.name}!`)} matches`);
  }

  spend(tokens: number, span: Span): void {
    this.#budget -= tokens;
    if (this.#budget < 0) throw new LimitFault(span, `macros take more than ${LIMITS.macroTokens} tokens`);
  }

  /** Output shares its trees with the input, so it can be far larger and deeper than the work to write it. */
  #measure(tokens: readonly Token[], span: Span, depth: number): void {
    if (depth > LIMITS.nesting) throw tooDeep(span, "brackets");
    this.spend(tokens.length, span);
    for (const token of tokens) if (token.kind === "group") this.#measure(token.tokens, span, depth + 1);
  }

  #matchAll(patterns: readonly Pattern[], tokens: readonly Token[], matches: Matches): boolean {
    return this.#match(patterns, tokens, 0, matches, tokens.length) !== undefined;
  }

  /** Where `patterns` end in `tokens`, which is no sooner than `least`, or `undefined` if they do not match at `start`. */
  #match(
    patterns: readonly Pattern[],
    tokens: readonly Token[],
    start: number,
    matches: Matches,
    least = start,
  ) {
    // rustc follows every reading at once, so `$(a)* a` leaves a round for what comes after it.
    const alternatives = [{ next: 0, at: start }];
    for (let reading = alternatives.pop(); reading; reading = alternatives.pop()) {
      let index: number | undefined = reading.at;
      for (let next = reading.next; index !== undefined && next < patterns.length; ) {
        const pattern = patterns[next++];
        this.spend(1, pattern.token);
        if (pattern.kind !== "repetition") index = this.#matchOne(pattern, tokens, index, matches);
        else {
          const ends = this.#matchRepetition(pattern, tokens, index, matches);
          index = ends.pop();
          // A round that binds a variable is never given back, as rustc would call that ambiguous.
          if (pattern.variables.length === 0) for (const at of ends) alternatives.push({ next, at });
        }
      }
      if (index !== undefined && index >= least) return index;
    }
    return undefined;
  }

  #matchOne(
    pattern: Exclude<Pattern, Repetition>,
    tokens: readonly Token[],
    index: number,
    matches: Matches,
  ): number | undefined {
    if (pattern.kind === "variable") return this.#matchVariable(pattern, tokens, index, matches);
    const token: Token | undefined = tokens[index];
    if (!isSame(pattern.token, token)) return undefined;
    if (pattern.kind === "token" || token.kind !== "group") return index + 1;
    return this.#matchAll(pattern.patterns, token.tokens, matches) ? index + 1 : undefined;
  }

  #matchVariable(variable: Variable, tokens: readonly Token[], start: number, matches: Matches) {
    const { token, fragment = "" } = variable;
    const end = endOfFragment(variable, tokens, start);
    if (end === undefined) return undefined;
    this.spend(end - start, token);
    const taken = tokens.slice(start, end);
    const inner =
      taken.length === 1 && taken[0].kind === "group" && is(taken[0], "") ? taken[0].tokens : taken;
    matches.set(token.text, {
      tokens: TRANSPARENT.includes(fragment) ? taken : [{ ...group("", inner, token), fragment }],
    });
    return end;
  }

  /** Each place at which the repetition may end, the farthest last. */
  #matchRepetition(repetition: Repetition, tokens: readonly Token[], start: number, matches: Matches) {
    const { patterns, separator, operator, variables } = repetition;
    const rounds: Matches[] = [];
    const ends = [start];
    while (operator !== "?" || rounds.length === 0) {
      const index = last(ends);
      const between = rounds.length > 0 ? separator : [];
      if (between.some((token, offset) => !isSame(token, tokens[index + offset]))) break;
      const round: Matches = new Map();
      const end = this.#match(patterns, tokens, index + between.length, round);
      if (end === undefined || end === index) break;
      rounds.push(round);
      ends.push(end);
    }
    for (const name of variables) {
      const each = rounds.map((round) => round.get(name) as Match);
      matches.set(name, each);
    }
    return operator === "+" ? ends.slice(1) : ends;
  }

  #write(patterns: readonly Pattern[], matches: Matches): Token[] {
    return patterns.flatMap((pattern) => {
      const { token } = pattern;
      this.spend(1, token);
      if (pattern.kind === "token") return token;
      if (pattern.kind === "repetition") return this.#writeRepetition(pattern, matches);
      if (pattern.kind === "group")
        return { ...pattern.token, tokens: this.#write(pattern.patterns, matches) };
      const match = matches.get(token.text);
      if (Array.isArray(match)) throw new Fault(token, `${quote(`$${token.text}`)} is still repeating here`);
      // A variable that is not this macro's belongs to one that it defines.
      // Each `$crate` is a token of its own, as paths are told apart by where they start.
      if (match && is(token, "crate")) return leaf("word", match.tokens[0].text, token);
      return match?.tokens ?? [leaf("symbol", "$", token), token];
    });
  }

  #writeRepetition({ token, patterns, separator, variables }: Repetition, matches: Matches): Token[] {
    const repeating = variables.flatMap((name) => {
      const rounds = matches.get(name);
      return Array.isArray(rounds) ? [{ name, rounds }] : [];
    });
    if (new Set(repeating.map(({ rounds }) => rounds.length)).size !== 1) {
      throw new Fault(token, "the variables of this repetition do not repeat equally often");
    }
    return repeating[0].rounds.flatMap((_, index) => {
      const round = new Map(matches);
      for (const { name, rounds } of repeating) round.set(name, rounds[index]);
      return [...(index > 0 ? separator : []), ...this.#write(patterns, round)];
    });
  }
}

function isSame(expected: Token, token: Token | undefined): boolean {
  return (
    token?.kind === expected.kind && token.text === expected.text && isJoint(token) === isJoint(expected)
  );
}
