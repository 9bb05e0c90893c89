import { emitPairs } from "./hex.js";
import { checkNotShortened, Misspelling, quoted } from "./reading.js";

/** One line of a hex dump. A `*` has no offset, and a dump's last line may have nothing else. */
export interface Line {
  readonly number: number;
  readonly offset: string | undefined;
  /** What follows the offset. */
  readonly rest: string;
}

/** xxd's widest line, of 256 bytes, is about a quarter of this. */
const MAX_LINE_LENGTH = 4096;

export const OFFSET: RegExp = /^(?:0x)?([0-9a-f]{4,16})(?::|(?=\s|$))/i;

/** The text column of `hexdump -C` or of `od -tx1z`. */
export const FENCED_TEXT: RegExp = /\s(?:\|.*\||>.*<)$/;

export function invalidLine({ number }: Pick<Line, "number">, reason: string): Misspelling {
  return new Misspelling(`invalid hex dump on line ${number}: ${reason}`);
}

export function lineOf(text: string, number: number): Line {
  if (text === "*") return { number, offset: undefined, rest: "" };
  if (text.length > MAX_LINE_LENGTH) throw invalidLine({ number }, "it is too long");
  const match = OFFSET.exec(text);
  if (match) return { number, offset: match[1], rest: text.slice(match[0].length) };
  checkNotShortened(text);
  throw invalidLine({ number }, `found ${quoted(text)}, expected an offset`);
}

/**
 * The bytes of a line. `littleEndian` turns each group around, as `xxd -e` does. A text column without a
 * fence may itself look like hex, or like a fence, so it is known by what it says: it shows the bytes before it.
 */
export function bytesOfLine(line: Line, littleEndian: boolean): number[] {
  const columns = line.rest.replace(FENCED_TEXT, "");
  const bytes = bytesBeforeText(line.rest, littleEndian) ?? bytesAlone(columns, littleEndian);
  if (bytes) return bytes;
  throw invalidLine(line, "expected pairs of hex digits, and then nothing or the same bytes as text");
}

function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

function isGroup(word: string): boolean {
  return word.length % 2 === 0 && !/[^0-9a-f]/i.test(word);
}

function addGroup(bytes: number[], word: string, littleEndian: boolean): void {
  emitPairs(littleEndian ? reversedPairs(word) : word, (byte) => bytes.push(byte));
}

function bytesBeforeText(columns: string, littleEndian: boolean): number[] | undefined {
  const words = wordsOf(columns);
  const characters = words.join("");
  const bytes: number[] = [];
  for (const word of words) {
    if (!isGroup(word)) break;
    addGroup(bytes, word, littleEndian);
    const text = characters.slice(2 * bytes.length);
    if (text !== "" && text.length <= bytes.length && text.replaceAll("·", ".") === textOf(bytes))
      return bytes;
  }
  return undefined;
}

function bytesAlone(columns: string, littleEndian: boolean): number[] | undefined {
  const words = wordsOf(columns);
  if (!words.every(isGroup) || endsInColumn(columns)) return undefined;
  const bytes: number[] = [];
  for (const word of words) addGroup(bytes, word, littleEndian);
  return bytes;
}

/** Whether something is set apart at the end, other than the second half of a line of single bytes. */
function endsInColumn(columns: string): boolean {
  const [, ...later] = columns.trim().split(/\s{2,}/);
  return later.length > 1 || (later.length === 1 && !/^\s*(?:\w\w ){8} \w\w(?: \w\w){0,7}\s*$/.test(columns));
}

function reversedPairs(digits: string): string {
  return (digits.match(/../g) ?? []).reverse().join("");
}

function columnOf(bytes: readonly number[]): string {
  return String.fromCharCode(...bytes.map((byte) => (byte >= 32 && byte < 127 ? byte : 46)));
}

/** A text column without its spaces, which do not survive every copy. */
function textOf(bytes: readonly number[]): string {
  return columnOf(bytes).replaceAll(" ", "");
}

/** Whether the line ends in the text of `bytes`, with each space between its characters in place. */
export function shows({ rest }: Line, bytes: readonly number[]): boolean {
  return rest.endsWith(columnOf(bytes).trim());
}
