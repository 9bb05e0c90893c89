import { type DeserializationErrorKind, fault } from "../errors/deserialization-error.js";
import { nonCanonical } from "../errors/faults.js";
import type { Format } from "../formats/format.js";
import { padding } from "../parts/ends/padding.js";
import { bytesLeft, hasEnd, isAtEnd, tailOf } from "../parts/ends/tail.js";
import { inAnyFormat } from "../parts/layout/lacking.js";
import { fail, failed, positionOf, settle } from "../reading/input.js";
import { type Codec, type Part, typed } from "../schema/codec.js";
import type { Schema } from "../schema/schema.js";
import { schemaOf } from "../schema/schema-of.js";
import type { Marker } from "../schema/shape.js";
import { wrapper } from "../schema/wrapper.js";
import type { Read } from "../traits/derived.js";

/** Failures that say nothing against the data, so that `lenient` does not forgive them. */
const NOT_OF_THE_DATA: readonly DeserializationErrorKind[] = [
  "BudgetExceeded",
  "DepthExceeded",
  "Io",
  "InvalidType",
];

/** Tells the reader of a dump that the rows before it were a try that failed. */
const FORGIVEN: Marker = { kind: "marker", name: "fallback", show: () => "taken instead" };

/** Gives `fallback` as if it had been read, so no two values share it and `undefined` becomes `null`. */
function fallbackReader<T>(inner: Schema<T>, fallback: T, format: Format): Read<T> {
  let bytes: Uint8Array | undefined;
  let primitive: { readonly value: T } | undefined;
  return (input) => {
    if (primitive) return primitive.value;
    try {
      bytes ??= inner.toBytes(fallback, format);
    } catch (cause) {
      return fail(
        input,
        fault("Custom", "the fallback of trailing cannot be written", positionOf(input), cause),
      );
    }
    const value = settle(
      input,
      inner.fromBytes(bytes.slice(), format).mapErr((error) => error.at(positionOf(input))),
    );
    if (!input.failure && Object(value) !== value) primitive = { value };
    return value;
  };
}

/**
 * A field that a later version appended: `fallback` if the input ends exactly here. It is always written.
 * With `lenient` it is also `fallback` if `type` fails on the data, and then the remaining bytes are
 * skipped, as Metaplex reads old accounts.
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
      wire: (format) => ({
        minSize: 0,
        reader(link) {
          const read = link(inner);
          const skipRest = link(padding(bytesLeft, false, FORGIVEN));
          const readFallback = fallbackReader(inner, fallback as T, format);
          return (input) => {
            const state = input.walkState;
            if (!hasEnd(input, "trailing")) return failed();
            if (isAtEnd(input)) {
              if (!state.canonical) return readFallback(input);
              return fail(
                input,
                nonCanonical("a trailing field is absent, and would be written", positionOf(input)),
              );
            }
            const { depth, calls } = state;
            const value = read(input);
            if (!input.failure || !lenient || state.canonical || NOT_OF_THE_DATA.includes(input.failure.kind))
              return value;
            input.failure = undefined;
            Object.assign(state, { depth, calls });
            skipRest(input);
            return input.failure ? failed() : readFallback(input);
          };
        },
        writer: (link) => link(inner),
        inlineWrite: (code, value) => code.part(inner, value),
      }),
    },
  );
  return typed(schema);
}
