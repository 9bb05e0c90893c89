import type { Subject } from "./subjects.js";

/**
 * Crates whose types are only counted, to show how much of each ecosystem comes out. None is here for being
 * easy, and none leaves for being hard: figures compare only while the list stays the same.
 */
export const SURVEY: readonly Subject[] = [
  { ecosystem: "Solana programs", name: "mpl-bubblegum", version: "2.1.1", format: "borsh" },
  { ecosystem: "Solana programs", name: "mpl-core", version: "0.12.1", format: "borsh" },
  { ecosystem: "Solana programs", name: "spl-governance", version: "4.0.0", format: "borsh" },
  { ecosystem: "Solana programs", name: "squads-multisig-program", version: "2.0.0", format: "borsh" },
  { ecosystem: "Solana programs", name: "pyth-solana-receiver-sdk", version: "0.6.1", format: "borsh" },

  { ecosystem: "postcard", name: "iroh-blobs", version: "0.103.1", format: "postcard" },
  { ecosystem: "postcard", name: "iroh-gossip", version: "0.101.0", format: "postcard" },
  { ecosystem: "postcard", name: "rmk-types", version: "0.2.2", format: "postcard" },
  { ecosystem: "postcard", name: "wasmtime-environ", version: "30.0.2", format: "postcard" },

  { ecosystem: "bincode 1", name: "solana-program", version: "1.18.26", format: "bincode1" },
  { ecosystem: "bincode 1", name: "solana-sdk", version: "1.18.26", format: "bincode1" },

  { ecosystem: "NEAR", name: "near-primitives", version: "0.38.0", format: "borsh" },
  { ecosystem: "NEAR", name: "near-primitives-core", version: "0.38.0", format: "borsh" },
  { ecosystem: "NEAR", name: "near-contract-standards", version: "5.30.0", format: "borsh" },

  { ecosystem: "BCS", name: "iota-sdk-types", version: "1.0.0-rc.2", format: "bcs", features: ["serde"] },
  { ecosystem: "BCS", name: "aptos-sdk", version: "0.8.0", format: "bcs" },
  { ecosystem: "BCS", name: "linera-base", version: "0.15.23", format: "bcs" },
  { ecosystem: "BCS", name: "linera-chain", version: "0.15.23", format: "bcs" },

  { ecosystem: "bincode 2", name: "vibrato", version: "0.5.3", format: "bincode2" },
  { ecosystem: "bincode 2", name: "vaporetto", version: "0.7.0", format: "bincode2" },

  { ecosystem: "winter", name: "miden-protocol", version: "0.18.0", format: "winter" },
  { ecosystem: "winter", name: "miden-core", version: "0.36.3", format: "winter" },
  { ecosystem: "winter", name: "winter-air", version: "0.13.1", format: "winter" },
  { ecosystem: "winter", name: "winter-crypto", version: "0.13.1", format: "winter" },
  { ecosystem: "winter", name: "winter-fri", version: "0.13.1", format: "winter" },
];
