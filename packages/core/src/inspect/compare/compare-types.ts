import type { ReadResult } from "../../errors/deserialization-error.js";
import { printable } from "../../errors/text.js";
import type { Format } from "../../formats/format.js";
import { winter } from "../../formats/winter.js";
import { schemaOf } from "../../schema/schema-of.js";
import { formatFor } from "../../traits/native.js";
import { newWalkState } from "../../traits/options.js";
import type { Deserializable } from "../../traits/traits.js";
import { findingsOf } from "./comparer.js";
import { witnessOf } from "./examples.js";
import type { Finding } from "./finding.js";
import { type Form, read } from "./form.js";
import { formOf } from "./form-of.js";
import { titleOf } from "./labels.js";
import { Wording } from "./wording.js";

/** What `compareTypes` gives. */
export interface Comparison {
  /** The worst among the `changes`: `"unknown"` if nothing was found to break, but a part was not compared. */
  readonly verdict: "safe" | "unknown" | "breaking";
  /** The worst first. None if the two have the same bytes, types and names. */
  readonly changes: readonly Change[];
}

/** One difference between two types, or one part of them that was not compared. */
export interface Change {
  readonly verdict: Comparison["verdict"];
  /** The name of the old type, and a way from it to the change: `["Order", "lines[]", "price"]`. */
  readonly path: readonly string[];
  /** The same from the innermost struct or enum, and so alike in all types that hold that: `["Line", "price"]`. */
  readonly origin: readonly string[] | undefined;
  /** What has changed: `was u32, is u64`. */
  readonly reason: string;
  /** One line with the path, the reason, and what a break comes to. */
  readonly message: string;
  /** Whether it is about the old type reading what the new one writes, which only `both` asks. */
  readonly isReverse: boolean;
  /** Of a break, if some were found: bytes of the whole type that show it, and what each side reads. */
  readonly example?: {
    readonly bytes: Uint8Array;
    readonly old: ReadResult<unknown>;
    readonly new: ReadResult<unknown>;
  };
}

const WORST_FIRST = ["breaking", "unknown", "safe"] as const;

/**
 * Whether `newType` reads everything that `oldType` wrote, with the same meaning. `both` asks the reverse too.
 * Without a `format`, each has its native one. Callbacks and hand-written types are run on a few made-up values.
 */
export function compareTypes(
  oldType: Deserializable<unknown>,
  newType: Deserializable<unknown>,
  options?: { readonly format?: Format | undefined; readonly both?: boolean | undefined },
): Comparison {
  // It refuses options that are none, such as the name of a format.
  newWalkState(options);
  const [before, after] = [oldType, newType].map((type, index) => {
    const schema = schemaOf(type, `the ${["first", "second"][index]} argument of compareTypes`);
    return formOf(schema, formatFor(type, options) ?? winter);
  });
  const directions = options?.both ? [false, true] : [false];
  const found = directions.flatMap((isReverse) => changesBetween(before, after, new Wording(isReverse)));

  // What is found in both directions, or by several ways, is told once: at its worst, and by the shortest way.
  const rank = ({ verdict }: Change): number => WORST_FIRST.indexOf(verdict);
  const best = new Map<string, Change>();
  for (const change of found) {
    const key = JSON.stringify([change.origin ?? change.path, change.reason]);
    const rival = best.get(key);
    if (!rival || (rank(change) - rank(rival) || change.path.length - rival.path.length) < 0)
      best.set(key, change);
  }
  const changes = [...best.values()].sort((one, other) => rank(one) - rank(other));
  return { verdict: changes[0]?.verdict ?? "safe", changes };
}

function changesBetween(before: Form, after: Form, wording: Wording): Change[] {
  const { isReverse } = wording;
  const [writer, reader] = isReverse ? [after, before] : [before, after];

  function changeOf(finding: Finding): Change {
    const { verdict, spot, reason } = finding;
    const { path, origin } = spot;
    const line = `${path.join(" → ")}: ${reason}`;
    const change = { verdict, path, origin, reason, message: printable(line), isReverse };
    if (verdict !== "breaking") return change;
    const { bytes, contrast } = witnessOf(writer, reader, finding) ?? {};
    if (finding.otherwise && contrast !== "refused") return changeOf(finding.otherwise);
    const effect = wording.effect(!bytes ? "either" : contrast === "refused" ? "refused" : "misread");
    return {
      ...change,
      message: printable(`${line}; ${effect}`),
      ...(bytes && { example: { bytes, old: read(before, bytes), new: read(after, bytes) } }),
    };
  }

  const findings = findingsOf(writer, reader, wording, titleOf(before));
  return findings.filter(({ verdict }) => !isReverse || verdict !== "safe").map(changeOf);
}
