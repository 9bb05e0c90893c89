import { link, placed } from "../errors/chained-error.js";
import { adoptThrown, refusal, SerializationError } from "../errors/serialization-error.js";
import { describe } from "../errors/text.js";
import { bulkTypeOf, putNumbers } from "../parts/lists/bulk-numbers.js";
import { checkArray } from "../parts/lists/collection.js";
import type { Schema } from "../schema/schema.js";
import type { Output } from "../traits/derived.js";
import type { Typing, Writer } from "../traits/traits.js";
import type { ByteWriter } from "../writing/byte-writer.js";
import { depthRefusal, outputOf } from "../writing/output.js";
import { writeValue } from "../writing/write-value.js";
import { checkArguments, runsDirectly, usedTooLate } from "./shared.js";

/** What the body of `writeFields` writes with. Each method throws a `SerializationError` rather than change a value. */
export interface FieldWriter {
  /** Writes the field `name`, with a codec or a class. */
  field<T, Input = T>(
    name: string,
    type: Writer<T> & Typing<Input, unknown>,
    value: NoInfer<T | Input>,
  ): void;
  /** Writes the field `name`: each of `values`, with no prefix. */
  many<T, Input = T>(
    name: string,
    type: Writer<T> & Typing<Input, unknown>,
    values: Iterable<NoInfer<T | Input>>,
  ): void;
  /** Refuses the value, with a message or an error. An error of your own stays in the chain as itself. */
  fail(reason: unknown): never;
}

class Fields implements FieldWriter {
  /** Gone once the body has ended. */
  output: Output | undefined;
  /** The levels that are open inside the body. */
  readonly depth: number;
  readonly calls: number;

  constructor(target: ByteWriter) {
    this.output = outputOf(target);
    this.depth = target.walkState.depth + 1;
    this.calls = target.walkState.calls;
  }

  field<T>(name: string, type: Writer<T>, value: unknown): void {
    const output = this.output ?? usedTooLate("writeFields");
    const start = output.writer.position;
    try {
      if (runsDirectly(type, output.walkState))
        type.encodeEngine.current(output.walkState.format)(output, value);
      else writeValue(output.writer, checked(type), value);
    } catch (thrown) {
      throw this.failureIn(output, start, thrown).inField(name);
    }
  }

  many<T>(name: string, type: Writer<T>, values: Iterable<unknown>): void {
    const output = this.output ?? usedTooLate("writeFields");
    const start = output.writer.position;
    try {
      const list = listOf(values);
      if (runsDirectly(type, output.walkState)) writeList(output, type, list);
      else output.writer.writeMany(checked(type), list);
    } catch (thrown) {
      throw this.failureIn(output, start, thrown).inField(name);
    }
  }

  fail(reason: unknown): never {
    if (!this.output) usedTooLate("writeFields");
    if (reason instanceof SerializationError) throw reason;
    throw typeof reason === "string"
      ? refusal("ValidationFailed", reason)
      : SerializationError.of("ValidationFailed", link("type", ""), reason ?? String(reason));
  }

  /** Takes back the field that began at `start`, since the body may catch its error and write on. */
  private failureIn({ writer, walkState }: Output, start: number, thrown: unknown): SerializationError {
    walkState.depth = this.depth;
    walkState.calls = this.calls;
    writer.rewindTo?.(start);
    return adoptThrown(thrown);
  }
}

function checked(type: Writer<never> | Writer<unknown>): Writer<unknown> {
  const { readFrom, writeInto } = (type ?? {}) as Partial<Schema>;
  if (typeof (writeInto ?? readFrom) === "function") return type as Writer<unknown>;
  throw new TypeError(`expected a codec or a class with both traits, got ${describe(type)}`);
}

/** Text is no list, though it can be iterated. */
function listOf(values: Iterable<unknown>): unknown[] {
  if (Array.isArray(values)) return values;
  if (typeof values === "object" && values?.[Symbol.iterator] && !ArrayBuffer.isView(values))
    return [...values];
  checkArray(values);
  return values;
}

function writeList(output: Output, element: Schema, list: unknown[]): void {
  const { format } = output.walkState;
  const write = element.encodeEngine.current(format);
  const bulk = bulkTypeOf(element, format);
  const count = list.length;
  let index = bulk ? putNumbers(output, bulk, list) : 0;
  try {
    for (; index < count; index++) write(output, list[index]);
  } catch (thrown) {
    throw adoptThrown(thrown).inIndex(index);
  }
}

/**
 * The body of a `writeInto`, with a field to a line, and with the errors of a struct called `name`.
 *
 *     writeInto(target: ByteWriter) {
 *       writeFields(target, "point", (to) => {
 *         to.field("x", i32, this.x);
 *         to.field("y", i32, this.y);
 *       });
 *     }
 */
export function writeFields(target: ByteWriter, name: string, body: (to: FieldWriter) => void): void {
  const state = target?.walkState;
  if (!state?.busy || typeof body !== "function") {
    writeAlone(target, name, body);
    return;
  }
  const to = new Fields(target);
  try {
    if (state.depth++ >= state.maxDepth) throw depthRefusal(state);
    body(to);
  } catch (thrown) {
    state.calls = to.calls;
    throw placed(adoptThrown(thrown), name);
  } finally {
    state.depth = to.depth - 1;
    to.output = undefined;
  }
}

/** For a `writeInto` that is called directly, and so is the outermost write. */
function writeAlone(target: ByteWriter, name: string, body: (to: FieldWriter) => void): void {
  checkArguments("writeFields", target, name, body);
  target.write({ writeInto: (inner) => writeFields(inner, name, body) });
}
