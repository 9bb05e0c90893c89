import { call, literal, unordered } from "../layout/layout.js";
import type { Known } from "../types/known.js";
import { within } from "./crates.js";
import { SERDE, type, yielding } from "./known.js";

const withLength = (length: number) => () => unordered(call("exactBytes", literal(length)));
const bare = (length: number) => () => unordered(call("byteArray", literal(length)));

/** Each major version of `ed25519_dalek` passes on the signature of the same major version of `ed25519`. */
const BOTH = within("ed25519 ed25519_dalek");

export const ED25519: readonly Known[] = yielding([
  type(within("ed25519_dalek"), "SigningKey VerifyingKey", SERDE, withLength(32)),
  { ...type(BOTH, "Signature", SERDE, withLength(64)), versions: "3", since: 3 },
  { ...type(BOTH, "Signature", SERDE, bare(64)), versions: "2" },
]);
