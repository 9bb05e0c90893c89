import { Err } from "neverthrow";
import { link } from "../errors/chained-error.js";
import { adoptThrown, refusal, SerializationError } from "../errors/serialization-error.js";
import { bulkTypeOf, putNumbers } from "../parts/lists/bulk-numbers.js";
import { checkArray } from "../parts/lists/collection.js";
import type { Schema } from "../schema/schema.js";
import type { Output, Write } from "../traits/derived.js";
import type { Typing, Writer } from "../traits/traits.js";
import { type BufferedWriter, isInMemory } from "../writing/buffered-writer.js";
import type { ByteWriter } from "../writing/byte-writer.js";
import { depthRefusal } from "../writing/output.js";
import { isEncoder } from "../writing/write-value.js";
import { checkArguments, notAType, refuseAsync, usedTooLate } from "./misuse.js";
import { currentOf, directSchemaOf, ENDED, INDIRECT, type Pass, passFor } from "./shortcuts.js";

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
    values: readonly NoInfer<T | Input>[] | Iterable<NoInfer<T | Input>>,
  ): void;
  /** Refuses the value, with a message or an error. An error of your own stays in the chain as itself. */
  fail(reason: unknown): never;
}

class Fields implements FieldWriter {
  readonly target: ByteWriter;
  /** `INDIRECT` if every write must go through `target`, and `ENDED` after the body. */
  pass: Pass;
  /** The levels that are open inside the body. */
  readonly depth: number;
  readonly calls: number;
  /** The refusal of a field of which the writer could not take back all bytes. No `try` makes up for that. */
  declare stuck?: SerializationError;

  constructor(target: ByteWriter, pass: Pass, depth: number, calls: number) {
    this.target = target;
    this.pass = pass;
    this.depth = depth;
    this.calls = calls;
  }

  field<T>(name: string, type: Writer<T>, value: unknown): undefined {
    // Each class would be one more shape for the lookup to learn.
    if (typeof type !== "object") return this.anyField(name, type as Writer<unknown>, value);
    const engine = (type as Schema).encodeEngine;
    if (engine === undefined || engine.pass !== this.pass)
      return this.anyField(name, type as Writer<unknown>, value);
    const output = this.target as BufferedWriter;
    const start = output.at;
    try {
      (engine.run as Write)(output, value);
    } catch (thrown) {
      throw this.failureIn(name, start, thrown);
    }
    return undefined;
  }

  many<T>(name: string, type: Writer<T>, values: Iterable<unknown>): void {
    const { target } = this;
    const start = this.begin();
    try {
      const element = this.schemaOf(type as Writer<unknown>);
      if (element) writeList(target as BufferedWriter, element, listOf(values));
      else target.writeMany(type as Writer<unknown>, listOf(values));
    } catch (thrown) {
      throw this.failureIn(name, start, thrown);
    }
  }

  fail(reason: unknown): never {
    this.begin();
    throw refusalOf(reason);
  }

  /** The position of the next field. */
  private begin(): number {
    if (this.pass === ENDED) throw usedTooLate("writeFields");
    if (this.stuck) throw this.stuck;
    return this.target.position;
  }

  /** A codec for `type`, if that may take `target` for its window. */
  private schemaOf(type: Writer<unknown>): Schema | undefined {
    const schema = this.pass === INDIRECT || !type ? undefined : directSchemaOf(type, this.target.walkState);
    if (schema || (type && (isEncoder(type) || typeof type.readFrom === "function"))) return schema;
    throw notAType(type, "writeInto");
  }

  private anyField(name: string, type: Writer<unknown>, value: unknown): undefined {
    const { target } = this;
    const start = this.begin();
    try {
      const schema = this.schemaOf(type);
      if (schema) currentOf(schema, schema.encodeEngine, target.walkState)(target as BufferedWriter, value);
      else target.write(type, value);
    } catch (thrown) {
      throw this.failureIn(name, start, thrown);
    }
  }

  /** Takes back the field that began at `start`, since the body may catch its error and write on. */
  private failureIn(name: string, start: number, thrown: unknown): SerializationError {
    const { target, depth, calls } = this;
    Object.assign(target.walkState, { depth, calls });
    target.rewindTo?.(start);
    const error = adoptThrown(thrown).inField(String(name));
    if (target.position > start) this.stuck = error;
    return error;
  }
}

function refusalOf(reason: unknown): SerializationError {
  if (reason instanceof SerializationError) return reason;
  return typeof reason === "string"
    ? refusal("ValidationFailed", reason)
    : SerializationError.of("ValidationFailed", link("type", ""), reason ?? String(reason));
}

/** What a body returns is ignored, unless that would lose fields or an error. */
function checkReturned(returned: unknown): void {
  refuseAsync("writeFields", returned);
  if (returned instanceof Err) throw refusalOf(returned.error);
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
  const { depth, calls } = state;
  const pass = passFor(state);
  const to = new Fields(target, isInMemory(target) ? pass : INDIRECT, depth + 1, calls);
  try {
    if (state.depth++ >= state.maxDepth) throw depthRefusal(state);
    const returned: unknown = body(to);
    if (to.stuck) throw to.stuck;
    if (returned !== undefined) checkReturned(returned);
  } catch (thrown) {
    state.calls = calls;
    throw adoptThrown(thrown).inType(name);
  } finally {
    state.depth = depth;
    to.pass = ENDED;
  }
}

/** For a `writeInto` that is called directly, and so is the outermost write. */
function writeAlone(target: ByteWriter, name: string, body: (to: FieldWriter) => void): void {
  checkArguments("writeFields", target, name, body);
  target.write({ writeInto: (inner) => writeFields(inner, name, body) });
}
