// Digits by character code. Every identifier and address passes through here in both directions, and
// regular expressions, `split` and general conversions cost several times as much as these loops.

/** The value of a decimal digit, or -1. The `NaN` from beyond the end of a string is no digit. */
export function decimalDigit(code: number): number {
  return code >= 0x30 && code <= 0x39 ? code - 0x30 : -1;
}

/** The value of a hex digit in either case, or -1. */
export function hexDigit(code: number): number {
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x61 + 10 : decimalDigit(code);
}

/** The code of the lower-case hex digit for 0 to 15. */
export function hexCode(digit: number): number {
  return "0123456789abcdef".charCodeAt(digit);
}

/** The decimal number that fills `text` from `start` to `end`, or -1 if there is none or it exceeds `max`. */
export function decimalBetween(text: string, start: number, end: number, max: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = decimalDigit(text.charCodeAt(at));
    value = 10 * value + digit;
    if (digit < 0 || value > max) return -1;
  }
  return start < end ? value : -1;
}
