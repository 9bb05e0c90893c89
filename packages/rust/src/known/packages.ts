import type { Release } from "../cargo/crate.js";
import { words } from "../text.js";

/** What holds for all the rows of one package. */
interface Package {
  /** The versions whose source its rows were taken from, as an npm range. */
  readonly versions: string;
  /** The accounts on GitHub that have published it. */
  readonly owners: readonly string[];
  /** Whether a network fixes its layouts, so that neither a new version nor a fork is free to change them. */
  readonly isProtocol: boolean;
}

const ANY = "*";

function row(names: string, versions: string, owners: string, isProtocol = false) {
  const pattern = new RegExp(`^(${words(names).join("|")})$`);
  return { pattern, versions, owners: words(owners.toLowerCase()), isProtocol };
}

const PACKAGES = [
  row("arrayvec", ">=0.4 <0.8", "bluss"),
  row("bytes", ">=0.4 <2", "tokio-rs"),
  row("chrono", ">=0.2.25 <0.5", "chronotope"),
  row("compact_str", ">=0.4 <0.11", "ParkMyCar"),
  row("ed25519", ">=2.2.0 <3 || >=3.0.0 <4", "RustCrypto"),
  row("ed25519_dalek", ">=2.0.0 <3 || >=3.0.0 <4", "dalek-cryptography"),
  row("either", "1", "rayon-rs bluss"),
  row("glam", ">=0.21.3 <0.35", "bitshifter"),
  row("heapless", ">=0.4 <0.10", "rust-embedded japaric"),
  row("hex", "0.4", "KokaKiwi"),
  row("indexmap", ">=1 <3", "indexmap-rs bluss"),
  row("kaigan", ">=0.1 <0.6", "metaplex-foundation"),
  // Until 0.32.3 a matrix of a fixed size was written with a length.
  row("nalgebra", ">=0.32.3 <0.36", "dimforge"),
  row("ordered_float", ">=0.5 <6", "reem"),
  row("portable_atomic", ">=0.3 <2", "taiki-e"),
  row("semver", ">=0.7 <2", "dtolnay"),
  row("serde_arrays", ">=0.1 <0.3", "Kromey"),
  row("serde_big_array", ">=0.3 <0.6", "est31"),
  row("serde_bytes", ">=0.10 <0.12", "serde-rs"),
  row("serde_with", ">=1 <4", "jonasbb"),
  row("smallvec", ">=0.6 <3", "servo"),
  row("smol_str", ">=0.1 <0.4", "rust-lang rust-analyzer"),
  row("tinyvec", "1", "Lokathor"),
  row("url", ">=1 <3", "servo"),
  // The previews of version 1 are left out, since their layout was not settled.
  row("uuid", ">=0.5 <1 || >=1.0.0 <2", "uuid-rs"),
  row("web_time", "1", "daxpedda"),
  // These are the standard library's maps, or stand in for them.
  row("hashbrown ahash rustc_hash fxhash fnv", ANY, "rust-lang tkaitchuck cbreeden servo"),

  row("solana_\\w+", ANY, "solana-labs anza-xyz", true),
  row("anchor_\\w+", ANY, "project-serum coral-xyz solana-foundation otter-sec", true),
  row("near_\\w+", ANY, "near", true),
  row("iroh_base", ">=1.0.0-0", "n0-computer", true),
  row("winter\\w+", ANY, "novifinancial facebook", true),
  row("miden\\w*", ANY, "0xMiden 0xPolygonMiden", true),

  row("postcard", "1", "jamesmunns"),
  row("bincode", ANY, "bincode-org servo"),
  row("borsh borsh_derive", ANY, "near"),
  row("bcs", ANY, "zefchain diem aptos-labs"),
];

export function packageOf(name: string): Package {
  return (
    PACKAGES.find(({ pattern }) => pattern.test(name)) ?? { versions: ANY, owners: [], isProtocol: false }
  );
}

/** Whether a release is the code of the package's authors: from crates.io, or from their repository. */
export function isOriginal({ package: name, copy }: Release): boolean {
  return !copy || (isAtHome(name, copy.git) && (!copy.isOfAnyAge || packageOf(name).isProtocol));
}

/** Whether a release is a protocol's package in the protocol's own workspace, or in a fork of that. */
export function isOfProtocol({ package: name, copy }: Release): boolean {
  return packageOf(name).isProtocol && isAtHome(name, copy?.repository);
}

export function isAtHome(name: string, url: string | undefined): boolean {
  const owner = /^(?:\w+:\/\/)?(?:git@)?github\.com[/:]([^/]+)\//.exec(url?.toLowerCase() ?? "")?.[1];
  return owner !== undefined && packageOf(name).owners.includes(owner);
}

/** A release as messages name it: `uuid 0.5.1`, or `uuid 0.5` for a requirement. */
export function releaseText({ package: name, versions }: Release): string {
  return `\`${name}\`${versions === "*" ? "" : ` ${versions.replace(/^\s*[=^]\s*/, "")}`}`;
}
