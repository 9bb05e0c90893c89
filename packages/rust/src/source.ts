/** A position in a Rust file. Lines and columns count from 1, columns in code points. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Where a token or a piece of syntax starts. */
export interface Span {
  readonly file: SourceFile;
  readonly offset: number;
}

export class SourceFile {
  readonly text: string;
  #lineStarts: number[] | undefined;

  /** `name` is for messages. Text that no file holds, such as a type on the command line, has none. */
  constructor(
    readonly name: string | undefined,
    text: string,
    /** That of its crate, if a manifest gives one. */
    readonly edition?: number,
  ) {
    this.text = text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
  }

  placeOf(offset: number): Place | undefined {
    if (this.name === undefined) return undefined;
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1)];
    const starts = this.#lineStarts;
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    const before = this.text.slice(starts[low], offset).replace(/[^\0-\uffff]/gu, "_");
    return { file: this.name, line: low + 1, column: before.length + 1 };
  }
}

export function placeOf(span: Span | undefined): Place | undefined {
  return span?.file.placeOf(span.offset);
}
