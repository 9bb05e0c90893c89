import { DeserializationError, fault } from "../../errors/deserialization-error.js";
import { nonCanonical } from "../../errors/faults.js";
import { findRepeat } from "../../schema/repeats.js";
import { compareBytes, compareKeys, type SortKey } from "../../schema/sort-keys.js";
import type { Input } from "../../traits/derived.js";
import { duplicateKey, type Entries } from "./entries.js";

export type Collection = Map<unknown, unknown> | Set<unknown>;

/** Holds the keys of one collection to their order, and finds repeats, as they are read. */
export class KeyAudit {
  readonly #entries: Entries;
  readonly #collection: Collection;
  readonly #mustAscend: boolean;
  #previous: SortKey | undefined;
  #previousBytes: Uint8Array | undefined;
  #isAscending = true;
  /** Kept only for keys that a Map cannot compare. */
  readonly #sortKeys: SortKey[] = [];
  readonly #offsets: number[] = [];

  constructor(entries: Entries, collection: Collection, mustAscend: boolean) {
    this.#entries = entries;
    this.#collection = collection;
    this.#mustAscend = mustAscend;
  }

  /** The fault of the key that was just read from `start` on, if it is one that shows at once. */
  admit(input: Input, key: unknown, start: number): DeserializationError | undefined {
    const { primitive, order, sortKey, keepsOrder } = this.#entries;
    if (keepsOrder && !primitive && Object.is(key, -0)) {
      return DeserializationError.invalidValue("-0", "a key that a Map or Set can hold").at(start);
    }
    const previous = this.#previous;
    const current = primitive ? (key as SortKey) : sortKey(key);
    this.#previous = current;
    // A repeat next to its twin is refused here, which also ends a huge count of empty keys.
    let rise = previous === undefined ? 1 : compareKeys(current, previous);
    if (rise === 0) return repeated(key, start);
    this.#isAscending &&= rise > 0;
    if (!primitive) {
      this.#sortKeys.push(current);
      this.#offsets.push(start);
    }

    if (order === "bytes") {
      const bytes = input.reader.consumedSince?.(start) as Uint8Array;
      rise = this.#previousBytes ? compareBytes(bytes, this.#previousBytes) : 1;
      this.#previousBytes = bytes;
    }
    if (rise > 0 || !this.#mustAscend) return undefined;
    const isRepeat = primitive
      ? this.#collection.has(key)
      : findRepeat(this.#sortKeys) === this.#sortKeys.length - 1;
    return isRepeat ? repeated(key, start) : nonCanonical("keys are out of order", start);
  }

  /** The first repeat, once all entries are read. */
  finish(): DeserializationError | undefined {
    if (this.#isAscending) return undefined;
    const index = findRepeat(this.#sortKeys);
    if (index === undefined) return undefined;
    return repeated([...this.#collection.keys()][index], this.#offsets[index]).inIndex(index);
  }
}

export function repeated(key: unknown, offset: number): DeserializationError {
  return fault("DuplicateKey", duplicateKey(key), offset);
}
