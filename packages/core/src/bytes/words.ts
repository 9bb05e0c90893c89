// Integers as 32-bit words, which are what JavaScript's operators work on.

/** A little-endian integer of 1, 2 or 4 bytes, in the low bits of a word. */
export function loadWord(bytes: Uint8Array, at: number, size: number): number {
  if (size === 1) return bytes[at];
  const low = bytes[at] | (bytes[at + 1] << 8);
  return size === 2 ? low : low | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}

export function storeWord(bytes: Uint8Array, at: number, size: number, word: number): void {
  bytes[at] = word;
  if (size === 1) return;
  bytes[at + 1] = word >> 8;
  if (size === 2) return;
  bytes[at + 2] = word >> 16;
  bytes[at + 3] = word >> 24;
}

// Engines move a bigint in and out of a typed array without a call; through a DataView they do not.
const unsigned = BigUint64Array.of(1n);
const signed = new BigInt64Array(unsigned.buffer);
const double = new Float64Array(unsigned.buffer);
const halves = new Int32Array(unsigned.buffer);
const LOW = halves.indexOf(1);

function loadHalves(bytes: Uint8Array, at: number): void {
  halves[LOW] = loadWord(bytes, at, 4);
  halves[1 - LOW] = loadWord(bytes, at + 4, 4);
}

function storeHalves(bytes: Uint8Array, at: number): void {
  storeWord(bytes, at, 4, halves[LOW]);
  storeWord(bytes, at + 4, 4, halves[1 - LOW]);
}

export function loadU64(bytes: Uint8Array, at: number): bigint {
  loadHalves(bytes, at);
  return unsigned[0];
}

export function loadI64(bytes: Uint8Array, at: number): bigint {
  loadHalves(bytes, at);
  return signed[0];
}

/** Stores the low 64 bits, of either sign. */
export function store64(bytes: Uint8Array, at: number, value: bigint): void {
  unsigned[0] = value;
  storeHalves(bytes, at);
}

// JavaScript may or may not keep a NaN's sign and payload, so every NaN is stored as Rust's `NAN`.

export function loadF64(bytes: Uint8Array, at: number): number {
  loadHalves(bytes, at);
  return double[0];
}

export function storeF64(bytes: Uint8Array, at: number, value: number): void {
  if (Number.isNaN(value)) unsigned[0] = 0x7ff8n << 48n;
  else double[0] = value;
  storeHalves(bytes, at);
}

const single = new Float32Array(unsigned.buffer);

export function loadF32(bytes: Uint8Array, at: number): number {
  halves[0] = loadWord(bytes, at, 4);
  return single[0];
}

export function storeF32(bytes: Uint8Array, at: number, value: number): void {
  single[0] = value;
  storeWord(bytes, at, 4, Number.isNaN(value) ? 0x7fc00000 : halves[0]);
}
