import type { DeserializationError, DeserializationErrorKind } from "../errors/deserialization-error.js";
import { nonCanonical } from "../errors/faults.js";
import { refusal } from "../errors/serialization-error.js";
import type { Format } from "../formats/format.js";
import { type Fallback, fallbackOf } from "../parts/ends/fallback.js";
import { padding } from "../parts/ends/padding.js";
import { bytesLeft, isAtEnd, tailOf } from "../parts/ends/tail.js";
import { hasEnd, misplaced, tailsOf } from "../parts/ends/tails-read.js";
import { writingTail } from "../parts/ends/tails-written.js";
import { inAnyFormat } from "../parts/layout/lacking.js";
import { fail, failed, positionOf } from "../reading/input.js";
import { type Codec, type Part, typed } from "../schema/codec.js";
import type { ReadLink, Wire } from "../schema/definition.js";
import type { Schema } from "../schema/schema.js";
import { schemaOf } from "../schema/schema-of.js";
import type { Marker } from "../schema/shape.js";
import { wrapper } from "../schema/wrapper.js";
import type { Input, Read, Write } from "../traits/derived.js";

/** Failures that say nothing against the data. */
const NOT_OF_THE_DATA: readonly DeserializationErrorKind[] = [
  "BudgetExceeded",
  "DepthExceeded",
  "Io",
  "InvalidType",
];

function isForgivable({ kind, isBug }: DeserializationError): boolean {
  return !isBug && !NOT_OF_THE_DATA.includes(kind);
}

/** Tells the reader of a dump that the rows before it were a try that failed. */
const FORGIVEN: Marker = { kind: "marker", name: "fallback", show: () => "taken instead" };

const GUESS = "but one before it was not last, so its fallback would be a guess";

/** One trailing field in one format. */
interface Field<T> {
  readonly inner: Schema<T>;
  readonly fallback: Fallback<T>;
  readonly lenient: boolean;
}

function trailingReader<T>(field: Field<T>, link: ReadLink): Read<T> {
  const { inner, fallback, lenient } = field;
  const read = link(inner);
  const skipRest = link(padding(bytesLeft, false, FORGIVEN));

  function readAbsent(input: Input, isGuess: boolean): T {
    // What takes no bytes is not absent.
    if (fallback.isEmpty()) return read(input);
    if (isGuess) return misplaced(input, "trailing", GUESS);
    if (!input.walkState.canonical) return fallback.read(input);
    return fail(input, nonCanonical("a trailing field is absent, and would be written", positionOf(input)));
  }

  function readLeniently(input: Input): T {
    const state = input.walkState;
    const { depth, calls } = state;
    const value = read(input);
    if (!input.failure || !isForgivable(input.failure)) return value;
    input.failure = undefined;
    Object.assign(state, { depth, calls });
    skipRest(input);
    return input.failure ? failed() : fallback.read(input);
  }

  return (input) => {
    if (!hasEnd(input, "trailing")) return failed();
    const { canonical, calls } = input.walkState;
    const tails = tailsOf(input);
    const start = positionOf(input);
    const isGuess = tails.begin(field, start);
    if (isAtEnd(input)) return readAbsent(input, isGuess);
    const value = lenient && !canonical && !isGuess ? readLeniently(input) : read(input);
    if (positionOf(input) > start) tails.found(field, positionOf(input), calls);
    return value;
  };
}

/** For an `inner` that may take no bytes, which is how the fallback is told. */
function checkedWriter(write: Write, fallback: Fallback<unknown>): Write {
  return writingTail((output, value) => {
    const start = output.writer.position;
    write(output, value);
    if (output.writer.position === start && !fallback.isEmpty()) {
      throw refusal(
        "InvalidValue",
        "this value takes no bytes, so it would be read back as the fallback of trailing",
      );
    }
  });
}

function trailingWire<T>(field: Field<T>, format: Format): Wire<T> {
  const { inner, fallback } = field;
  const mayBeEmpty = (): boolean => inner.minSerializedSize(format) === 0;
  return {
    minSize: 0,
    reader: (link) => trailingReader(field, link),
    writer: (link) => (mayBeEmpty() ? checkedWriter(link(inner), fallback) : link(inner)),
    inlineWrite: (code, value) => (mayBeEmpty() ? undefined : code.part(inner, value)),
  };
}

/**
 * A field that a later version appended: `fallback` if the input ends exactly here. It is always written.
 * With `lenient` it is also `fallback` if `type` fails on the data, and then the remaining bytes are
 * skipped, as Metaplex reads old accounts. What a callback throws is no failure of the data.
 */
export function trailing<T, Input = T, Decoded extends T = T>(
  type: Part<T, Input, Decoded>,
  fallback: NoInfer<T | Input>,
  options?: { readonly lenient?: boolean | undefined },
): Codec<T, Input, Decoded> {
  const inner = schemaOf<T>(type, "the first argument of trailing");
  const lenient = options?.lenient ?? false;
  const trial = inner.plain
    ? inAnyFormat(inner, (format) => inner.tryToBytes(fallback as T, format))
    : undefined;
  if (trial?.isErr()) {
    throw new TypeError(`the fallback of trailing must be a value of its type: ${trial.error.message}`);
  }

  const schema = wrapper<T>(
    inner,
    { name: "trailing", frames: true },
    {
      tail: inner.tail?.takesAll ? inner.tail : tailOf("trailing", false),
      wire: (format) =>
        trailingWire({ inner, lenient, fallback: fallbackOf(inner, fallback as T, format) }, format),
    },
  );
  return typed(schema);
}
