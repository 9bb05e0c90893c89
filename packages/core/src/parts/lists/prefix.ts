import { type DeserializationError, fault } from "../../errors/deserialization-error.js";
import { SerializationError } from "../../errors/serialization-error.js";
import { fail, failed, positionOf } from "../../reading/input.js";
import { js } from "../../schema/code.js";
import type { Definition, Prefix } from "../../schema/definition.js";
import { foreignNote } from "../../schema/description.js";
import { define, type Schema } from "../../schema/schema.js";
import { schemaOf } from "../../schema/schema-of.js";
import type { Marker } from "../../schema/shape.js";
import type { Read } from "../../traits/derived.js";
import type { CodecLike } from "../../traits/traits.js";
import { formatLength } from "../numbers/count.js";
import { lengthCounterOf } from "../numbers/length-counter.js";

/** The length of `type`, which `combinator` is to change. */
export function lengthOf<T>(
  type: CodecLike<T>,
  combinator: string,
): NonNullable<Definition<T>["length"]> & { readonly marker: Marker } {
  const schema = schemaOf<T>(type, `the second argument of ${combinator}`);
  const { length } = schema.definition;
  if (length) return { ...length, marker: length.prefix.shape as Marker };
  if (schema.shape.kind === "vec") {
    throw new TypeError(
      `${combinator} takes a codec that starts with a length, and until and untilEnd write none: use vec, or put sized around the list`,
    );
  }
  throw new TypeError(
    `${combinator} takes a codec that starts with a length: vec, string, bytes, map, set, sized or a typedArray of any length; put any wrapper around it${foreignNote(schema)}`,
  );
}

/** A length that is written in the integer codec `counter`, or else as the format's, and is at most `bound`. */
export function prefixIn(counter: Schema | undefined, bound: number): Prefix {
  const own = counter && lengthCounterOf(counter);
  const inner = counter ?? formatLength;
  const max = Math.min(bound, Number(own?.max ?? bound));
  const expected = `at most ${max}${max < bound ? `, as its prefix is ${own?.name}` : ""}`;

  function refuse(length: number | bigint, offset: number): DeserializationError {
    // The format's own lengths come rounded past that.
    const found = typeof length === "number" && !Number.isSafeInteger(length) ? "2^53 or more" : length;
    return fault(
      "InvalidLength",
      `invalid length ${found}, expected ${length < 0 ? "at least 0" : expected}`,
      offset,
    );
  }

  function checked(length: number): number | bigint {
    if (length > max) throw SerializationError.invalidLength(length, expected);
    return own?.isWide ? BigInt(length) : length;
  }

  return define<number>({
    shape: { kind: "marker", name: "length", ...(counter && { counter }), max: bound },
    wire: (format) => ({
      minSize: inner.minSerializedSize(format),
      reader(link) {
        const read = link(inner) as Read<number | bigint>;
        return (input) => {
          const start = positionOf(input);
          const length = read(input);
          if (input.failure) return failed();
          return length < 0 || length > bound ? fail(input, refuse(length, start)) : Number(length);
        };
      },
      writer(link) {
        const write = link(inner);
        return (output, length) => write(output, checked(length));
      },
      inlineRead(code, out) {
        const start = code.local("start");
        return js`
          const ${start} = input.base + at;
          ${code.part(inner, out)}
          if (${out} < 0 || ${out} > ${bound}) {
            ${code.fail(`${code.constant(refuse)}(${out}, ${start})`)}
          }
          ${out} = Number(${out});`;
      },
      inlineWrite: (code, length) => code.part(inner, `${code.constant(checked)}(${length})`),
    }),
  });
}
