import type { Path } from "../../errors/chained-error.js";
import { printable } from "../../errors/text.js";

// The layout of a dump in 80 columns.

const WIDTH = 80;
const MAX_FIELD_WIDTH = 28;

export interface Line {
  readonly offset: number | string;
  readonly bytes: string;
  readonly field: string;
  readonly value: string;
  /** Whether the value is of no use if it is cut, as an address is. */
  readonly isWhole?: boolean;
  /** A second line: carets under the bytes at fault, and why. */
  readonly mark?: { readonly carets: string; readonly reason: string };
}

/** `transactions[3].id` */
export function pathText(path: Path): string {
  return path
    .map((step, index) => (typeof step === "number" ? `[${step}]` : (index ? "." : "") + printable(step)))
    .join("");
}

/** East Asian characters and emoji take two columns. */
function columnsOf(character: string): number {
  return /[\u1100-\u115f\u2e80-\ud7af\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{3ffff}]/u.test(character) ? 2 : 1;
}

function cutToFit(text: string, width: number): string {
  const characters = [...text];
  let used = characters.reduce((sum, character) => sum + columnsOf(character), 0);
  if (used <= width) return text;
  while (used >= width) used -= columnsOf(characters.pop() as string);
  return `${characters.join("")}…`;
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, "g")) ?? [];
}

export function renderTable(body: readonly Line[]): string {
  const lines: Line[] = [{ offset: "offset", bytes: "bytes", field: "field", value: "value" }, ...body];
  const widest = (cell: (line: Line) => string): number =>
    Math.max(...lines.map((line) => cell(line).length));
  const offsetWidth = widest((line) => String(line.offset));
  const bytesWidth = widest((line) => line.bytes);
  const fieldWidth = Math.min(
    widest((line) => line.field),
    MAX_FIELD_WIDTH,
  );
  const valueWidth = WIDTH - offsetWidth - bytesWidth - fieldWidth - 6;
  const margin = " ".repeat(offsetWidth + 2);

  return lines
    .flatMap(({ offset, bytes, field, value, isWhole, mark }) => {
      // The end of a path says more than its start. A number is never cut: it would read as another.
      const name = field.length > fieldWidth ? `…${field.slice(1 - fieldWidth)}` : field;
      const shown = /^(\w+ )?-?\d[\d.e+-]*$/.test(value)
        ? value
        : cutToFit(value, isWhole ? WIDTH : valueWidth);
      const row = [
        String(offset).padStart(offsetWidth),
        bytes.padEnd(bytesWidth),
        name.padEnd(fieldWidth),
        shown,
      ]
        .join("  ")
        .trimEnd();
      if (!mark) return [row];
      const oneLine = `${margin}${mark.carets} ${mark.reason}`;
      return oneLine.length <= WIDTH
        ? [row, oneLine]
        : [
            row,
            margin + mark.carets,
            ...wrap(mark.reason, WIDTH - margin.length).map((part) => margin + part),
          ];
    })
    .join("\n");
}
