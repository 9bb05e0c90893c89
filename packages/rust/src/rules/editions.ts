import type { Release } from "../cargo/crate.js";
import { reaches } from "../cargo/versions.js";
import { words } from "../text.js";

/** Some versions of a format's crate, and the ways in which their bytes are not the format's. */
export interface Edition {
  readonly versions: string;
  /** Integers have their full width. */
  readonly isFixedWidth?: boolean;
  /** It tells types that it is for humans, and some then write text. */
  readonly isReadable?: boolean;
  /** bincode's `Encode` writes an array's length unless told not to, and its derive may write discriminants. */
  readonly isPreview?: boolean;
  /** Vectors and slices have no length. */
  readonly lacksLengths?: boolean;
  /** It is the other major version of bincode, which writes this format only if it is configured to. */
  readonly isOtherFormat?: boolean;
  /** Which of Borsh's derives it has: that before 0.11, or one of those that led up to version 1. */
  readonly derive?: "old" | "0.11" | "preview";
}

/** By package, the newest first. The first package is the format's own, and the others pass its traits on. */
type Editions = ReadonlyMap<string, readonly Edition[]>;

function editions(...rows: [packages: string, ...editions: Edition[]][]): Editions {
  return new Map(rows.flatMap(([packages, ...all]) => words(packages).map((name) => [name, all] as const)));
}

const BY_FORMAT: Readonly<Record<string, Editions>> = {
  postcard: editions([
    "postcard",
    { versions: ">=1.0.0 <2" },
    { versions: ">=0.5 <1", isFixedWidth: true },
    { versions: "0.4", isFixedWidth: true, isReadable: true },
  ]),
  bincode1: editions([
    "bincode",
    { versions: "1" },
    { versions: ">=2.0.0-0", isOtherFormat: true },
    { versions: ">=0.8 <1", isReadable: true },
  ]),
  bincode2: editions([
    "bincode",
    { versions: ">=2.0.0-rc.3 <3" },
    { versions: ">=2.0.0-beta.3 <2.0.0-rc.3", isPreview: true },
    { versions: "<2", isOtherFormat: true },
  ]),
  bcs: editions(["bcs", { versions: "<0.3" }]),
  borsh: editions(
    [
      "borsh borsh_derive",
      { versions: ">=1.0.0 <2" },
      { versions: ">=1.0.0-0 <1.0.0", derive: "preview" },
      { versions: ">=0.6 <0.11", derive: "old" },
      { versions: "0.11", derive: "0.11" },
    ],
    [
      "anchor_lang anchor_derive_serde anchor_attribute_account anchor_attribute_event",
      { versions: ">=1.0.0-0" },
      { versions: "<1", derive: "old" },
    ],
    ["near_sdk near_sdk_macros", { versions: ">=5.0.0-0" }, { versions: "<5", derive: "old" }],
  ),
  winter: editions(
    [
      `winter_utils winterfell winter_math winter_crypto winter_fri winter_air winter_prover winter_verifier
       miden miden_vm miden_crypto miden_core miden_air miden_assembly miden_processor miden_prover miden_verifier`,
      { versions: ">=0.8" },
      { versions: "<0.8", lacksLengths: true },
    ],
    ["miden_serde_utils miden_field miden_objects miden_protocol", { versions: "*" }],
  ),
};

function tableOf(format: string): Editions {
  return BY_FORMAT[format.replace(/-be$/, "")] ?? new Map();
}

/** The packages whose version says what a format's bytes are. */
export function packagesOf(format: string): string[] {
  return [...tableOf(format).keys()];
}

/** `undefined` for a version that is not known. Of those that a requirement allows, cargo takes the newest. */
export function editionOf(format: string, release: Release): Edition | undefined {
  return tableOf(format)
    .get(release.package)
    ?.find(({ versions }) => reaches(release.versions, versions));
}

/** Whether it departs from the format in no way. */
export function isCurrent({ versions, ...departures }: Edition): boolean {
  return Object.keys(departures).length === 0;
}
