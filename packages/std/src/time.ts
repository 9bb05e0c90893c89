import {
  type Codec,
  DeserializationError,
  err,
  ok,
  perFormat,
  type ReadResult,
  SerializationError,
  struct,
  transform,
  u32,
  u64,
} from "@bytetrail/core";
import { type Notation, shownAsText } from "./notation.js";
import { named } from "./rules.js";
import { secondsText, utcText } from "./time-text.js";

/** A span of time. */
export interface Duration {
  /** Whole seconds, a u64. */
  secs: bigint;
  /** The nanoseconds beyond them, below 1,000,000,000. */
  nanos: number;
}

/** A moment, as the time since 1970-01-01T00:00:00Z. Rust cannot write an earlier one. */
export type SystemTime = Duration;

const NANOS_PER_SECOND = 1_000_000_000;

/** Seconds and nanoseconds, where the seconds fit in `bits`. */
function time(name: string, bits: bigint, notation: Notation<Duration>): Codec<Duration> {
  const mostSeconds = 2n ** bits - 1n;
  const expectedSeconds = `at most ${mostSeconds} seconds`;

  /** Rust carries surplus nanoseconds over, and refuses only a sum that overflows. */
  function from({ secs, nanos }: Duration): ReadResult<Duration> {
    const carried = nanos < NANOS_PER_SECOND ? secs : secs + BigInt(Math.floor(nanos / NANOS_PER_SECOND));
    if (carried > mostSeconds) return err(DeserializationError.invalidValue(carried, expectedSeconds));
    return ok({ secs: carried, nanos: nanos % NANOS_PER_SECOND });
  }

  /** A value of the wrong type passes, for the struct to refuse in its own words. */
  function into(value: Duration): Duration {
    if (typeof value?.secs === "bigint" && value.secs > mostSeconds) {
      throw SerializationError.invalidValue(value.secs, expectedSeconds).inField("secs");
    }
    if (typeof value?.nanos === "number" && value.nanos >= NANOS_PER_SECOND) {
      throw SerializationError.invalidValue(value.nanos, "at most 999999999 nanoseconds").inField("nanos");
    }
    return value;
  }

  function parse(text: string): Duration | undefined {
    const value = notation.parse(text);
    return value && value.secs <= mostSeconds ? value : undefined;
  }

  const fields = transform(struct(name, { secs: u64, nanos: u32 }), named(name, { from, into }));
  return shownAsText(perFormat(name, { serde: fields }), { ...notation, parse });
}

/** Rust's `Duration`. JSON and the dump show it as seconds: `"1.5s"`. */
export const duration: Codec<Duration> = /* @__PURE__ */ time("Duration", 64n, secondsText);

/**
 * Rust's `SystemTime`, with the range that it has on Unix. JSON and the dump show it in UTC:
 * `"2023-11-14T22:13:20.5Z"`.
 */
export const systemTime: Codec<SystemTime> = /* @__PURE__ */ time("SystemTime", 63n, utcText);
