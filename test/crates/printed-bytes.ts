import { base58, base64, hex } from "@scure/base";

/** Shorter text is too often valid in one of the encodings by chance. */
const SHORTEST = 12;

/**
 * Whether `text` spells `bytes`, as keys and hashes print themselves: in hex, base58 or base64, perhaps after a
 * prefix such as `ed25519:`. `undefined` if it spells nothing of their length.
 */
export function spellsBytes(text: string, bytes: Uint8Array): boolean | undefined {
  if (bytes.length < SHORTEST) return undefined;
  const digits = text.replace(/^[\w-]+:|^0x/, "");
  const readings = [hex, base58, base64]
    .flatMap((encoding) => {
      try {
        return [encoding.decode(digits)];
      } catch {
        return [];
      }
    })
    .filter(({ length }) => length === bytes.length);
  return readings.length === 0 ? undefined : readings.some((reading) => Buffer.from(reading).equals(bytes));
}
