import { printable } from "../text.js";
import { isIdentifier } from "./names.js";

export const LINE_WIDTH = 110;
const INDENT = "  ";

/** A piece of TypeScript that is put on one line if it fits, and otherwise broken at its commas. */
export type Code = string | readonly Code[] | Bracketed;

interface Bracketed {
  readonly open: string;
  readonly close: string;
  readonly items: readonly Item[];
  readonly separator: "," | ";";
  /** Whether each item gets a line, even if they would all fit on one. */
  readonly isTall?: boolean;
  /** The one item that is broken in place of these brackets, as the object in `struct("A", {`. */
  readonly hugged?: number;
}

export interface Item {
  readonly code: Code;
  readonly docs?: readonly string[] | undefined;
}

export function braces(items: readonly Item[], separator: "," | ";" = ",", isTall = false): Code {
  return { open: "{", close: "}", items, separator, isTall };
}

export function brackets(items: readonly Item[]): Code {
  return { open: "[", close: "]", items, separator: "," };
}

export function applied(callee: string, args: readonly Code[], hugged?: number): Code {
  return [callee, { open: "(", close: ")", items: args.map((code) => ({ code })), separator: ",", hugged }];
}

export function stringLiteral(text: string): string {
  return printable(JSON.stringify(text));
}

export function propertyKey(name: string): string {
  return isIdentifier(name) ? name : stringLiteral(name);
}

/** The lines of a doc comment. Nothing in it can end the comment, or be taken by a tool for an instruction. */
export function docComment(docs: readonly string[] = []): string[] {
  const lines = docs.map((line) =>
    printable(line)
      .replaceAll("*/", "*\\/")
      .replace(/(?<!\w)[@#](?=ts-|__|jsx|internal)/g, "$&\\"),
  );
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

/** `code` as text, for a line that is indented by `indent`. */
export function render(code: Code, indent = ""): string {
  const lines = [indent];
  const write = (text: string): void => {
    lines[lines.length - 1] += text;
  };

  /** `after` is the width of what must still fit on the last line. */
  function put(piece: Code, margin: string, after: number): void {
    if (typeof piece === "string") write(piece);
    else if (!("items" in piece)) {
      for (const [index, part] of piece.entries())
        put(
          part,
          margin,
          after +
            (piece.slice(index + 1).every((rest) => typeof rest === "string")
              ? piece.slice(index + 1).join("").length
              : 0),
        );
    } else {
      const line = flat(piece);
      if (
        line !== undefined &&
        (piece.items.length === 0 || lines[lines.length - 1].length + line.length + after <= LINE_WIDTH)
      )
        write(line);
      else if (piece.hugged === undefined) putTall(piece, margin);
      else putHugging(piece, margin, after);
    }
  }

  function putHugging({ open, close, items, hugged }: Bracketed, margin: string, after: number): void {
    write(open);
    for (const [index, item] of items.entries()) {
      if (index > 0) write(", ");
      put(item.code, margin, index === hugged && items.length - 1 > index ? LINE_WIDTH : after + 1);
    }
    write(close);
  }

  function putTall({ open, close, items, separator }: Bracketed, margin: string): void {
    write(open);
    for (const item of items) {
      for (const line of [...docComment(item.docs), ""]) lines.push(margin + INDENT + line);
      put(item.code, margin + INDENT, separator.length);
      write(separator);
    }
    lines.push(margin + close);
  }

  put(code, indent, 0);
  return lines.join("\n");
}

/** `undefined` if it cannot be on one line. */
export function flat(code: Code): string | undefined {
  if (typeof code === "string") return code;
  if (
    "items" in code &&
    code.items.length > 0 &&
    (code.isTall || code.items.some(({ docs }) => docs?.length))
  )
    return undefined;
  const parts = ("items" in code ? code.items.map((item) => item.code) : code).map(flat);
  if (parts.includes(undefined)) return undefined;
  if (!("items" in code)) return parts.join("");
  const padding = code.open === "{" && parts.length > 0 ? " " : "";
  return code.open + padding + parts.join(`${code.separator} `) + padding + code.close;
}
