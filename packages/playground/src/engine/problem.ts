/** Something wrong with a text that the user wrote. */
export interface Problem {
  readonly message: string;
  readonly place?: Place | undefined;
}

/** Both count from 1, the column in UTF-16 units as an editor does. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export function placeOf(text: string, offset: number): Place {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}
