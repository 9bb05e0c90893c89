import type { Command } from "commander";
import { type DiffJob, diff } from "./commands/diff.js";
import { formatNamed, formatOption } from "./format-flag.js";
import { addRustFlags } from "./rust-flags.js";

const HELP = `
Each side is a crate, a .rs file, an IDL or a module, which is run. With #Type, one type is compared,
and otherwise every type with the one of its name.

Examples:
  git worktree add .released v1.4.0 && bytetrail diff .released/src/types.ts src/types.ts
  bytetrail diff ../released/protocol ./protocol --format postcard --both
  bytetrail diff old.json#Pool idl.json

Exit status: 0 if no break was found, 1 for a break, 2 for bad usage.`;

type Flags = Omit<DiffJob, "specifiers" | "format"> & { format?: string };

export function addDiff(program: Command): void {
  const command = program
    .command("diff")
    .description("whether the new types read all that the old ones wrote, with the same meaning")
    .argument("<old>", "the types that wrote the stored bytes")
    .argument("<new>", "the types that are to read them")
    .addOption(formatOption("an IDL and a generated module need none"))
    .option("--both", "also ask whether the old types read what the new ones write");
  addRustFlags(command)
    .addHelpText("after", HELP)
    .action((before: string, after: string, flags: Flags) => {
      const format = formatNamed(flags.format);
      return diff({ ...flags, specifiers: [before, after], format });
    });
}
