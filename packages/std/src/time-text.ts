import type { Notation } from "./notation.js";
import type { Duration, SystemTime } from "./time.js";

function printFraction(nanos: number): string {
  return nanos === 0 ? "" : `.${String(nanos).padStart(9, "0").replace(/0+$/, "")}`;
}

function parseFraction(digits = ""): number {
  return Number(digits.padEnd(9, "0"));
}

export const secondsText: Notation<Duration> = {
  expected: "seconds such as 1.5s",
  print: ({ secs, nanos }) => `${secs}${printFraction(nanos)}s`,
  parse(text) {
    const match = /^(\d{1,20})(?:\.(\d{1,9}))?s$/.exec(text);
    return match ? { secs: BigInt(match[1]), nanos: parseFraction(match[2]) } : undefined;
  },
};

// A `Date` ends in the year 275760, long before Rust's time does. The calendar repeats every
// 400 years, so `Date` is asked only about the first such cycle after 1970.
const CYCLE_YEARS = 400n;
const CYCLE_SECONDS = 12_622_780_800n;

/** RFC 3339 in UTC. A year after 9999 has a plus sign, as in ISO 8601. */
export const utcText: Notation<SystemTime> = {
  expected: "a time in UTC since 1970, such as 2023-11-14T22:13:20.5Z",
  print({ secs, nanos }) {
    const date = new Date(1000 * Number(secs % CYCLE_SECONDS));
    const year = BigInt(date.getUTCFullYear()) + CYCLE_YEARS * (secs / CYCLE_SECONDS);
    return `${year > 9999n ? "+" : ""}${year}${date.toISOString().slice(4, 19)}${printFraction(nanos)}Z`;
  },
  parse(text) {
    const match = /^(\d{4}|\+\d{5,12})(-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,9}))?Z$/.exec(text);
    if (!match) return undefined;
    const [, year, dayAndTime, fraction] = match;
    const years = BigInt(year) - 1970n;
    const inFirstCycle = `${1970n + (years % CYCLE_YEARS)}${dayAndTime}.000Z`;
    const date = new Date(inFirstCycle);
    // `Date` rolls 30 February over into March, which the way back reveals.
    if (years < 0n || date.toJSON() !== inFirstCycle) return undefined;
    const secs = BigInt(date.getTime() / 1000) + CYCLE_SECONDS * (years / CYCLE_YEARS);
    return { secs, nanos: parseFraction(fraction) };
  },
};
