import { fault } from "../../errors/deserialization-error.js";
import { fail, positionOf } from "../../reading/input.js";
import type { Input } from "../../traits/derived.js";
import type { Tails } from "../../traits/options.js";
import { REMEDY } from "./tail.js";

/** A trailing field that had bytes, inside so many lazy steps and hand-written types. */
interface Found {
  readonly field: object;
  readonly calls: number;
  readonly earlier: Found | undefined;
}

/**
 * What the tails of one frame have read. Behind `lazy`, a hand-written type or an old version, a tail
 * may turn out not to be last. It has then taken bytes that may be another's, and a later one that
 * finds none can only guess.
 */
export class TailsRead implements Tails {
  /** The name of a tail that took all the bytes that were left, if there were any. */
  taker: string | undefined;
  /** Whether the frame is filled up with zeros, which are then no slack of a tail's. Only `canonical` asks. */
  isZeroFilled = false;
  /** Where a trailing field ended, until the next begins. */
  #end: number | undefined;
  /** Whether bytes of something else have come after a trailing field. */
  #isFollowed = false;
  /** The trailing fields that were present, in values that are still being read and in those that are not. */
  #open: Found | undefined;
  #left: Set<object> | undefined;

  /** Notes that the trailing `field` begins, and says whether it would be a guess to take it for absent. */
  begin(field: object, position: number): boolean {
    this.#isFollowed ||= position > (this.#end ?? position);
    this.#end = undefined;
    return this.#isFollowed || (this.#left?.has(field) ?? false);
  }

  /** Notes that `field` had bytes, up to `position`. */
  found(field: object, position: number, calls: number): void {
    this.#end = position;
    if (calls > 0) this.#open = { field, calls, earlier: this.#open };
  }

  leave(calls: number): void {
    for (; this.#open && this.#open.calls > calls; this.#open = this.#open.earlier)
      this.#left = (this.#left ?? new Set()).add(this.#open.field);
  }
}

export function tailsOf({ walkState }: Input): TailsRead {
  walkState.tails ??= new TailsRead();
  return walkState.tails as TailsRead;
}

/** Ends a read of the tail `name`, which cannot work where it stands. */
export function misplaced(input: Input, name: string, why: string): never {
  const reason = `${name} looks for the end of the input, ${why}: ${REMEDY}`;
  return fail(input, fault("InvalidType", reason, positionOf(input)));
}

/** Whether the input has an end that belongs to this value. False means that the read has failed. */
export function hasEnd(input: Input, name: string): boolean {
  if (input.reader.lacksEnd) return misplaced(input, name, "which a record in a stream lacks");
  const taker = (input.walkState.tails as TailsRead | undefined)?.taker;
  return taker === undefined || misplaced(input, taker, "and has taken the bytes of what follows it");
}
