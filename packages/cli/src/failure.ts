import { DeserializationError } from "@bytetrail/core";

/** Ends the command with `message` on standard error. Any text in it from outside must be `printable`. */
export class Failure extends Error {
  readonly exitCode: 1 | 2;

  constructor(exitCode: 1 | 2, message: string) {
    super(message);
    this.exitCode = exitCode;
  }
}

export function badData(message: string): Failure {
  return new Failure(1, message);
}

export function badUsage(message: string): Failure {
  return new Failure(2, message);
}

/** One line with control characters escaped, by the same rule as core's messages. */
export function printable(text: string): string {
  return DeserializationError.custom(text).message;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function reasonOf(thrown: unknown): string {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  // Node's file errors read "ENOENT: no such file or directory, open 'x'".
  return printable(/^E[A-Z]+: (.*?), \w+/.exec(message)?.[1] ?? message.replace(/\s*\n\s*/g, " "));
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException | null | undefined)?.code;
}
