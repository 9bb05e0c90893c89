import { compareKeys, type SortKey } from "./sort-keys.js";
import { sortIndexes } from "./sorting.js";

/** A character for each byte. */
function asText(bytes: Uint8Array): string {
  if (bytes.length <= 4096) return Reflect.apply(String.fromCharCode, null, bytes);
  const half = bytes.length >> 1;
  return asText(bytes.subarray(0, half)) + asText(bytes.subarray(half));
}

/** Text that two keys share exactly when they are equal. A hand-written key has none. */
function identityOf(key: SortKey): string | undefined {
  if (typeof key !== "object") return typeof key === "string" ? `${key.length}"${key}` : `${key},`;
  if (ArrayBuffer.isView(key)) return identityOf(asText(key));
  if (!Array.isArray(key)) return undefined;
  const parts = key.map(identityOf);
  return parts.includes(undefined) ? undefined : `[${parts.join("")}]`;
}

/** The first index whose key was there before. Hashing is several times faster than sorting, where keys allow it. */
export function findRepeat(keys: readonly SortKey[]): number | undefined {
  const seen = new Set<string>();
  for (const [index, key] of keys.entries()) {
    const identity = identityOf(key);
    if (identity === undefined) return repeatAmongSorted(keys, sortIndexes(keys));
    if (seen.add(identity).size === index) return index;
  }
  return undefined;
}

export function repeatAmongSorted(keys: readonly SortKey[], sorted: readonly number[]): number | undefined {
  let repeat: number | undefined;
  for (let rank = 1; rank < sorted.length; rank++) {
    if (compareKeys(keys[sorted[rank - 1]], keys[sorted[rank]]) === 0)
      repeat = Math.min(repeat ?? Infinity, sorted[rank]);
  }
  return repeat;
}
