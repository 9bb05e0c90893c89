/** Each position costs some reads of the whole value, so positions times length are held to this. */
const WORK = 2 ** 18;

const MIN_POSITIONS = 8;

/** Where to cut or damage `length` bytes: everywhere up to 512, and else at the start, at the end and evenly between. */
export function positionsIn(length: number): number[] {
  const count = Math.min(length, Math.max(MIN_POSITIONS, Math.floor(WORK / length)));
  const head = Math.ceil(count / 2);
  const tail = Math.floor(count / 4);
  const stride = (length - head - tail) / (count - head - tail);
  return Array.from({ length: count }, (_, rank) => {
    if (rank < head) return rank;
    return rank < count - tail ? head + Math.floor((rank - head + 0.5) * stride) : length - count + rank;
  });
}
