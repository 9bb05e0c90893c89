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
import type { ByteReader } from "../reading/byte-reader.js";
import { readElements, reservationFor } from "../reading/elements.js";
import { isBuffered } from "../reading/input.js";
import type { Schema } from "../schema/schema.js";
import type { Input } from "../traits/derived.js";
import { isCount } from "../traits/options.js";
import { isOfThisRelease } from "../traits/releases.js";
import { checkType, type Deserializable, type Typing } from "../traits/traits.js";
import { checkArguments, runsDirectly, usedTooLate } from "./shared.js";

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
  /** Gone once the body has ended. */
  source: ByteReader | undefined;
  /** The window that codecs read directly, if the reader has one and need not be told of each field. */
  input: Input | undefined;
  readonly start: number;
  /** The levels that are open inside the body. */
  readonly depth: number;
  readonly calls: number;
  /** The last field that was read, and where it starts. */
  lastName: string | undefined = undefined;
  lastStart = 0;

  constructor(source: ByteReader) {
    this.source = source;
    this.input = isBuffered(source) && isOfThisRelease(source) && !source.watcher ? source : undefined;
    this.start = source.position;
    this.depth = source.walkState.depth + 1;
    this.calls = source.walkState.calls;
  }

  field<T, Decoded>(name: string, type: Deserializable<T>): Decoded {
    const { input } = this;
    if (input === undefined || !runsDirectly(type, input.walkState)) return this.throughReader(name, type);
    this.lastName = name;
    this.lastStart = input.base + input.at;
    const value = type.decodeEngine.current(input.walkState.format)(input);
    return input.failure === undefined ? (value as Decoded) : this.failIn(input, name);
  }

  many<T, Decoded>(name: string, type: Deserializable<T>, claimed: number | bigint): Decoded[] {
    const { input } = this;
    const count = typeof claimed === "bigint" ? Number(claimed) : claimed;
    const source = this.begin(name, type);
    if (input === undefined || !runsDirectly(type, input.walkState) || !isCount(count))
      return valueIn(source.readMany(type, count), name);
    const list = readList(input, type, count);
    return input.failure === undefined ? (list as Decoded[]) : this.failIn(input, name);
  }

  fail(reason: unknown): never {
    this.opened();
    throw refusalOf(reason, this.start);
  }

  unwrap<T>(result: Result<T, unknown>, name?: string): T {
    const source = this.opened();
    checkResult(result);
    if (name !== undefined) source.watcher?.nameLast(name);
    if (result.isOk()) return result.value;
    if (name === undefined) throw refusalOf(result.error, this.start);
    throw refusalOf(result.error, name === this.lastName ? this.lastStart : this.start).inField(name);
  }

  private opened(): ByteReader {
    return this.source ?? usedTooLate("readFields");
  }

  private begin(name: string, type: Deserializable<unknown>): ByteReader {
    const source = this.opened();
    this.lastName = name;
    this.lastStart = source.position;
    if (typeof type?.readFrom !== "function") refuseType(name, type, this.lastStart);
    source.watcher?.nameNext(name);
    return source;
  }

  private throughReader<T>(name: string, type: Deserializable<unknown>): T {
    return valueIn(this.begin(name, type).read(type), name);
  }

  /** Leaves the window fit to read on, since the body may catch the error. */
  private failIn(input: Input, name: string): never {
    const error = input.failure as DeserializationError;
    input.failure = undefined;
    input.walkState.depth = this.depth;
    input.walkState.calls = this.calls;
    throw error.inField(name);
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

function valueIn<T>(result: ReadResult<unknown>, name: string): T {
  if (result.isOk()) return result.value as T;
  throw result.error.inField(name);
}

function refuseType(name: string, type: unknown, offset: number): void {
  try {
    checkType(type);
  } catch (thrown) {
    throw caught(thrown, offset).inField(String(name));
  }
}

function checkResult(result: Result<unknown, unknown>): void {
  if (typeof result?.isOk !== "function")
    throw new TypeError(`unwrap takes a Result, got ${describe(result)}`);
}

function refusalOf(reason: unknown, offset: number): DeserializationError {
  if (reason instanceof DeserializationError) return reason.offset === undefined ? reason.at(offset) : reason;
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
  const from = new Fields(source);
  try {
    if (state.depth++ >= state.maxDepth) throw depthExceeded(state.maxDepth, from.start);
    source.watcher?.nameType(name);
    return ok(body(from));
  } catch (thrown) {
    state.calls = from.calls;
    return err(errorOf(thrown, from.start).inType(name));
  } finally {
    state.depth = from.depth - 1;
    from.source = from.input = undefined;
  }
}

/** For a `readFrom` that is called directly, and so is the outermost read. */
function readAlone<T>(source: ByteReader, name: string, body: (from: FieldReader) => T): ReadResult<T> {
  checkArguments("readFields", source, name, body);
  return source.read({ readFrom: (inner) => readFields(inner, name, body) });
}

function errorOf(thrown: unknown, start: number): DeserializationError {
  return thrown instanceof DeserializationError ? refusalOf(thrown, start) : caught(thrown, start);
}
