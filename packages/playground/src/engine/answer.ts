import { type Codec, formats } from "bytetrail";
import { fromJson, inspect, toJson } from "bytetrail/inspect";
import type { Setup } from "../state/setup.js";
import { messageOf } from "../text.js";
import { buildOutline, withCobsMarkers } from "./build-outline.js";
import { type Fault, faultOf } from "./fault.js";
import { type Fit, findFits } from "./fits.js";
import { type Input, readInput, spell } from "./input.js";
import type { Outline } from "./outline.js";
import { type Place, type Problem, placeOf } from "./problem.js";
import type { Source } from "./source.js";
import { framed, readSource, type SourceTypes } from "./source-types.js";

export interface Question extends Omit<Setup, "tab" | "draft"> {
  /** JSON whose bytes, if it has any, take the place of `input`. */
  readonly json?: string | undefined;
}

/** Everything that the page shows, as data that can pass between threads. */
export interface Answer {
  readonly types: SourceTypes;
  readonly input: Input;
  /** Absent without a codec or without bytes. */
  readonly decoded: Decoded | undefined;
  /** What became of the question's `json`: new text for the input, or why there is none. */
  readonly encoded: Encoded | undefined;
}

export type Encoded = { readonly text: string } | { readonly problem: Problem };

export interface Decoded {
  readonly outline: Outline;
  readonly fault: Fault | undefined;
  readonly fits: readonly Fit[];
  /** Empty if there is a fault. */
  readonly json: string;
}

export function answer(asked: Question): Answer {
  const given = readInput(asked.input, asked.spelling);
  const { types, codec: bare, source } = readSource(asked, "bytes" in given ? given.bytes : undefined);
  const question = { ...asked, format: source?.format ?? asked.format };
  const codec = bare && framed(bare, question.framing);
  const encoded = question.json === undefined ? undefined : encode(codec, question.json, question);
  const input = encoded && "text" in encoded ? readInput(encoded.text, "auto") : given;
  const decoded =
    source && codec && "bytes" in input
      ? decode(source, codec, types.chosen as string, input.bytes, question)
      : undefined;
  return { types, input, decoded, encoded };
}

function decode(
  source: Source,
  codec: Codec<unknown>,
  type: string,
  bytes: Uint8Array,
  question: Question,
): Decoded {
  const options = { format: formats[question.format] };
  const { root, error } = inspect(codec, bytes, options);
  const outline = buildOutline(
    question.framing === "cobs" ? withCobsMarkers(root) : root,
    type,
    bytes.length,
  );
  if (!error) {
    const value = codec.fromBytes(bytes, options).unwrapOr(undefined);
    return { outline, fault: undefined, fits: [], json: toJson(codec, value, { ...options, indent: 2 }) };
  }
  const fits = findFits(source, type, bytes, question);
  return { outline, fault: faultOf(error, bytes, outline, question.framing), fits, json: "" };
}

function encode(codec: Codec<unknown> | undefined, json: string, { format }: Question): Encoded {
  if (!codec) return { problem: { message: "there is no type to write this as" } };
  const options = { format: formats[format] };
  const value = fromJson(codec, json, options);
  if (value.isErr()) {
    const { message, offset } = value.error;
    const place = offset === undefined ? placeOfSyntaxError(json, message) : placeOf(json, offset);
    return { problem: { message, place } };
  }
  try {
    return { text: spell(codec.toBytes(value.value, options)) };
  } catch (thrown) {
    return { problem: { message: messageOf(thrown) } };
  }
}

/** `JSON.parse` gives the place only in its message: Chromium as an offset, and Firefox as a line and a column. */
function placeOfSyntaxError(json: string, message: string): Place | undefined {
  const offset = / at position (\d+)/.exec(message);
  if (offset) return placeOf(json, Number(offset[1]));
  const place = / at line (\d+) column (\d+) of the JSON data/.exec(message);
  return place ? { line: Number(place[1]), column: Number(place[2]) } : undefined;
}
