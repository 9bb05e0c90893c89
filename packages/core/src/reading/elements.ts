import { err } from "neverthrow";
import { DeserializationError, type ReadResult } from "../errors/deserialization-error.js";
import { beyondEngine, invalidCount } from "../errors/faults.js";
import type { Format } from "../formats/format.js";
import type { Input, Read } from "../traits/derived.js";
import { nativeIn } from "../traits/native.js";
import { isCount } from "../traits/options.js";
import type { Deserializable } from "../traits/traits.js";
import type { ByteReader } from "./byte-reader.js";
import { fail, failIn, positionOf, resultOf, settle, Unbuffered } from "./input.js";

/** Elements that take no bytes cost time and memory that no input pays for. One decode may read this many. */
const MAX_EMPTY_ELEMENTS = 65_536;

/** The most elements that V8 lets an array grow to. One more ends the process. */
export const MAX_LIST_LENGTH = 112_813_858;

/** V8 makes a slow dictionary of a longer array that is reserved at once. */
export const MAX_RESERVED = 2 ** 25;

/** A list whose elements may nest further claims is reserved only up to this length. */
const SAFE_RESERVED = 1024;

/** How many elements may be reserved for a count that the input can hold, before any is read. */
export function reservationFor(type: { readonly plain: boolean }): number {
  return type.plain ? MAX_RESERVED : SAFE_RESERVED;
}

/**
 * Refuses a count that is plainly false, or more than `limit`. One that the input misses only narrowly
 * is let through: the input was more likely cut, and reading on finds the very field, in linear time.
 */
export function checkCount(
  source: ByteReader,
  count: number,
  minSize: number,
  limit: number,
): DeserializationError | undefined {
  if (!isCount(count)) return invalidCount(count, source.position);
  if (minSize > 0) {
    const claim = source.checkEor(count * minSize);
    if (claim.isErr() && (claim.error.kind !== "UnexpectedEof" || source.checkEor(count).isErr()))
      return claim.error;
  }
  // Elements that may be empty answer to their allowance instead, unless there is a byte for each.
  const isTooMany = count > limit && (minSize > 0 || source.checkEor(limit + 1 - MAX_EMPTY_ELEMENTS).isOk());
  return isTooMany ? beyondEngine(count, `at most ${limit} elements`, source.position) : undefined;
}

/** How many elements of `elementSize` bytes fit in `room` bytes. */
export function howManyFit(room: number, elementSize: number): number {
  return elementSize > 0 ? Math.floor(room / elementSize) : Infinity;
}

export function minSizeOf(type: Deserializable<unknown>, format: Format): number {
  const size = type.minSerializedSize?.(format) ?? 0;
  return isCount(size) ? size : 0;
}

function minSizeFor({ walkState }: ByteReader, type: Deserializable<unknown>): number {
  return minSizeOf(type, (nativeIn(walkState, type) ?? walkState).format);
}

/** Charges the allowance for an element that began at `start`, if it took no bytes. */
export function chargeIfEmpty(
  source: ByteReader,
  start: number,
  count: number,
): DeserializationError | undefined {
  if (source.position !== start || ++source.walkState.empties <= MAX_EMPTY_ELEMENTS) return undefined;
  const expected = `at most ${MAX_EMPTY_ELEMENTS} elements that take no bytes, in all`;
  return DeserializationError.invalidLength(count, expected).at(start);
}

/** Past `reserved`, the array grows as elements arrive, so nested claims cannot add up to more than the input. */
export function readElements<T>(
  input: Input,
  read: Read<T>,
  count: number,
  minSize: number,
  reserved: number,
): T[] {
  const fits = minSize > 0 && count <= reserved && count * minSize <= input.end - input.at;
  const falseCount = !fits && checkCount(input.reader, count, minSize, MAX_LIST_LENGTH);
  if (falseCount) return fail(input, falseCount);
  const elements: T[] = fits ? new Array(count) : [];
  for (let index = 0; index < count; index++) {
    const start = minSize === 0 ? positionOf(input) : 0;
    elements[index] = read(input);
    if (input.failure) return failIn(input, undefined, index);
    const tooMany = minSize === 0 && chargeIfEmpty(input.reader, start, count);
    if (tooMany) return fail(input, tooMany);
  }
  return elements;
}

export function readMany<T>(source: ByteReader, type: Deserializable<T>, count: number): ReadResult<T[]> {
  if (!isCount(count)) return err(invalidCount(count, source.position));
  const input = new Unbuffered(source);
  const read = (): T => settle(input, source.read(type));
  const { depth, calls } = source.walkState;
  return resultOf(input, depth, calls, readElements(input, read, count, minSizeFor(source, type), 0));
}

export function* iterateElements<T>(
  source: ByteReader,
  type: Deserializable<T>,
  count: number,
): Generator<ReadResult<T>> {
  const state = source.walkState;
  let error = checkCount(source, count, minSizeFor(source, type), Infinity);
  // Outside a decode each `read` starts a fresh allowance, so the iterator carries its own along.
  let empties = 0;
  for (let index = 0; index < count && !error; index++) {
    const start = source.position;
    const element = source.read(type);
    if (!state.busy) state.empties = empties;
    error = element.isErr() ? element.error.inIndex(index) : chargeIfEmpty(source, start, count);
    empties = state.empties;
    if (!error) yield element;
  }
  if (error) yield err(error);
}
