import { type DeserializationError, fault } from "../../errors/deserialization-error.js";
import { beyondEngine } from "../../errors/faults.js";
import { enclosed, refusal, type SerializationError } from "../../errors/serialization-error.js";
import type { Format } from "../../formats/format.js";
import { MAX_LIST_LENGTH } from "../../reading/elements.js";
import { fail, failed, failIn, positionOf } from "../../reading/input.js";
import { type Code, js } from "../../schema/code.js";
import type { Schema } from "../../schema/schema.js";
import type { Input, Output, Read, Write } from "../../traits/derived.js";

// Lists that have no count, and so ask before each element whether they are over.

/** Whether it is certain that each value takes a byte. A hand-written type's word is not taken for it. */
export function alwaysTakesBytes(element: Schema, format: Format): boolean {
  return element.plain && element.minSerializedSize(format) > 0;
}

function emptyElementRead(index: number, offset: number): DeserializationError {
  return fault("InvalidType", "this element took no bytes, so the list would never end", offset).inIndex(
    index,
  );
}

export function emptyElementWritten(index: number): SerializationError {
  return refusal("InvalidValue", "this element takes no bytes, so it would not be read back").inIndex(index);
}

/** Writes `list[index]`, and places its refusal at that index. */
export function writeElement(output: Output, write: Write, list: unknown[], index: number): void {
  try {
    write(output, list[index]);
  } catch (thrown) {
    throw enclosed(thrown, undefined, index);
  }
}

function tooMany(offset: number): DeserializationError {
  return beyondEngine(MAX_LIST_LENGTH + 1, `at most ${MAX_LIST_LENGTH} elements`, offset);
}

/** Reads elements until `isOver`, which may also fail the read. */
export function readOpenList<T>(input: Input, read: Read<T>, isOver: Read<boolean>): T[] {
  const list: T[] = [];
  for (let index = 0; ; index++) {
    const isLast = isOver(input);
    if (input.failure) return failed();
    if (isLast) return list;
    const start = positionOf(input);
    if (index === MAX_LIST_LENGTH) return fail(input, tooMany(start));
    list[index] = read(input);
    if (input.failure) return failIn(input, undefined, index);
    if (positionOf(input) === start) return fail(input, emptyElementRead(index, start));
  }
}

/** How generated code tells that a list is over. */
export interface Ending {
  /** A condition under which the window alone tells. */
  readonly isInWindow: string;
  /** The condition that then does. */
  readonly isOverInWindow: string;
  readonly isOver: Read<boolean>;
}

export function inlineReadOpenList(
  code: Code,
  out: string,
  element: Schema,
  ending: Ending,
  format: Format,
): string {
  const [list, index, isLast, start, item] = ["list", "index", "isLast", "start", "item"].map(code.local);

  function refusingEmpty(read: string): string {
    return js`
      const ${start} = input.base + at;
      ${read}
      if (input.base + at === ${start}) {
        ${code.fail(`${code.constant(emptyElementRead)}(${index}, ${start})`)}
      }`;
  }

  const readItem = code.part(element, item, index);
  return js`
    const ${list} = [];
    for (let ${index} = 0; ; ${index}++) {
      if (${ending.isInWindow}) {
        if (${ending.isOverInWindow}) break;
      } else {
        ${code.outside(`const ${isLast} = ${code.constant(ending.isOver)}(input);`)}
        if (${isLast}) break;
      }
      if (${index} === ${MAX_LIST_LENGTH}) {
        ${code.fail(`${code.constant(tooMany)}(input.base + at)`)}
      }
      let ${item};
      ${alwaysTakesBytes(element, format) ? readItem : refusingEmpty(readItem)}
      ${list}[${index}] = ${item};
    }
    ${out} = ${list};`;
}
