import { u64 } from "../../codecs/integers.js";
import type { Path } from "../../errors/chained-error.js";
import { messageOf, nameOf } from "../../errors/text.js";
import type { Format } from "../../formats/format.js";
import { winter } from "../../formats/winter.js";
import type { Watcher } from "../../reading/byte-reader.js";
import type { Schema } from "../../schema/schema.js";
import type { Shape } from "../../schema/shape.js";
import type { Deserializable } from "../../traits/traits.js";
import { unwrap } from "../json/to-json.js";
import type { Span } from "./span.js";

/** A read that is under way. */
export interface Frame {
  readonly path: Path;
  label: string;
  readonly start: number;
  readonly shape: Shape | { readonly kind: "list" | "raw" } | undefined;
  readonly children: Span[];
  isLeaf: boolean;
  /** How many values it has read. */
  count: number;
  variant?: string | undefined;
  /** What a hand-written type calls its next read. */
  nextField?: string | undefined;
  /** Its last read, if that has no name and no parts, and so may still be given a name. */
  unnamed?: { path: Path } | undefined;
  /** Its codec, if that has a form as text, which is then shown in place of its parts. */
  asText?: Schema;
  /** Whether its parts are left for later. */
  isPostponed?: boolean;
}

/** Reads inside these are not shown. */
const ATOMIC = ["raw", "integer", "float", "usize", "isize", "bool", "char", "choice", "marker"];

export function isAtomic({ shape, asText, isPostponed }: Frame): boolean {
  if (asText || isPostponed) return true;
  if (shape === undefined) return false;
  return ATOMIC.includes(shape.kind) || (shape.kind === "bytes" && shape.length !== undefined);
}

/** A reader gives a length past 2^53 rounded, since no input can meet it. Only a `usize` is that wide. */
export function exactLength(spelled: Uint8Array, counter: Schema | undefined, format: Format): unknown {
  if (counter || format.name !== winter.name)
    return (counter ?? u64).fromBytes(spelled, format).unwrapOr(undefined);
  // A vint64 has a bit for each of its bytes, up to eight, below the value.
  return (
    spelled.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n) >>
    BigInt(Math.min(spelled.length, 8))
  );
}

export function nextSteps({ shape, count, variant }: Frame): Path {
  switch (shape?.kind) {
    case "struct":
      return [shape.fields[count].name];
    case "enum":
      return [variant as string];
    case "map":
      return [count >> 1, count % 2 ? "value" : "key"];
    case "list":
    case "vec":
    case "array":
    case "tuple":
    case "set":
      return [count];
    default:
      return [];
  }
}

export function spanLabel(type: Deserializable<unknown>, shape: Shape | undefined): string {
  if (shape && "numeric" in shape) return shape.numeric.name;
  if (shape && "name" in shape && shape.name) return shape.name;
  if (shape && shape.kind !== "custom") return shape.kind;
  return nameOf(shape?.type ?? type) || "custom";
}

/** A mapping that throws must not change what the dump says of the bytes. */
export function textOf(schema: Schema, value: unknown): string {
  try {
    return String(unwrap(schema, value)[1]);
  } catch (thrown) {
    return messageOf(thrown);
  }
}

/** Names the reads of whichever hand-written type is the innermost of `frames`. */
export function watcherOf(frames: readonly Frame[]): Watcher {
  const innermost = (): Frame => frames[frames.length - 1];
  return {
    nameType(name) {
      const frame = innermost();
      if (frame.isLeaf && !isAtomic(frame)) frame.label = name;
    },
    nameNext(field) {
      innermost().nextField = field;
    },
    nameLast(field) {
      const frame = innermost();
      if (frame.unnamed) frame.unnamed.path = [...frame.path, field];
      frame.unnamed = undefined;
    },
  };
}
