import type { Format } from "../../formats/format.js";
import { failed } from "../../reading/input.js";
import type { Schema } from "../../schema/schema.js";
import { isLazy, type Wrapper } from "../../schema/shape.js";

// Walks over the codecs whose bytes make up those of another.

/** A codec, and the format that is in force where it stands. */
export type Placed = readonly [schema: Schema, format: Format];

/** What a codec's reader is linked to: its children, and also its lengths, tags and old versions. */
export function partsOf(schema: Schema, format: Format): Placed[] {
  const parts: Placed[] = [];
  schema.wire(format).reader((part, own = format) => {
    parts.push([part, own]);
    return failed;
  });
  return parts;
}

/** A walk looks behind this many spawned `lazy`s, the nearest first. Those further on only repeat them. */
const MAX_SPAWNED = 100;

export interface Walk {
  /** Each codec once for each format that it stands in, the outermost first. */
  readonly found: readonly Placed[];
  /** False if the target of a `lazy` is not defined yet. */
  readonly isComplete: boolean;
}

/** `root` and all that `inside` leads to from there. */
export function walk(root: Placed, inside: (...placed: Placed) => readonly Placed[] = partsOf): Walk {
  const found: Placed[] = [];
  const seen = new Map<Schema, string[]>();
  let spawned = 0;
  let isComplete = true;

  function add(placed: Placed): void {
    const [schema, { name }] = placed;
    const names = seen.get(schema) ?? [];
    if (names.includes(name)) return;
    seen.set(schema, [...names, name]);
    found.push(placed);
  }

  function addTarget({ inner, isSpawned }: Wrapper, format: Format): void {
    try {
      if (!isSpawned || ++spawned <= MAX_SPAWNED) add([inner(), format]);
    } catch {
      isComplete = false;
    }
  }

  add(root);
  for (const [schema, format] of found) {
    if (isLazy(schema)) addTarget(schema.shape as Wrapper, format);
    else inside(schema, format).forEach(add);
  }
  return { found, isComplete };
}
