import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Format } from "@bytetrail/core";
import type { Crate, Idl, Refusal } from "@bytetrail/rust";
import { badUsage, printable, reasonOf } from "./failure.js";
import type { RustFlags } from "./rust-flags.js";
import { paint } from "./terminal.js";

/** Whether a path is that of an IDL. A crate's folder may have any name. */
export function isIdlPath(path: string): boolean {
  return /\.(?:json|idl)$/i.test(path) && !existsSync(join(path, "Cargo.toml"));
}

/** The generator is imported only here and now, so that commands which do not need it start no slower. */
export async function loadSource(
  path: string,
  format: Format | undefined,
  flags: RustFlags,
  onRead?: (path: string) => void,
): Promise<Crate | Idl> {
  const { features, defaultFeatures } = flags;
  const isIdl = isIdlPath(path);
  if (isIdl && format && format.name !== "borsh") throw badUsage("an IDL is in borsh; leave --format out");
  if (isIdl && (features || !defaultFeatures))
    throw badUsage("an IDL has no features; leave --features and --no-default-features out");
  const { readCrate, readIdl } = await import("@bytetrail/rust/node");
  onRead?.(path);
  try {
    return isIdl ? readIdl(path) : readCrate(path, { features, defaultFeatures, onRead });
  } catch (thrown) {
    throw badUsage(isIdl ? `${printable(path)}: ${reasonOf(thrown)}` : reasonOf(thrown));
  }
}

/** A refusal's message, which has a line for each cause. */
export function linesOf({ message }: Refusal): string[] {
  return message.split("\n").map(printable);
}

export function printNote(note: string): void {
  process.stderr.write(`${paint(process.stderr, "yellow", "note:")} ${printable(note)}\n`);
}
