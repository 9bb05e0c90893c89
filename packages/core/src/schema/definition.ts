import type { Numeric } from "../bytes/numeric.js";
import type { Format } from "../formats/format.js";
import type { Read, Write } from "../traits/derived.js";
import type { Code } from "./code.js";
import type { Schema } from "./schema.js";
import type { Shape } from "./shape.js";

/** Gives the function for a part of a codec, in the codec's own format unless another is named. */
export type ReadLink = <T>(part: Schema<T>, format?: Format) => Read<T>;
export type WriteLink = (part: Schema, format?: Format) => Write;

/** What a combinator supplies. */
export interface Definition<T> {
  /** Its values as data, which is all that key order, JSON and the dump need. */
  readonly shape: Shape;
  /** The codecs of the values directly inside it. */
  readonly children?: readonly Schema[];
  /** What errors call it, where it is the outermost type. A collection has its kind here: `vec[3]`. */
  readonly label?: string | undefined;
  /** Whether it counts as a level against `maxDepth`. */
  readonly nests?: boolean;
  /** Whether it may run a user's code or recurse. */
  readonly opaque?: boolean;
  /** Whether `null` is known to be one of its values. */
  readonly nullable?: boolean | undefined;
  wire(format: Format): Wire<T>;
}

/** A codec's bytes in one format. */
export interface Wire<T> {
  readonly minSize: number;
  /** The layout, if it is one fixed-width number, which lists move in bulk. */
  readonly numeric?: Numeric;
  /**
   * The interpreter, which is the reference. These run once, and the functions that they return run
   * for each value. Those put the definition's `label` on errors, and count its level if it `nests`.
   */
  reader(link: ReadLink): Read<T>;
  writer(link: WriteLink): Write<T>;
  /** Statements that read into the variable `out`. Without any, generated code calls the interpreter. */
  inlineRead?(code: Code, out: string): string | undefined;
  /** Statements that write the variable `value`. */
  inlineWrite?(code: Code, value: string): string | undefined;
}
