/**
 * Where a key moves the cursor in `count` items laid out `columns` to a row, or `undefined` if it is
 * not a key that moves. `at` is -1 before anything is chosen.
 */
export function movedTo(
  { key, altKey }: Pick<KeyboardEvent, "key" | "altKey">,
  at: number,
  { count, columns, rowsInView }: { count: number; columns: number; rowsInView: number },
): number | undefined {
  const page = columns * rowsInView;
  const step = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns,
    ArrowDown: columns,
    PageUp: -page,
    PageDown: page,
    Home: -count,
    End: count,
  }[key];
  if (step === undefined || altKey || count === 0) return undefined;
  if (at < 0 && key !== "End") return 0;
  return Math.max(0, Math.min(count - 1, at + step));
}
