import { firstDifference } from "../../bytes/bytes.js";
import { placed } from "../../errors/chained-error.js";
import { refusal } from "../../errors/serialization-error.js";
import { fromBytes } from "../../reading/whole-input.js";
import type { Schema } from "../../schema/schema.js";
import type { Output, Write } from "../../traits/derived.js";
import type { Tails, WalkState } from "../../traits/options.js";
import type { Deserializable, Writer } from "../../traits/traits.js";
import { VecWriter } from "../../writing/vec-writer.js";
import { writeValue } from "../../writing/write-value.js";
import { REMEDY } from "./tail.js";

/** What a value is written as, and where its tails end. */
interface Rehearsal {
  readonly bytes: Uint8Array;
  readonly ends: string;
}

/** A tail that takes all that is left, written behind `lazy` or a hand-written type, where more may follow it. */
export class TailWritten implements Tails {
  /** Where it ended, and then each tail that came after it. */
  readonly ends: number[];
  readonly #name: string;
  readonly #state: WalkState;
  readonly #writer: { readonly position: number };

  constructor(name: string, { writer, walkState }: Output) {
    this.ends = [writer.position];
    this.#name = name;
    this.#state = walkState;
    this.#writer = writer;
  }

  isLastIn(writer: { readonly position: number }): boolean {
    return this.ends.length === 1 && writer === this.#writer && writer.position === this.ends[0];
  }

  /**
   * A hand-written type may frame the tail in a way of its own, so only reading the value back can tell.
   * Of a type that has no `readFrom`, nothing can.
   */
  confirm(target: { readonly position: number }, type: object, value: unknown): void {
    const reader = ("readFrom" in type ? type : (value as object).constructor) as Deserializable<unknown>;
    if (this.isLastIn(target) || !reader?.readFrom) return;
    const first = this.#rehearse(type, value);
    const result = fromBytes(reader, first.bytes, { ...this.#state, canonical: false, maxDepth: Infinity });
    if (result.isOk() && this.#isWrittenAs(first, type, result.value)) return;

    const reason = `${this.#name} looks for the end of the input, but more is written after it: ${REMEDY}`;
    const refused = (result.isErr() ? result.error.path : []).reduceRight(
      (inner, step) => placed(inner, undefined, step),
      refusal("InvalidType", reason),
    );
    throw placed(refused, (type as Partial<Schema>).definition?.label);
  }

  #rehearse(type: object, value: unknown): Rehearsal {
    const copy = new VecWriter(this.#state);
    // As if inside another write, so that this check is not made again.
    copy.walkState.busy = true;
    writeValue(copy, type as Writer<unknown>, value);
    return { bytes: copy.toBytes(), ends: String((copy.walkState.tails as TailWritten | undefined)?.ends) };
  }

  /** A value whose tail has swallowed what followed may have the same bytes, but its tail ends elsewhere. */
  #isWrittenAs({ bytes, ends }: Rehearsal, type: object, value: unknown): boolean {
    try {
      const again = this.#rehearse(type, value);
      return again.ends === ends && firstDifference(again.bytes, bytes) < 0;
    } catch {
      return false;
    }
  }
}

function tailIn({ walkState }: Output): TailWritten | undefined {
  return walkState.tails as TailWritten | undefined;
}

/** `write`, for a tail. `name` is given if it takes all that is left. */
export function writingTail(write: Write, name?: string): Write {
  return (output, value) => {
    const state = output.walkState;
    const earlier = tailIn(output);
    write(output, value);
    earlier?.ends.push(output.writer.position);
    if (name !== undefined && state.calls > 0) state.tails ??= new TailWritten(name, output);
  };
}

/** To be called when `frame` is full: a tail that is last in it has the end that it needs. */
export function endFrame(frame: Output): void {
  if (tailIn(frame)?.isLastIn(frame.writer)) frame.walkState.tails = undefined;
}
