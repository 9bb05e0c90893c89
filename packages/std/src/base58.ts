import { byteArray, type Codec } from "@bytetrail/core";
import { base58Text } from "./base58-text.js";
import { inSerdeAndBorsh } from "./families.js";
import { heldAsText } from "./notation.js";

/**
 * `[u8; length]` as base58 text, in every format: Solana's `Hash` is `base58(32)` and its `Signature`
 * is `base58(64)`. Keys are ordered by their bytes, not by their text.
 */
export function base58(length: number): Codec<string> {
  return heldAsText<Uint8Array>(`base58(${length})`, byteArray(length), base58Text(length));
}

/** Solana's `Pubkey` or `Address`: 32 bytes, as base58 text. */
export const pubkey: Codec<string> = /* @__PURE__ */ inSerdeAndBorsh("Pubkey", /* @__PURE__ */ base58(32));
