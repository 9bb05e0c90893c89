import { fileURLToPath } from "node:url";
import type { Dependencies } from "./project.js";
import type { Subject } from "./subjects.js";

const PROPTEST = { version: "1", "default-features": false };

/**
 * The modules of `sampler/makers`, with their dependencies. Each makes values that no search would find, through
 * a crate's own constructors. Subjects that share a maker also share one build of all that it needs.
 */
const MAKERS = {
  miden: {
    "miden-protocol": { version: "0.18", features: ["testing"] },
    "miden-core": { version: "0.36" },
    "miden-crypto": { version: "0.36" },
    proptest: PROPTEST,
    rand_chacha: { version: "0.10", "default-features": false },
  },
  near: {
    "near-primitives": { version: "0.38" },
    "near-crypto": { version: "0.38" },
  },
  solana: {
    "solana-message": { version: "6", features: ["serde"] },
    "solana-transaction": { version: "6", features: ["serde"] },
  },
  sui: { "sui-sdk-types": { version: "0.4", features: ["proptest"] }, proptest: PROPTEST },
  winterfell: {
    "winter-air": { version: "0.13" },
    "winter-crypto": { version: "0.13" },
    "winter-math": { version: "0.13" },
  },
} satisfies Record<string, Dependencies>;

export type Maker = keyof typeof MAKERS;

/** What a subject's maker adds to the sampler: dependencies, features of the subject itself, and Rust items. */
export function makerOf({ name, maker }: Subject) {
  if (!maker) return { dependencies: {}, features: [], items: undefined };
  // Cargo lets a package have only one name, so the maker knows the subject by an alias.
  const { [name]: own, ...dependencies }: Dependencies = MAKERS[maker];
  const file = fileURLToPath(new URL(`sampler/makers/${maker}.rs`, import.meta.url));
  const items = [
    `extern crate subject as ${name.replaceAll("-", "_")};`,
    `#[path = ${JSON.stringify(file)}] mod maker;`,
  ];
  return { dependencies, features: (own?.features ?? []) as string[], items };
}
