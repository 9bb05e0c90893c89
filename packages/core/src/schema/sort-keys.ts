/** A value of a hand-written type, with that type's `compare`. */
interface Opaque {
  readonly value: unknown;
  compare(a: unknown, b: unknown): number;
}

/** A value reduced to what Rust's `Ord` looks at. Lists compare element by element, then by length. */
export type SortKey = number | bigint | string | Uint8Array | Opaque | SortKey[];

/** Compares two keys of one schema. */
export function compareKeys(a: SortKey, b: SortKey): number {
  if (typeof a === "string") return compareText(a, b as string);
  if (typeof a !== "object") return a < (b as typeof a) ? -1 : a === b ? 0 : 1;
  if (ArrayBuffer.isView(a)) return compareBytes(a, b as Uint8Array);
  if (!Array.isArray(a)) return a.compare(a.value, (b as Opaque).value);
  const other = b as SortKey[];
  for (let index = 0; index < a.length && index < other.length; index++) {
    const order = compareKeys(a[index], other[index]);
    if (order !== 0) return order;
  }
  return a.length - other.length;
}

/** By code points, as Rust orders: U+FF5E comes before U+1F600, whose surrogates are lower units. */
export function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const left = a.charCodeAt(index);
    const right = b.charCodeAt(index);
    if (left !== right) return rankOf(left) - rankOf(right);
  }
  return a.length - b.length;
}

export function rankOf(unit: number): number {
  return unit < 0xd800 ? unit : unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) if (a[index] !== b[index]) return a[index] - b[index];
  return a.length - b.length;
}

/** Whether each key is greater than the one before, so that none repeats either. */
export function isAscending(keys: readonly SortKey[]): boolean {
  for (let index = 1; index < keys.length; index++)
    if (compareKeys(keys[index - 1], keys[index]) >= 0) return false;
  return true;
}
