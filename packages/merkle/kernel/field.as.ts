// AssemblyScript. Arithmetic modulo p = 2^64 - 2^32 + 1, on any u64: only `canonical` reduces below p.

const P: u64 = 0xffffffff00000001;

/** The low 32 bits, and also 2^64 mod p. */
export const LOW: u64 = 0xffffffff;

export function canonical(value: u64): u64 {
  return select<u64>(value - P, value, value >= P);
}

/** `b` must be below p. */
export function add(a: u64, b: u64): u64 {
  const sum = a + b;
  return select<u64>(sum + LOW, sum, sum < b);
}

/** low + high·2^64, by 2^64 = 2^32 - 1 and 2^96 = -1. */
function reduce(low: u64, high: u64): u64 {
  const top = high >> 32;
  const difference = low - top;
  return inline.always(
    add(select<u64>(difference - LOW, difference, low < top), (high << 32) - (high & LOW)),
  );
}

/** low + high·2^32, for sums of the halves of elements. */
export function fromHalves(low: u64, high: u64): u64 {
  const sum = low + (high << 32);
  return inline.always(reduce(sum, (high >> 32) + u64(sum < low)));
}

/** WebAssembly has no instruction for the high half of a product. */
export function multiply(a: u64, b: u64): u64 {
  const first = (a & LOW) * (b >> 32) + (((a & LOW) * (b & LOW)) >> 32);
  const second = (a >> 32) * (b & LOW) + (first & LOW);
  return inline.always(reduce(a * b, (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32)));
}

export function square(a: u64): u64 {
  const cross = (a & LOW) * (a >> 32) + (((a & LOW) * (a & LOW)) >> 33);
  return inline.always(reduce(a * a, (a >> 32) * (a >> 32) + (cross >> 31)));
}

export function seventhPower(x: u64): u64 {
  const second = inline.always(square(x));
  return inline.always(multiply(inline.always(multiply(second, x)), inline.always(square(second))));
}
