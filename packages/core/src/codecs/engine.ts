import type { Format } from "../io/format.js";
import type { Schema } from "./codec.js";

export type Direction = "decode" | "encode";

/** Returns `undefined` where code generation is forbidden. */
export type Compiler = (schema: Schema, direction: Direction, format: Format) => unknown;

export const jit: {
  /** Filled in by `configure`, since the compiler lies above the codecs. Absent means interpret. */
  compiler: Compiler | undefined;
  /** The heat at which a codec is compiled: one that is built, used once and dropped never repays it. */
  warmUp: number;
} = { compiler: undefined, warmUp: 1024 };

/** The heat of one call. A struct or collection that is interpreted also gets one for each of its bytes. */
const CALL_HEAT = 16;

/** Holds the generated code of one codec in one direction, and decides when to generate it. */
export class Engine<Code> {
  readonly #schema: Schema;
  readonly #direction: Direction;
  readonly #generated = new Map<Format, Code | undefined>();
  #heat = 0;
  /** The format of the last call, and its code. */
  #format: Format | undefined;
  #code: Code | undefined;

  constructor(schema: Schema, direction: Direction) {
    this.#schema = schema;
    this.#direction = direction;
  }

  /** `undefined` means interpret. */
  codeFor(format: Format): Code | undefined {
    return jit.compiler && (format === this.#format ? this.#code : this.#switchTo(format, jit.compiler));
  }

  warm(heat: number): void {
    if (this.#heat < jit.warmUp) this.#heat += heat;
  }

  #switchTo(format: Format, compiler: Compiler): Code | undefined {
    this.warm(CALL_HEAT);
    if (this.#heat < jit.warmUp) return undefined;
    this.#code =
      this.#generated.get(format) ?? (compiler(this.#schema, this.#direction, format) as Code | undefined);
    this.#generated.set(format, this.#code);
    this.#format = format;
    return this.#code;
  }
}
