import { err, ok, type Result } from "neverthrow";
import {
  adopt,
  caught,
  DeserializationError,
  fault,
  type ReadResult,
} from "../errors/deserialization-error.js";
import { depthExceeded } from "../errors/faults.js";
import { describe } from "../errors/text.js";
import { bulkTypeOf, takeNumbers } from "../parts/lists/bulk-numbers.js";
import { type BufferedReader, isDirect } from "../reading/buffered-reader.js";
import type { ByteReader } from "../reading/byte-reader.js";
import { readElements, reservationFor } from "../reading/elements.js";
import { resultOf } from "../reading/input.js";
import type { Schema } from "../schema/schema.js";
import type { Input, Read } from "../traits/derived.js";
import { isCount } from "../traits/options.js";
import type { Deserializable, Typing } from "../traits/traits.js";
import { bare, checkArguments, notAType, usedTooLate } from "./misuse.js";
import { currentOf, directSchemaOf, ENDED, INDIRECT, type Pass, passFor } from "./shortcuts.js";

/** What the body of `readFields` reads with. Each method gives the value itself, or throws a `DeserializationError`. */
export interface FieldReader {
  /** Reads the field `name`, with a codec or a class. */
  field<T, Decoded extends T = T>(
    name: string,
    type: Deserializable<T> & Typing<never, Decoded>,
  ): NoInfer<Decoded>;
  /** Reads the field `name`: `count` values with no prefix. A count that the input cannot hold reserves nothing. */
  many<T, Decoded extends T = T>(
    name: string,
    type: Deserializable<T> & Typing<never, Decoded>,
    count: number | bigint,
  ): NoInfer<Decoded>[];
  /** Refuses the value, with a message or an error. An error of your own stays in the chain as itself. */
  fail(reason: unknown): never;
  /** Rust's `?`: the value of `result`, or else its error, which happened in the field `name` if one is given. */
  unwrap<T>(result: Result<T, unknown>, name?: string): T;
}

class Fields implements FieldReader {
  readonly source: ByteReader;
  /** `INDIRECT` if every read must go through `source`, and `ENDED` after the body. */
  pass: Pass;
  /** The levels that are open inside the body. */
  readonly depth: number;
  /** The last field that was read, and where it starts. */
  lastName = "";
  lastStart: number;

  constructor(source: ByteReader, pass: Pass, depth: number, start: number) {
    this.source = source;
    this.pass = pass;
    this.depth = depth;
    this.lastStart = start;
  }

  field<T, Decoded>(name: string, type: Deserializable<T>): Decoded {
    // Each class would be one more shape for the lookup to learn.
    if (typeof type !== "object") return this.anyField(name, type);
    const engine = (type as Schema).decodeEngine;
    if (engine === undefined || engine.pass !== this.pass) return this.anyField(name, type);
    const input = this.source as BufferedReader;
    this.lastName = name;
    this.lastStart = input.base + input.at;
    const value = (engine.run as Read<Decoded>)(input);
    return input.failure === undefined ? value : this.failIn(name);
  }

  many<T, Decoded>(name: string, type: Deserializable<T>, claimed: number | bigint): Decoded[] {
    const count = typeof claimed === "bigint" ? Number(claimed) : claimed;
    const element = this.begin(name, type);
    if (!element || !isCount(count)) return valueIn(name, this.source.readMany(type, count));
    const input = this.source as BufferedReader;
    const { calls } = input.walkState;
    return valueIn(name, resultOf(input, this.depth, calls, readList(input, element, count)));
  }

  fail(reason: unknown): never {
    this.checkOpen();
    throw reason instanceof DeserializationError ? reason : refusalOf(reason);
  }

  unwrap<T>(result: Result<T, unknown>, name?: string): T {
    this.checkOpen();
    if (typeof result?.isOk !== "function")
      throw new TypeError(`unwrap takes a Result, got ${describe(result)}`);
    if (name !== undefined) this.source.watcher?.nameLast(name);
    if (result.isOk()) return result.value;
    const error = this.placed(result.error, name === this.lastName);
    throw name === undefined ? error : error.inField(name);
  }

