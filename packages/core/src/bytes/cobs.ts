// Consistent Overhead Byte Stuffing. Each block is a code, and then one byte fewer than the code says.
// A zero follows it in the data, unless it is the last block or a full one.

const FULL = 0xff;

/** The most bytes that `stuff` writes for `size`. */
export function maxStuffedSize(size: number): number {
  return size + Math.floor(size / (FULL - 1)) + 2;
}

/** Writes `data[..size]` as a frame with its closing zero, as postcard does, and returns where that ends. */
export function stuff(bytes: Uint8Array, start: number, data: Uint8Array, size: number): number {
  let code = start;
  let at = start + 1;
  for (let index = 0; index < size; index++) {
    const byte = data[index];
    if (byte !== 0) bytes[at++] = byte;
    if (byte === 0 || at - code === FULL) {
      bytes[code] = at - code;
      code = at++;
    }
  }
  bytes[code] = at - code;
  bytes[at] = 0;
  return at + 1;
}

/** The data of the frame `bytes[start..end]`, less its closing zero. Or else the index of a code that points past its end. */
export function unstuff(bytes: Uint8Array, start: number, end: number): Uint8Array | number {
  let size = 0;
  for (let at = start; at < end; at += bytes[at]) {
    const next = at + bytes[at];
    if (next > end) return at;
    size += next < end && bytes[at] !== FULL ? bytes[at] : bytes[at] - 1;
  }
  const data = new Uint8Array(size);
  for (let at = start, filled = 0; at < end; ) {
    const code = bytes[at++];
    for (const next = at + code - 1; at < next; ) data[filled++] = bytes[at++];
    if (code !== FULL) filled++;
  }
  return data;
}

/** Whether the frame ends in a full block, after which `stuff` writes an empty one; or has no block at all. */
export function endsUnusually(bytes: Uint8Array, start: number, end: number): boolean {
  let code = FULL;
  for (let at = start; at < end; at += code) code = bytes[at];
  return code === FULL;
}

/** The indexes in the data before which the frame has a code that stands for no zero. */
export function extraCodes(bytes: Uint8Array, start: number, end: number): number[] {
  const indexes: number[] = [];
  for (let at = start; at < end; at += bytes[at]) {
    if (bytes[at] === FULL && at + FULL < end) indexes.push(at + FULL - 1 - start - indexes.length);
  }
  return indexes;
}
