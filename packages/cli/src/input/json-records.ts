import { badData } from "../failure.js";
import { toLines } from "./text.js";

/** The JSON of one record, and where in the input it starts, counted from 1. */
export interface JsonRecord {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

/**
 * The records of each chunk, from JSON Lines or from one JSON array. Where a record may itself be an
 * array, the two cannot be told apart, and the input is taken for lines.
 */
export async function* toRecords(
  chunks: AsyncIterable<string>,
  recordMayBeArray: boolean,
): AsyncGenerator<JsonRecord[]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head = "";
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    head += next.value;
    if (next.value.trim() !== "") break;
  }
  async function* all(): AsyncGenerator<string> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  yield* !recordMayBeArray && head.trimStart().startsWith("[") ? fromArray(all()) : fromLines(all());
}

async function* fromLines(chunks: AsyncIterable<string>): AsyncGenerator<JsonRecord[]> {
  let line = 0;
  for await (const lines of toLines(chunks))
    yield lines.map((text) => ({ text, line: ++line, column: 1 })).filter(({ text }) => text.trim() !== "");
}

async function* fromArray(chunks: AsyncIterable<string>): AsyncGenerator<JsonRecord[]> {
  const splitter = new ArraySplitter();
  for await (const chunk of chunks) {
    yield splitter.split(chunk);
    if (splitter.strayLine) throw badData(`found text after the JSON array\n  at line ${splitter.strayLine}`);
  }
  if (!splitter.isClosed) throw badData('the JSON array has no closing "]"');
}

/** Finds where the elements of an array end. Whether each is good JSON is for `fromJson` to say. */
class ArraySplitter {
  isClosed = false;
  /** The line of the first text after the array. */
  strayLine: number | undefined;
  #depth = 0;
  #inString = false;
  #isEscaped = false;
  #isFirst = true;
  #line = 1;
  #column = 1;
  #element = { text: "", line: 1, column: 1 };

  split(chunk: string): JsonRecord[] {
    const elements: JsonRecord[] = [];
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const isOpening = this.#depth === 0;
      if (!this.#isBoundary(chunk[at])) continue;
      const text = this.#element.text + chunk.slice(start, at);
      const isEmptyArray = this.#isFirst && this.isClosed && text.trim() === "";
      if (!isOpening && !isEmptyArray) elements.push({ ...this.#element, text });
      this.#isFirst = isOpening;
      this.#element = { text: "", line: this.#line, column: this.#column };
      start = at + 1;
    }
    if (!this.isClosed) this.#element.text += chunk.slice(start);
    return elements;
  }

  /** Takes one character, and says whether it is a bracket or a comma of the outermost array. */
  #isBoundary(character: string): boolean {
    this.#column = character === "\n" ? 1 : this.#column + 1;
    if (character === "\n") this.#line++;
    if (this.isClosed) {
      if (character.trim() !== "") this.strayLine ??= this.#line;
      return false;
    }
    if (this.#inString || character === '"') {
      if (character === '"' && !this.#isEscaped) this.#inString = !this.#inString;
      this.#isEscaped = character === "\\" && !this.#isEscaped;
      return false;
    }
    if (character === "[" || character === "{") return ++this.#depth === 1;
    if (character === "]" || (character === "}" && this.#depth > 1)) this.isClosed = --this.#depth === 0;
    return this.isClosed || (character === "," && this.#depth === 1);
  }
}
