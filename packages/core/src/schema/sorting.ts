import { compareKeys, rankOf, type SortKey } from "./sort-keys.js";

/** A number that rises with the key, so that most comparisons need no look at the keys. Text is read from `skip` on. */
function leadOf(key: SortKey, skip: number): number {
  if (typeof key === "string") {
    let lead = 0;
    for (let index = skip; index < skip + 3; index++)
      lead = lead * 2 ** 16 + (index < key.length ? rankOf(key.charCodeAt(index)) : 0);
    return lead;
  }
  if (typeof key !== "object") return Number(key);
  if (ArrayBuffer.isView(key)) {
    let lead = 0;
    for (let index = 0; index < 6; index++) lead = lead * 2 ** 8 + (index < key.length ? key[index] : 0);
    return lead;
  }
  return Array.isArray(key) && key.length > 0 ? leadOf(key[0], 0) : -Infinity;
}

/** How many units all of these start with, if they are text. */
function sharedStart(keys: readonly SortKey[]): number {
  const [first] = keys;
  if (typeof first !== "string") return 0;
  let shared = first.length;
  for (let rank = 1; rank < keys.length && shared > 0; rank++) {
    let index = 0;
    while (index < shared && (keys[rank] as string).charCodeAt(index) === first.charCodeAt(index)) index++;
    shared = index;
  }
  return shared;
}

/**
 * The indexes of `keys` in ascending order. Equal keys keep their order. It is a merge sort of our own,
 * since the engine's spends most of its time on calling the comparison.
 */
export function sortIndexes(keys: readonly SortKey[]): number[] {
  const count = keys.length;
  const skip = sharedStart(keys);
  const leads = keys.map((key) => leadOf(key, skip));
  let sorted = keys.map((_, index) => index);
  let merged = sorted.slice();
  for (let width = 1; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      let left = start;
      let right = middle;
      let out = start;
      while (left < middle && right < end) {
        const a = sorted[left];
        const b = sorted[right];
        const isInOrder = leads[a] === leads[b] ? compareKeys(keys[a], keys[b]) <= 0 : leads[a] < leads[b];
        merged[out++] = isInOrder ? sorted[left++] : sorted[right++];
      }
      while (left < middle) merged[out++] = sorted[left++];
      while (right < end) merged[out++] = sorted[right++];
    }
    [sorted, merged] = [merged, sorted];
  }
  return sorted;
}
