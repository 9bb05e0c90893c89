import type { Path } from "../../errors/chained-error.js";
import { quoted } from "../wording.js";

/** The bytes of one write or one read. */
export interface Piece {
  readonly start: number;
  readonly end: number;
  /** The other side may take a `run` of bytes in any pieces, but not a number. */
  readonly kind: "length" | "number" | "run";
  readonly path: Path;
}

export function nameOfPiece({ kind, path }: Piece): string {
  if (path.length === 0) return kind === "length" ? "a length" : "a field";
  return kind === "length" ? `the length of ${quoted(path)}` : quoted(path);
}
