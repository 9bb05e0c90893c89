import { firstDifference } from "./bytes/bytes.js";
import { nameOf } from "./errors/text.js";
import { fromBytes } from "./reading/whole-input.js";
import type { WalkState } from "./traits/options.js";
import type { Deserializable, Serializable } from "./traits/traits.js";
import { encodeToBytes } from "./writing/scratch.js";
import { SELF } from "./writing/write-value.js";

/** A name so short says nothing: a minifier gives it to many classes, and another to each copy of one. */
const MINIFIED = /^.{0,2}$/;

/** Bundlers number the copies of a name: `User2`, `User$1`. */
function areNamesakes(a: string, b: string): boolean {
  const isCopyOf = (copy: string, name: string): boolean =>
    copy.startsWith(name) && /^\$?\d*$/.test(copy.slice(name.length));
  return isCopyOf(a, b) || isCopyOf(b, a);
}

/**
 * The bytes of `value`, if it is an instance of the class `type` from another copy of its package.
 * A name is no proof of that. `type` must read the bytes back whole, into a value that has no field
 * which `value` lacks and that writes them again.
 */
export function bytesOfSecondCopy(
  type: Deserializable<unknown>,
  value: Serializable,
  state: WalkState,
): Uint8Array | undefined {
  const names = [nameOf(type), nameOf(value.constructor)] as const;
  const hasAll = (members: string[]): boolean => members.every((member) => member in value);
  const isAlike = names.some((name) => MINIFIED.test(name))
    ? hasAll(Object.getOwnPropertyNames((type as { prototype?: object }).prototype))
    : areNamesakes(...names);
  if (!isAlike) return undefined;

  const options = { ...state, canonical: false };
  const bytes = encodeToBytes(SELF, value, options);
  const twin = fromBytes(type, bytes, options);
  const isSame =
    twin.isOk() &&
    hasAll(Object.keys(twin.value as object)) &&
    firstDifference(bytes, encodeToBytes(SELF, twin.value, options)) < 0;
  return isSame ? bytes : undefined;
}
