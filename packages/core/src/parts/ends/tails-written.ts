import { placed } from "../../errors/chained-error.js";
import { refusal, type SerializationError } from "../../errors/serialization-error.js";
import { fromBytes } from "../../reading/whole-input.js";
import type { Schema } from "../../schema/schema.js";
import type { Output, Write } from "../../traits/derived.js";
import type { Tails, WalkState } from "../../traits/options.js";
import type { Deserializable, Writer } from "../../traits/traits.js";
import { VecWriter } from "../../writing/vec-writer.js";
import { writeValue } from "../../writing/write-value.js";
import { REMEDY } from "./tail.js";

/** A tail that takes all that is left, written behind `lazy` or a hand-written type, where more may follow it. */
export class TailWritten implements Tails {
  /** Whether another tail has come after it. */
  isFollowed = false;
  readonly #name: string;
  readonly #state: WalkState;
  readonly #writer: { readonly position: number };
  readonly #end: number;

  constructor(name: string, { writer, walkState }: Output) {
    this.#name = name;
    this.#state = walkState;
    this.#writer = writer;
    this.#end = writer.position;
  }

  isLastIn(writer: { readonly position: number }): boolean {
    return !this.isFollowed && writer === this.#writer && writer.position === this.#end;
  }

  refusal(): SerializationError {
    return refusal(
      "InvalidType",
      `${this.#name} looks for the end of the input, but more is written after it: ${REMEDY}`,
    );
  }

  /** A hand-written type may frame the tail in a way of its own, so only reading the value back can tell. */
  confirm(target: { readonly position: number }, type: object, value: unknown): void {
    if (this.isLastIn(target)) return;
    const reader = ("readFrom" in type ? type : (value as object).constructor) as Partial<
      Deserializable<unknown>
    >;
    if (!reader?.readFrom) throw this.refusal();

    const copy = new VecWriter(this.#state);
    // As if inside another write, so that this check is not made again.
    copy.walkState.busy = true;
    writeValue(copy, type as Writer<unknown>, value);
    // Under `canonical` no fallback hides a failure. Without a value, nothing is written back.
    const probe: Deserializable<null> = {
      readFrom: (source) => source.read(reader as Deserializable<unknown>).map(() => null),
    };
    const result = fromBytes(probe, copy.toBytes(), { ...this.#state, canonical: true, maxDepth: Infinity });
    if (result.isOk()) return;
    const refused = result.error.path.reduceRight(
      (inner, step) => placed(inner, undefined, step),
      this.refusal(),
    );
    throw placed(refused, (type as Partial<Schema>).definition?.label);
  }
}

export function tailIn({ walkState }: Output): TailWritten | undefined {
  return walkState.tails as TailWritten | undefined;
}

/** `write`, for a tail. `name` is given if it takes all that is left. */
export function writingTail(write: Write, name?: string): Write {
  return (output, value) => {
    const state = output.walkState;
    const earlier = tailIn(output);
    if (earlier) earlier.isFollowed = true;
    write(output, value);
    if (name !== undefined && state.calls > 0) state.tails ??= new TailWritten(name, output);
  };
}

/** To be called when `frame` is full: a tail that is last in it has the end that it needs. */
export function endFrame(frame: Output): void {
  if (tailIn(frame)?.isLastIn(frame.writer)) frame.walkState.tails = undefined;
}
