import { formats } from "@bytetrail/core";
import { type Command, Option } from "commander";
import { type GenerateJob, generate } from "./commands/generate.js";
import { formatOption } from "./format-flag.js";
import { addRustFlags, addTypes } from "./rust-flags.js";
import { isIdlPath } from "./rust-source.js";

const HELP = `
No Rust toolchain is needed, and none of the crate's code is run. A type is exact, or it is refused.

Examples:
  bytetrail generate ./program --format borsh -o src/types.ts
  bytetrail generate idl.json -o src/program.ts
  bytetrail generate ./protocol --format postcard --features serde --type Request,Response
  bytetrail generate user.rs --format bcs --override Email=./mine.ts#email
  bytetrail generate ./program --format borsh -o src/types.ts --watch
  bytetrail generate ./program --format borsh -o src/types.ts --check

Exit status: 0 for success, 1 for a refusal or a file that is out of date, 2 for bad usage.`;

type Flags = Omit<GenerateJob, "source" | "format"> & { format?: string };

export function addGenerate(program: Command): void {
  const command = program
    .command("generate")
    .description("Rust source or an Anchor IDL to a TypeScript module of codecs")
    .argument("<source>", "a crate's folder, a .rs file or an IDL's .json file")
    .addOption(formatOption("an IDL needs none"))
    .option("--type <A,B>", "only these types, and those that they need", addTypes)
    .option("--keep-going", "leave out the types that are refused, and list them")
    .option("--check", "write nothing; fail if the file of -o is out of date, and say whether its bytes are")
    .addOption(
      new Option("--watch", "write the file of -o again whenever the source changes").conflicts("check"),
    )
    .option("-o, --out-file <file>", "write here, all or nothing");
  addRustFlags(command)
    .addHelpText("after", HELP)
    .action((source: string, flags: Flags) => {
      if (flags.format === undefined && !isIdlPath(source))
        command.error("error: required option '--format <name>' not specified");
      return generate({
        ...flags,
        source,
        format: formats[flags.format ?? "borsh"],
        outFile: flags.outFile === "-" ? undefined : flags.outFile,
      });
    });
}
