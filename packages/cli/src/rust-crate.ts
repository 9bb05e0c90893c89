import type { Crate } from "@bytetrail/rust";
import { badUsage, printable, reasonOf } from "./failure.js";
import type { RustFlags } from "./rust-flags.js";
import { paint } from "./terminal.js";

/** The generator is imported only here and now, so that commands which do not need it start no slower. */
export async function loadCrate(path: string, { features, defaultFeatures }: RustFlags): Promise<Crate> {
  const { readCrate } = await import("@bytetrail/rust/node");
  try {
    return readCrate(path, { features, defaultFeatures });
  } catch (thrown) {
    throw badUsage(reasonOf(thrown));
  }
}

export function printNote(note: string): void {
  process.stderr.write(`${paint(process.stderr, "yellow", "note:")} ${printable(note)}\n`);
}
