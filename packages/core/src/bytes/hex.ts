const PAIRS = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

export function toHex(bytes: Uint8Array, separator = ""): string {
  return Array.from(bytes, (byte) => PAIRS[byte]).join(separator);
}

/** Either case, with or without `0x`. */
export function fromHex(text: string): Uint8Array | undefined {
  const digits = text.replace(/^0x/i, "");
  if (digits.length % 2 !== 0 || /[^0-9a-f]/i.test(digits)) return undefined;
  return Uint8Array.from({ length: digits.length / 2 }, (_, at) =>
    Number.parseInt(digits.slice(2 * at, 2 * at + 2), 16),
  );
}