  /**
   * The error of a Result may be that of a read from `source`, which has its place. If it is that of a check, or of
   * a decode of other bytes, it belongs to the last field or to the whole value.
   */
  private placed(reason: unknown, isOfLastField: boolean): DeserializationError {
    const { position } = this.source;
    const earliest = isOfLastField ? position : this.lastStart;
    if (reason instanceof DeserializationError) {
      const { offset = -1 } = reason;
      if (offset >= earliest && offset <= position) return reason;
    }
    return refusalOf(reason, isOfLastField ? this.lastStart : undefined);
  }

  private checkOpen(): void {
    if (this.pass === ENDED) throw usedTooLate("readFields");
  }

  /** Begins the field `name`, and gives a codec for it if that may take `source` for its window. */
  private begin(name: string, type: Deserializable<unknown>): Schema | undefined {
    const { source } = this;
    this.checkOpen();
    this.lastName = name;
    this.lastStart = source.position;
    const schema = this.pass === INDIRECT || !type ? undefined : directSchemaOf(type, source.walkState);
    if (schema) return schema;
    if (typeof type?.readFrom !== "function")
      throw caught(notAType(type, "readFrom"), this.lastStart).inField(String(name));
    source.watcher?.nameNext(name);
    return undefined;
  }

  private anyField<T>(name: string, type: Deserializable<unknown>): T {
    const schema = this.begin(name, type);
    if (!schema) return valueIn(name, this.source.read(type));
    const input = this.source as BufferedReader;
    const { calls } = input.walkState;
    const value = currentOf(schema, schema.decodeEngine, input.walkState)(input);
    return valueIn(name, resultOf(input, this.depth, calls, value));
  }

  /** Leaves the window fit to read on, since the body may catch the error. A codec with a pass has no `lazy` left open. */
  private failIn(name: string): never {
    const input = this.source as BufferedReader;
    return valueIn(name, resultOf(input, this.depth, input.walkState.calls, undefined));
  }
}

function readList(input: Input, element: Schema, count: number): unknown[] {
  const { format } = input.walkState;
  const bulk = bulkTypeOf(element, format);
  return (
    (bulk && takeNumbers(input, bulk, count)) ??
    readElements(
      input,
      element.decodeEngine.current(format),
      count,
      element.minSerializedSize(format),
      reservationFor(element),
    )
  );
}

function valueIn<T>(name: string, result: ReadResult<unknown>): T {
  if (result.isOk()) return result.value as T;
  throw result.error.inField(name);
}

/** Without an `offset`, `readFields` places it at the start of the value. */
function refusalOf(reason: unknown, offset?: number): DeserializationError {
  return typeof reason === "string"
    ? fault("ValidationFailed", reason, offset)
    : adopt("ValidationFailed", reason, offset);
}

/**
 * The body of a `readFrom`, with a field to a line. It gives what `body` returns, or the first failure,
 * with the errors and the dump of a struct called `name`. It never throws because of the bytes.
 *
 *     static readFrom(source: ByteReader) {
 *       return readFields(source, "point", (from) => new Point(from.field("x", i32), from.field("y", i32)));
 *     }
 */
export function readFields<T>(
  source: ByteReader,
  name: string,
  body: (from: FieldReader) => T,
): ReadResult<T> {
  const state = source?.walkState;
  if (!state?.busy || typeof body !== "function") return readAlone(source, name, body);
  const { depth, calls } = state;
  const start = source.position;
  const pass = passFor(state);
  const from = new Fields(source, isDirect(source) ? pass : watch(source, name), depth + 1, start);
  let result: ReadResult<T>;
  try {
    if (state.depth++ >= state.maxDepth) throw depthExceeded(state.maxDepth);
    result = ok(bare(body(from)));
  } catch (thrown) {
    state.calls = calls;
    result = failure(thrown, name, start);
  }
  state.depth = depth;
  from.pass = ENDED;
  return result;
}

function watch(source: ByteReader, name: string): Pass {
  source.watcher?.nameType(name);
  return INDIRECT;
}

/** For a `readFrom` that is called directly, and so is the outermost read. */
function readAlone<T>(source: ByteReader, name: string, body: (from: FieldReader) => T): ReadResult<T> {
  checkArguments("readFields", source, name, body);
  return source.read({ readFrom: (inner) => readFields(inner, name, body) });
}

function failure(thrown: unknown, name: string, start: number): ReadResult<never> {
  const error = thrown instanceof DeserializationError ? thrown : caught(thrown, start);
  return err((error.offset === undefined ? error.at(start) : error).inType(name));
}
