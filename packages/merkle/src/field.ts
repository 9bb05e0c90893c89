/** The Goldilocks prime, 2^64 - 2^32 + 1. */
export const P = 0xffffffff00000001n;

export function isElement(value: unknown): value is bigint {
  return typeof value === "bigint" && value >= 0n && value < P;
}

export function power(base: bigint, exponent: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === "1" ? base : 1n)) % P;
  return result;
}

export function fraction(numerator: bigint, denominator: bigint): bigint {
  return ((numerator + P) * power(denominator, P - 2n)) % P;
}
