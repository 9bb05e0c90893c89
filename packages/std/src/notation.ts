import {
  type Codec,
  DeserializationError,
  err,
  ok,
  type ReadResult,
  SerializationError,
  string,
  transform,
  withJson,
} from "@bytetrail/core";
import { named } from "./rules.js";

/** How people write a `T`. */
export interface Notation<T> {
  /** Completes "expected …" in an error. */
  readonly expected: string;
  print(value: T): string;
  /** `undefined` for text that is not in this notation. */
  parse(text: string): T | undefined;
}

function parseJson<T>({ parse, expected }: Notation<T>, text: string): ReadResult<T> {
  const value = parse(text);
  return value === undefined
    ? err(DeserializationError.invalidValue(JSON.stringify(text), expected))
    : ok(value);
}

/** `codec`, shown as text in JSON and in the dump. */
export function shownAsText<T>(codec: Codec<T>, notation: Notation<T>): Codec<T> {
  return withJson(codec, { as: string, from: (text) => parseJson(notation, text), into: notation.print });
}

/** The bytes and key order of `wire`, with text as the value. `name` is Rust's. */
export function heldAsText<Wire>(name: string, wire: Codec<Wire>, notation: Notation<Wire>): Codec<string> {
  function into(text: string): Wire {
    // Throws core's own error, which says what the value is instead.
    if (typeof text !== "string") string.serializedSize(text);
    const value = notation.parse(text);
    if (value === undefined) throw SerializationError.invalidValue(JSON.stringify(text), notation.expected);
    return value;
  }

  const conversion = named(name, { from: (value: Wire) => ok(notation.print(value)), into });
  return withJson(transform(wire, conversion), {
    as: string,
    from: (text) => parseJson(notation, text).map(notation.print),
    into: (text) => notation.print(into(text)),
  });
}
