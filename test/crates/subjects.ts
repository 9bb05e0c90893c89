import type { Maker } from "./makers.js";
import { IROH, MIDEN, NEAR, SUI, WINTERFELL } from "./subject-shapes.js";
import type { WireShapes } from "./wire-shapes.js";

/** A crate on crates.io whose types are generated and then checked against Rust. */
export interface Subject {
  readonly ecosystem: string;
  readonly name: string;
  readonly version: string;
  readonly format: string;
  readonly features?: readonly string[];
  readonly defaultFeatures?: boolean;
  /** Whether a refusal fails the run. */
  readonly whole?: boolean;
  /** The share of its types, such as 0.9, that must come out. */
  readonly share?: number;
  /** Exports that must come out, and be checked against values from Rust. */
  readonly required?: readonly string[];
  /** Rust code that makes real values of its types. */
  readonly maker?: Maker;
  readonly wireShapes?: WireShapes;
  /** For types that Rust can only write: the path of a readable type that the crate promises has the same bytes. */
  twin?(path: string): string;
}

export const SUBJECTS: readonly Subject[] = [
  {
    ecosystem: "postcard",
    name: "postcard-schema",
    version: "0.2.5",
    format: "postcard",
    features: ["use-std"],
    whole: true,
    twin: (path) => path.replace(/::schema::(\w+)$/, "::schema::owned::Owned$1"),
  },
  {
    ecosystem: "bincode 1",
    name: "solana-system-interface",
    version: "3.3.0",
    format: "bincode1",
    features: ["serde", "alloc"],
    whole: true,
  },
  {
    ecosystem: "Solana programs",
    name: "mpl-token-metadata",
    version: "5.1.1",
    format: "borsh",
    whole: true,
  },
  { ecosystem: "Solana programs", name: "spl-stake-pool", version: "2.2.0", format: "borsh", whole: true },
  {
    ecosystem: "bincode 1",
    name: "solana-vote-interface",
    version: "7.4.0",
    format: "bincode1",
    features: ["serde"],
  },
  {
    ecosystem: "BCS",
    name: "sui-sdk-types",
    version: "0.4.0",
    format: "bcs",
    features: ["serde"],
    maker: "sui",
    wireShapes: SUI,
    share: 0.9,
  },
  {
    ecosystem: "postcard",
    name: "postcard-rpc",
    version: "0.12.1",
    format: "postcard",
    features: ["use-std"],
  },
  {
    ecosystem: "postcard",
    name: "iroh-docs",
    version: "0.101.0",
    format: "postcard",
    defaultFeatures: false,
    wireShapes: IROH,
    share: 0.9,
  },
  {
    ecosystem: "bincode 1",
    name: "solana-message",
    version: "6.0.0",
    format: "bincode1",
    features: ["serde"],
    maker: "solana",
  },
  {
    ecosystem: "bincode 1",
    name: "solana-transaction",
    required: ["Transaction", "VersionedTransaction"],
    version: "6.0.0",
    format: "bincode1",
    features: ["serde"],
    maker: "solana",
  },
  {
    ecosystem: "NEAR",
    name: "near-primitives",
    version: "0.38.0",
    format: "borsh",
    maker: "near",
    wireShapes: NEAR,
    share: 0.9,
  },
  {
    ecosystem: "winter",
    name: "winter-air",
    version: "0.13.1",
    format: "winter",
    maker: "winterfell",
    wireShapes: WINTERFELL,
    share: 0.9,
  },
  {
    ecosystem: "winter",
    name: "miden-crypto",
    required: ["SmtProof", "PartialMmr"],
    version: "0.36.3",
    format: "winter",
    maker: "miden",
    wireShapes: MIDEN,
    share: 0.9,
  },
  {
    ecosystem: "winter",
    name: "miden-core",
    version: "0.36.3",
    format: "winter",
    maker: "miden",
    wireShapes: MIDEN,
    share: 0.9,
  },
  {
    ecosystem: "winter",
    name: "miden-protocol",
    required: ["Note", "Account", "Asset", "BlockHeader", "ProvenTransaction"],
    version: "0.18.0",
    format: "winter",
    maker: "miden",
    wireShapes: MIDEN,
    share: 0.9,
  },
];
