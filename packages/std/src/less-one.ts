import { type Codec, DeserializationError, err, ok, SerializationError, transform } from "@bytetrail/core";
import { named } from "./rules.js";

/** The bits of each integer's largest value, from the widest down. 53 is that of `usize`. */
const WIDTHS = [256, 255, 128, 127, 64, 63, 53, 32, 31, 16, 15, 8, 7];

/**
 * A count that is stored less one, as in `read_u8()? as usize + 1`. For a list that is never empty:
 * `prefixed(lessOne(u8), vec(t))` holds 1 to 256 elements.
 */
export function lessOne<T extends number | bigint>(integer: Codec<T>): Codec<T> {
  const holds = (value: number | bigint): boolean => integer?.tryToBytes?.(value as T).isOk();
  const type = holds(0n) ? BigInt : Number;
  const bits = WIDTHS.find((width) => holds(type(2n ** BigInt(width) - 1n)));
  if (bits === undefined || !holds(type(0)) || holds(0.5))
    throw new TypeError("lessOne takes an integer codec, such as u8");
  const most = type === Number ? Math.min(2 ** bits, Number.MAX_SAFE_INTEGER) : 2n ** BigInt(bits);

  const conversion = {
    from: (stored) =>
      stored < 0 || stored >= most
        ? err(DeserializationError.invalidValue(stored, `a count less one, from 0 to ${BigInt(most) - 1n}`))
        : ok(type(BigInt(stored) + 1n) as T),
    into(count: T) {
      // The integer refuses what is not of its type, in its own words.
      if (type === Number ? !Number.isInteger(count) : typeof count !== "bigint") return count;
      if (count < 1 || count > most)
        throw SerializationError.invalidLength(count, `1 to ${most}, as it is stored less one`);
      return type(BigInt(count) - 1n) as T;
    },
  } as Parameters<typeof transform<T, T>>[1];
  return transform(integer, named("lessOne", conversion));
}
