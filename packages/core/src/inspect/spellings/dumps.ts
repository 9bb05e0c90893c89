import { bytesOfLine, FENCED_TEXT, invalidLine, type Line, lineOf, OFFSET, shows } from "./dump-line.js";
import { readHex } from "./hex.js";
import { ambiguous, areEqual, attempt, MAX_REPEATED, type Reading, succeeded } from "./reading.js";

/** Who printed a dump, as far as its first offset tells: `00000000:`, `0000000` or `000000`, or any other. */
type Tool = "xxd" | "od" | "hexdump";

/** A dump with a column of offsets, each of which is checked. Other text gives `undefined`. */
export function readDump(text: string): Reading | undefined {
  if (!OFFSET.test(text)) return undefined;
  const texts = text.split(/\r\n?|\n/).map((line) => line.trim());
  const tool = toolOf(texts);
  if (tool === undefined) return undefined;
  if (tool !== "xxd" && texts.length === 1 && succeeded(attempt(() => readHex(text)))) {
    const [offset, ...groups] = text.split(/\s+/);
    if (/[^0]/.test(offset) || groups.length === 0 || groups.some(({ length }) => length !== 2))
      return undefined;
    throw ambiguous(["hex", "a line of a hex dump"], "say that it is hex, or drop the offset");
  }

  const lines = texts.flatMap((line, index) => (line === "" ? [] : [lineOf(line, index + 1)]));
  if (tool !== "xxd") checkSingleBytes(lines, tool);
  const rows = tool === "xxd" ? rowsOfXxd(lines) : lines.map((line) => bytesOfLine(line, false));
  const radixes = tool === "xxd" ? [16, 10] : lines[0].offset?.length === 7 ? [8, 10] : [16];
  return { bytes: joinInSomeRadix(lines, rows, radixes), spelling: "hex dump" };
}

/** Without a colon or a fence, offsets are words of one width that start with zeros, unlike those beside them. */
function toolOf(lines: readonly string[]): Tool | undefined {
  const [offset, group = ""] = lines[0].split(/\s+/, 2);
  if (offset.endsWith(":")) return "xxd";
  const tool = offset.length === 6 || offset.length === 7 ? "od" : "hexdump";
  if (FENCED_TEXT.test(lines[0].slice(0, 4096)) || offset === "0000000") return tool;
  const startsAlike = (line: string): boolean =>
    [undefined, offset.length].includes(OFFSET.exec(line)?.[1].length);
  const endsInLength = offset === "000000" && lines.length > 1 && /^\w{6}$/.test(lines.at(-1) as string);
  const hasColumn =
    offset.startsWith("00") && group !== "" && (group.length !== offset.length || endsInLength);
  const isPlainHex = (line: string): boolean => /^[0-9a-f]{2}\b/i.test(line);
  return hasColumn && lines.every(startsAlike) && !lines.some(isPlainHex) ? tool : undefined;
}

/** By default od and hexdump print words in their machine's byte order. od sets decimal bytes further apart. */
function checkSingleBytes(lines: readonly Line[], tool: Tool): void {
  const single = tool === "od" ? /^ \w\w(?: \w\w)*(?:\s+>.*)?$/ : /^\s+\w\w(?:\s|$)/;
  const other = lines.find(({ rest }) => rest !== "" && !single.test(rest));
  if (other) throw invalidLine(other, "it does not show single bytes in hex; use xxd, hexdump -C or od -tx1");
}

/** `xxd -e` prints little-endian words where `xxd -g4` prints bytes in order. The text column may tell which. */
function rowsOfXxd(lines: readonly Line[]): number[][] {
  const rowsIn = (littleEndian: boolean) =>
    attempt(() => lines.map((line) => bytesOfLine(line, littleEndian)));
  const inOrder = rowsIn(false);
  const mayBeWords = /^ (?:\w{8}|\w{16})(?:\s|$)|^ {3}/.test(lines[0].rest);
  const isShown = (rows: number[][]): boolean => lines.every((line, index) => shows(line, rows[index]));
  if (succeeded(inOrder) && !mayBeWords && isShown(inOrder)) return inOrder;
  const reversed = rowsIn(true);
  if (!succeeded(inOrder)) {
    if (succeeded(reversed)) return reversed;
    throw inOrder;
  }
  if (!succeeded(reversed) || inOrder.every((row, index) => areEqual(row, reversed[index]))) return inOrder;
  if (!mayBeWords) return isShown(reversed) ? reversed : inOrder;
  throw ambiguous(["bytes in order (xxd -g4)", "little-endian words (xxd -e)"], "dump it with plain xxd");
}

const RADIX_NAMES: Readonly<Record<number, string>> = { 8: "octal", 10: "decimal", 16: "hex" };

/** The offsets say how many lines a `*` stands for, so their radix can change the bytes. */
function joinInSomeRadix(
  lines: readonly Line[],
  rows: number[][],
  radixes: number[],
): Uint8Array<ArrayBuffer> {
  const outcomes = radixes.map((radix) => attempt(() => join(lines, rows, radix)));
  const [bytes, other] = outcomes.filter(succeeded);
  if (bytes === undefined) throw outcomes[0];
  if (other === undefined || other.length === bytes.length) return bytes;
  const spellings = radixes.map((radix) => `a dump with ${RADIX_NAMES[radix]} offsets`);
  throw ambiguous(spellings, 'dump it without "*" lines (od -v, or xxd without -a)');
}

function join(lines: readonly Line[], rows: readonly number[][], radix: number): Uint8Array<ArrayBuffer> {
  const start = offsetOf(lines[0], radix);
  const runs: { row: readonly number[]; times: number }[] = [];
  let length = 0;
  let repeated = 0;
  for (const [index, line] of lines.entries()) {
    if (line.offset === undefined) {
      const row = rows[index - 1];
      const next = lines[index + 1];
      if (next?.offset === undefined) throw invalidLine(line, 'no offset follows "*", so bytes are missing');
      const gap = offsetOf(next, radix) - start - length;
      if (!(gap > 0 && gap % row.length === 0))
        throw invalidLine(next, 'its offset does not fit the "*" above');
      repeated += gap;
      if (repeated > MAX_REPEATED) throw invalidLine(line, `"*" may stand for at most ${MAX_REPEATED} bytes`);
      runs.push({ row, times: gap / row.length });
      length += gap;
    } else if (offsetOf(line, radix) === start + length) {
      runs.push({ row: rows[index], times: 1 });
      length += rows[index].length;
    } else {
      const expected = (start + length).toString(radix).padStart(line.offset.length, "0");
      throw invalidLine(line, `its offset is ${line.offset}, but the bytes above end at ${expected}`);
    }
  }

  const bytes = new Uint8Array(length);
  let at = 0;
  for (const { row, times } of runs)
    for (let turn = 0; turn < times; turn++) for (const byte of row) bytes[at++] = byte;
  return bytes;
}

function offsetOf(line: Line, radix: number): number {
  const digits = line.offset as string;
  const offset = Number.parseInt(digits, radix);
  const isExact =
    Number.isSafeInteger(offset) &&
    offset.toString(radix).padStart(digits.length, "0") === digits.toLowerCase();
  if (isExact) return offset;
  throw invalidLine(line, `${digits} is no ${RADIX_NAMES[radix]} offset`);
}
