import { type Format, formats } from "@bytetrail/core";
import { Option } from "commander";

/** `--format`. `otherwise` tells what a command does without it. */
export function formatOption(otherwise: string): Option {
  return new Option("--format <name>", `the wire format; ${otherwise}`).choices(Object.keys(formats));
}

export function formatNamed(name: string | undefined): Format | undefined {
  return name === undefined ? undefined : formats[name];
}
