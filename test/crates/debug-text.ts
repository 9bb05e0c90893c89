/** What Rust's `{:?}` prints, as a tree. An `atom` is a number, a bare name, or text of a type's own making. */
export type Shown =
  | { kind: "atom" | "string"; text: string }
  | { kind: "tuple" | "list"; name: string; items: Shown[] }
  | { kind: "braces"; name: string; entries: [key: Shown, value?: Shown][] };

/** Stands for a part that is not to be compared. */
export const OWN_WAY: Shown = { kind: "atom", text: "_" };

const QUOTED = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\u\{\w+\}|\\.)'/suy;
const WORDS = /(?:b"(?:[^"\\]|\\.)*"|[^,(){}[\]:]|:(?! ))*/suy;
const ESCAPES = { n: "\n", r: "\r", t: "\t", 0: "\0" };

/** `undefined` if a hand-written `Debug` prints something that does not nest. */
export function parseDebug(text: string): Shown | undefined {
  let at = 0;

  function match(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  }

  function until<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    for (match(/ */y); text[at] !== close; match(/ */y)) {
      items.push(item());
      if (!match(/ *,/y) && text[at] !== close) throw new SyntaxError(`expected ${close}`);
    }
    at++;
    return items;
  }

  function value(): Shown {
    const quoted = match(QUOTED);
    const shown: Shown = quoted
      ? { kind: "string", text: unquote(quoted) }
      : named(match(WORDS)?.trim() ?? "");
    match(/ */y);
    return shown;
  }

  function named(name: string): Shown {
    if (match(/\(/y)) return { kind: "tuple", name, items: until(")", value) };
    if (match(/\[/y)) return { kind: "list", name, items: until("]", value) };
    if (!match(/\{/y)) return { kind: "atom", text: name };
    return { kind: "braces", name, entries: until("}", () => [value(), match(/: /y) ? value() : undefined]) };
  }

  try {
    const shown = value();
    return text !== "" && at === text.length ? shown : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function unquote(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(/\\u\{(\w+)\}|\\(.)/gs, (_, code, letter) =>
      code ? String.fromCodePoint(Number.parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
    );
}
