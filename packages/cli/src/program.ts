import { type CodecLike, DeserializationError, readAll, SerializationError } from "@bytetrail/core";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { decode } from "./commands/decode.js";
import { encode } from "./commands/encode.js";
import { explain } from "./commands/explain.js";
import { addDiff } from "./diff-command.js";
import { badUsage, Failure, printable, reasonOf } from "./failure.js";
import { formatNamed, formatOption } from "./format-flag.js";
import { loadType } from "./load-type.js";
import { addGenerate } from "./rust-command.js";
import { addRustFlags, type RustFlags } from "./rust-flags.js";
import { ENCODINGS, type Encoding, type Job } from "./settings.js";
import { report } from "./terminal.js";

const HELP = `
Types:
  user                          the User of bytetrail/user
  tree:rpo256, tree:poseidon2   a PartialMerkleTree with that hasher
  ./schema.ts#Export            a codec or class from a module, which is run
  ./crate#Type, ./file.rs#Type  a Rust type, read from its source; needs --format, unless it has Winterfell's traits
  ./idl.json#Type               a type of an Anchor IDL; or ProgramAccount, ProgramInstruction or ProgramEvent for any

Examples:
  echo 7b0000000b616c | bytetrail explain user --input hex
  echo '<Buffer 7b 00 00 00 01 01 00>' | bytetrail decode user --input auto
  bytetrail decode ./schema.ts#Order order.bin --format borsh
  bytetrail explain ./program#Proposal account.bin --format borsh
  solana account <address> --output json | bytetrail decode idl.json#ProgramAccount --input auto
  bytetrail encode user users.jsonl --many -o users.bin

Exit status: 0 for success, 1 for bad data, 2 for bad usage.`;

interface Flags extends RustFlags {
  format?: string;
  budget?: number;
  canonical?: boolean;
  many?: boolean;
  recover?: boolean;
  allowTrailing?: boolean;
  input?: Encoding | "auto";
  output?: Encoding;
  outFile?: string;
}

function parseBudget(text: string): number {
  const match = /^(\d+) ?(|k|m|g)(?:i?b)?$/i.exec(text);
  if (!match) throw new InvalidArgumentError("Expected a number of bytes, such as 4096 or 16MiB.");
  return Number(match[1]) * 1024 ** ["", "k", "m", "g"].indexOf(match[2].toLowerCase());
}

/** Two native formats in one type are a fault of usage, to be told before any input is read. */
function checkFormatIsKnown(type: CodecLike): void {
  try {
    readAll(type, new Uint8Array(0));
  } catch (thrown) {
    throw badUsage(`give --format: ${reasonOf(thrown)}`);
  }
}

function addCommand(
  program: Command,
  name: string,
  summary: string,
  reads: "bytes" | "JSON",
  run: (job: Job) => Promise<void>,
): void {
  const command = program
    .command(name)
    .description(summary)
    .argument("<type>", "user, tree:<hasher>, ./module.ts#Export, ./crate#Type or ./idl.json#Type")
    .argument("[file]", "the input; none or - means standard input")
    .addOption(formatOption("by default the type's native one, or else winter"))
    .option("--budget <bytes>", "the most bytes a value may take", parseBudget)
    .option("--many", "records one after another, as JSON Lines");
  if (reads === "bytes") {
    command
      .option("--canonical", "refuse bytes that would not be written back the same")
      .addOption(
        new Option("--allow-trailing", "ignore the bytes after the value").conflicts(["many", "recover"]),
      )
      .addOption(
        new Option("--recover", "--many, and carry on after a damaged cobs or sized frame").implies({
          many: true,
        }),
      )
      .addOption(
        new Option("--input <encoding>", "how the bytes are spelled; auto also reads printouts and hex dumps")
          .choices([...ENCODINGS, "auto"])
          .default("raw"),
      );
  } else {
    command.addOption(
      new Option("--output <encoding>", "how to spell the bytes; raw by default, hex on a terminal").choices(
        ENCODINGS,
      ),
    );
  }
  command.option("-o, --out-file <file>", "write here, all or nothing");
  addRustFlags(command)
    .addHelpText("after", HELP)
    .action(async (specifier: string, file: string | undefined, flags: Flags) => {
      const format = formatNamed(flags.format);
      const { type, identify } = await loadType(specifier, format, flags);
      if (!format) checkFormatIsKnown(type);
      return run({
        type,
        identify,
        file: file === "-" ? undefined : file,
        options: { format, budget: flags.budget, canonical: flags.canonical, recover: flags.recover },
        many: flags.many ?? false,
        allowTrailing: flags.allowTrailing ?? false,
        input: flags.input ?? "raw",
        output: flags.output,
        outFile: flags.outFile === "-" ? undefined : flags.outFile,
      });
    });
}

/** Runs the command, and returns its exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  const program = new Command("bytetrail")
    .description("Decode, encode and explain the bytes that Rust programs speak.")
    .version(manifest.version)
    .addHelpText("after", HELP)
    .showHelpAfterError("Run bytetrail --help for usage.")
    .configureOutput({ outputError: (text, write) => write(text.split("\n").map(printable).join("\n")) })
    .exitOverride();
  addCommand(program, "decode", "bytes to JSON", "bytes", decode);
  addCommand(program, "encode", "JSON to bytes", "JSON", encode);
  addCommand(program, "explain", "an annotated dump of bytes", "bytes", explain);
  addGenerate(program);
  addDiff(program);

  try {
    await program.parseAsync(argv);
    return 0;
  } catch (thrown) {
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : 2;
    const isOurs =
      thrown instanceof Failure ||
      thrown instanceof DeserializationError ||
      thrown instanceof SerializationError;
    const message = isOurs ? thrown.message : reasonOf(thrown);
    if (message) report(message);
    return thrown instanceof Failure ? thrown.exitCode : 1;
  }
}
