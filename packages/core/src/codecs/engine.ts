import type { ByteReader } from "../io/byte-reader.js";
import type { ByteWriter } from "../io/byte-writer.js";
import type { Format } from "../io/format.js";
import type { Schema } from "./codec.js";

export type Direction = "read" | "write";

/** Reads from, or writes `value` to, a buffered reader or writer. */
export type Run<Side, Outcome> = (side: Side, value?: unknown) => Outcome;

/** Returns `undefined` where code generation is forbidden. */
export type Compiler = (schema: Schema, direction: Direction, format: Format) => unknown;

export const jit: {
  /** Filled in by `configure`, since the compiler lies above the codecs. Absent means interpret. */
  compiler: Compiler | undefined;
  /** The heat at which a codec is compiled: one that is built, used once and dropped never repays it. */
  warmUp: number;
} = { compiler: undefined, warmUp: 1024 };

/** The heat of one interpreted call, on top of one for each byte. */
const CALL_HEAT = 16;

/** Chooses what runs one codec in one direction: the interpreter until the codec is hot, then generated code. */
export class Engine<Side extends ByteReader | ByteWriter, Outcome> {
  readonly #schema: Schema;
  readonly #direction: Direction;
  readonly #generated = new Map<Format, Run<Side, Outcome>>();
  #heat = 0;
  /** The format of the last call to generated code, and that code. */
  #format: Format | undefined;
  #code: Run<Side, Outcome> | undefined;

  constructor(schema: Schema, direction: Direction) {
    this.#schema = schema;
    this.#direction = direction;
  }

  codeFor(format: Format): Run<Side, Outcome> {
    return format === this.#format && jit.compiler
      ? (this.#code as Run<Side, Outcome>)
      : this.#choose(format);
  }

  #choose(format: Format): Run<Side, Outcome> {
    const code =
      this.#heat >= jit.warmUp &&
      jit.compiler &&
      (this.#generated.get(format) ??
        (jit.compiler(this.#schema, this.#direction, format) as Run<Side, Outcome> | undefined));
    if (!code) return this.#interpret;
    this.#generated.set(format, code);
    this.#format = format;
    this.#code = code;
    return code;
  }

  readonly #interpret: Run<Side, Outcome> = (side, value) => {
    const start = side.position;
    const outcome =
      this.#direction === "read"
        ? this.#schema.decode(side as ByteReader)
        : this.#schema.encode(side as ByteWriter, value);
    if (this.#heat < jit.warmUp) this.#heat += CALL_HEAT + side.position - start;
    return outcome as Outcome;
  };
}
