import { err, ok } from "neverthrow";
import { DeserializationError } from "../errors/deserialization-error.js";
import { invalidCount } from "../errors/faults.js";
import type { ByteReader } from "./byte-reader.js";
import type { Format } from "./format.js";
import { isCount } from "./options.js";
import type { Deserializable, ReadResult } from "./traits.js";

/** Elements that take no bytes cost time and memory that no input pays for. One decode may read this many. */
const MAX_EMPTY_ELEMENTS = 65_536;

/**
 * Refuses a count that is plainly false. One that the input misses only narrowly is let through:
 * the input was more likely cut, and reading on finds the very field, in linear time.
 */
export function checkCount(
  source: ByteReader,
  count: number,
  minSize: number,
): DeserializationError | undefined {
  if (!isCount(count)) return invalidCount(count, source.position);
  if (minSize === 0) return undefined;
  const claim = source.checkEor(count * minSize);
  if (claim.isOk()) return undefined;
  return claim.error.kind === "UnexpectedEof" && source.checkEor(count).isOk() ? undefined : claim.error;
}

/** How many elements of `elementSize` bytes fit in `room` bytes. */
export function howManyFit(room: number, elementSize: number): number {
  return elementSize > 0 ? Math.floor(room / elementSize) : Infinity;
}

export function minSizeOf(type: Deserializable<unknown>, format: Format): number {
  const size = type.minSerializedSize?.(format) ?? 0;
  return isCount(size) ? size : 0;
}

/** Charges the allowance for an element that began at `start`, if it took no bytes. */
function chargeIfEmpty(source: ByteReader, start: number, count: number): DeserializationError | undefined {
  if (source.position !== start || ++source.walkState.empties <= MAX_EMPTY_ELEMENTS) return undefined;
  const expected = `at most ${MAX_EMPTY_ELEMENTS} elements that take no bytes, in all`;
  return DeserializationError.invalidLength(count, expected).at(start);
}

/** The array grows as elements arrive, so nested claims cannot add up to more than the input. */
export function readElements<T>(source: ByteReader, type: Deserializable<T>, count: number): ReadResult<T[]> {
  const minSize = minSizeOf(type, source.format);
  const falseCount = checkCount(source, count, minSize);
  if (falseCount) return err(falseCount);
  const elements: T[] = [];
  for (let index = 0; index < count; index++) {
    const start = source.position;
    const element = source.read(type);
    if (element.isErr()) return err(element.error.inIndex(index));
    const tooMany = minSize === 0 && chargeIfEmpty(source, start, count);
    if (tooMany) return err(tooMany);
    elements.push(element.value);
  }
  return ok(elements);
}

export function* iterateElements<T>(
  source: ByteReader,
  type: Deserializable<T>,
  count: number,
): Generator<ReadResult<T>> {
  const state = source.walkState;
  let error = checkCount(source, count, minSizeOf(type, source.format));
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
