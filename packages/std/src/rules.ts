/**
 * Names what the callback of a `transform` or `refine` does. `compareTypes` cannot see into a callback,
 * and takes two of one name to do the same: so the name must tell all that the bytes do not.
 */
export function named<Callback extends object>(rule: string, callback: Callback): Callback {
  return Object.assign(callback, { "~rule": rule });
}
