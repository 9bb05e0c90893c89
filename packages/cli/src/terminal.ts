const CODES = { red: 31, yellow: 33, dim: 2 };

/** Colours `text` only for a terminal, and never under NO_COLOR. */
export function paint(stream: NodeJS.WriteStream, colour: keyof typeof CODES, text: string): string {
  const allowed = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return allowed ? `\x1b[${CODES[colour]}m${text}\x1b[0m` : text;
}

export function report(message: string): void {
  process.stderr.write(`${paint(process.stderr, "red", "error:")} ${message}\n`);
}

const REDRAW_MILLISECONDS = 200;

/** Counts records on standard error, if that is a terminal which the records themselves do not go to. */
export class Progress {
  readonly #visible: boolean;
  #records = 0;
  #nextDraw = Date.now() + REDRAW_MILLISECONDS;
  #drawn = false;

  constructor(outFile: string | undefined) {
    this.#visible = process.stderr.isTTY && (outFile !== undefined || !process.stdout.isTTY);
  }

  add(records: number): void {
    this.#records += records;
    if (!this.#visible || Date.now() < this.#nextDraw) return;
    this.#nextDraw = Date.now() + REDRAW_MILLISECONDS;
    this.#drawn = true;
    process.stderr.write(`\r${this.#records.toLocaleString("en")} records`);
  }

  clear(): void {
    if (this.#drawn) process.stderr.write("\r\x1b[K");
  }
}
