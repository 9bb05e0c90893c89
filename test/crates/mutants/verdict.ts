import type { Codec } from "@bytetrail/core";
import type { Refusal } from "@bytetrail/rust";
import { check, exceedsNumber } from "../verify.js";
import type { WireShapes } from "../wire-shapes.js";
import type { Testimony } from "./colony.js";
import type { Mutant } from "./mutant.js";
import { codeOf } from "./regions.js";

/**
 * What became of a mutant. One whose reader and writer disagree cannot be `exact`, and may follow either of them.
 * It is `unheard` if it came out but Rust made no value of it, and `dropped` if it does not compile.
 */
export const OUTCOMES = ["exact", "as written", "as read", "refused", "dropped", "unheard", "wrong"] as const;

export interface Verdict {
  readonly outcome: (typeof OUTCOMES)[number];
  readonly fault?: string;
}

export function judgeCodec(
  codec: Codec<unknown>,
  testimonies: readonly Testimony[],
  shapes: WireShapes,
): Verdict {
  const samplesOf = (pick: (testimony: Testimony) => Uint8Array | undefined) =>
    testimonies
      .map((testimony) => ({ bytes: pick(testimony), readable: true, debug: testimony.debug }))
      .filter((sample) => sample.bytes && !exceedsNumber(codec, sample));
  const [written, taken] = [samplesOf(({ written }) => written), samplesOf(({ taken }) => taken)];
  if (written.length + taken.length === 0) return { outcome: "unheard" };

  const [ofWriter] = written.flatMap((sample) => check(codec, sample, shapes).differences);
  if (written.length > 0 && testimonies.every(({ written, readsBack }) => !written || readsBack))
    return ofWriter ? { outcome: "wrong", fault: ofWriter } : { outcome: "exact" };
  if (written.length > 0 && !ofWriter) return { outcome: "as written" };

  // A reader takes a varint that is longer than it need be, which no codec writes again.
  const [ofReader] = taken.flatMap((sample) =>
    check(codec, sample, shapes).differences.filter(
      (difference) => !isShortened(difference, sample.bytes) && !isBareFlag(difference),
    ),
  );
  return ofReader
    ? { outcome: "wrong", fault: `reading: ${ofReader}\n  writing: ${ofWriter}` }
    : { outcome: "as read" };
}

/** An `Option` whose payload is no longer read is only its flag on the wire, and so has another shape than in Rust. */
function isBareFlag(difference: string): boolean {
  return / is (?:None in Rust, but was read as false|(?:0|Some\(…\)) in Rust, but was read as true)\n/.test(
    difference,
  );
}

function isShortened(difference: string, bytes: Uint8Array): boolean {
  const [, hex] = /^wrote (\w*)/.exec(difference) ?? [];
  return hex !== undefined && hex.length < 2 * bytes.length;
}

/** A refusal must point into one of the type's impls, or into a function that it calls. */
export function judgeRefusal(
  { place, message }: Refusal,
  { source, type, format }: Mutant,
  file: string,
): Verdict {
  const { reader, writer } = codeOf(source, type, format);
  const lineAt = (offset: number) => source.slice(0, offset).split("\n").length;
  const isInside =
    place !== undefined &&
    file.endsWith(place.file) &&
    [...reader, ...writer].some(({ start, end }) => lineAt(start) <= place.line && place.line <= lineAt(end));
  return isInside
    ? { outcome: "refused" }
    : { outcome: "wrong", fault: `the refusal points elsewhere: ${message}` };
}
