import { checkNotShortened, Misspelling, quoted, type Reading } from "./reading.js";

const ESCAPES: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9, "\\": 92, "'": 39, '"': 34 };
const PYTHON_ESCAPES: Readonly<Record<string, number>> = { ...ESCAPES, a: 7, b: 8, f: 12, v: 11 };

/**
 * Rust's `b"…"` or Python's `b'…'`. They differ in `\012`, which is three bytes in Rust and one in Python.
 * Python prints `b"…"` too, but never with such an escape.
 */
export function readByteString(text: string): Reading | undefined {
  const literal = /^bytearray\((.*)\)$/s.exec(text)?.[1] ?? text;
  const [opening, quote] = /^[&*]?b(["'])/.exec(literal) ?? [];
  if (opening === undefined) return undefined;

  const bytes: number[] = [];
  const token = quote === '"' ? /\\x[0-9a-fA-F]{2}|\\?./gsu : /\\x[0-9a-fA-F]{2}|\\[0-7]{1,3}|\\?./gsu;
  token.lastIndex = opening.length;
  for (let match = token.exec(literal); match; match = token.exec(literal)) {
    if (match[0] === quote) {
      checkNothingFollows(literal.slice(token.lastIndex).trim());
      return { bytes: Uint8Array.from(bytes), spelling: "byte string" };
    }
    bytes.push(byteOf(match[0], quote === "'"));
  }
  checkNotShortened(literal.slice(-3));
  throw new Misspelling("invalid byte string: the closing quote is missing");
}

function byteOf(token: string, isPython: boolean): number {
  if (token[0] !== "\\") {
    if (token >= " " && token <= "~") return token.charCodeAt(0);
    checkNotShortened(token);
    throw new Misspelling(
      `invalid byte string: found ${quoted(token)}, expected printable ASCII or an escape`,
    );
  }
  const name = token.slice(1);
  if (/^x../.test(name)) return Number.parseInt(name.slice(1), 16);
  if (isPython ? /^[0-3]?[0-7]{1,2}$/.test(name) : name === "0") return Number.parseInt(name, 8);
  const byte = (isPython ? PYTHON_ESCAPES : ESCAPES)[name];
  if (byte === undefined) throw new Misspelling(`invalid byte string: unknown escape ${quoted(token)}`);
  return byte;
}

function checkNothingFollows(rest: string): void {
  checkNotShortened(rest);
  if (rest !== "")
    throw new Misspelling(`invalid byte string: found ${quoted(rest)} after the closing quote`);
}
