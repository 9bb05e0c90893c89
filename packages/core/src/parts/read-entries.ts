import { DeserializationError, fault } from "../errors/deserialization-error.js";
import { nonCanonical } from "../errors/faults.js";
import type { Format } from "../formats/format.js";
import { checkCount } from "../reading/elements.js";
import { failIn, positionOf } from "../reading/input.js";
import { replaying } from "../reading/recording-reader.js";
import type { ReadLink } from "../schema/definition.js";
import { minSizeOfAll } from "../schema/schema.js";
import { compareBytes, compareKeys, findRepeat, type SortKey } from "../schema/sort-keys.js";
import type { Input, Read } from "../traits/derived.js";
import { duplicateKey, type Entries } from "./entries.js";

/** The most entries that V8 lets a Map or Set hold. */
const MAX_ENTRIES = 2 ** 24;

type Collection = Map<unknown, unknown> | Set<unknown>;

/** Holds the keys of one collection to their order, and finds repeats, as they are read. */
class KeyAudit {
  readonly #entries: Entries;
  readonly #collection: Collection;
  readonly #mustAscend: boolean;
  #previous: SortKey | undefined;
  #previousBytes: Uint8Array | undefined;
  #isAscending = true;
  /** Kept only for keys that a Map cannot compare. */
  readonly #sortKeys: SortKey[] = [];
  readonly #offsets: number[] = [];
  #repeat: DeserializationError | undefined;

  constructor(entries: Entries, collection: Collection, canonical: boolean) {
    this.#entries = entries;
    this.#collection = collection;
    this.#mustAscend = entries.order === "bytes" || (canonical && entries.order === "value");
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
    if (primitive && !this.#mustAscend) return current === previous ? repeated(key, start) : undefined;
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

  /** The collection did not grow by entry `index`. */
  noteLoss(key: unknown, index: number, start: number): void {
    this.#repeat ??= repeated(key, start).inIndex(index);
  }

  /** The first repeat, once all entries are read. */
  finish(): DeserializationError | undefined {
    if (this.#repeat || this.#isAscending) return this.#repeat;
    const index = findRepeat(this.#sortKeys);
    if (index === undefined) return undefined;
    return repeated([...this.#collection.keys()][index], this.#offsets[index]).inIndex(index);
  }
}

function repeated(key: unknown, offset: number): DeserializationError {
  return fault("DuplicateKey", duplicateKey(key), offset);
}

export function entriesReader(entries: Entries, link: ReadLink, format: Format): Read<Collection> {
  const { label, prefix, key, value } = entries;
  const readLength = link(prefix);
  const readKey = link(key);
  const readValue = value && link(value);
  const minSize = minSizeOfAll(value ? [key, value] : [key], format);

  function failAt(input: Input, index: number, role?: "key" | "value"): never {
    if (role && readValue) failIn(input, undefined, role);
    return failIn(input, label, index);
  }

  const read: Read<Collection> = (input) => {
    const count = readLength(input);
    if (!input.failure && (count > MAX_ENTRIES || count * minSize > input.end - input.at)) {
      input.failure = checkCount(input.reader, count, minSize, MAX_ENTRIES);
    }
    if (input.failure) return failIn(input, label);

    const collection: Collection = readValue ? new Map() : new Set();
    const audit = new KeyAudit(entries, collection, input.walkState.canonical);
    for (let index = 0; index < count; index++) {
      const start = positionOf(input);
      const found = readKey(input);
      if (input.failure) return failAt(input, index, "key");
      input.failure = audit.admit(input, found, start);
      if (input.failure) return failAt(input, index);

      if (readValue) (collection as Map<unknown, unknown>).set(found, readValue(input));
      else (collection as Set<unknown>).add(found);
      if (input.failure) return failAt(input, index, "value");
      if (collection.size <= index) audit.noteLoss(found, index, start);
    }
    input.failure = audit.finish();
    return input.failure ? failIn(input, label) : collection;
  };
  return entries.order === "bytes" ? replaying(read) : read;
}
