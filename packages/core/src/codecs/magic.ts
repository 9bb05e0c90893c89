import { fault } from "../errors/deserialization-error.js";
import { invalid } from "../errors/wording.js";
import { hasFixedSize } from "../parts/layout/fixed-size.js";
import {
  constantBytes,
  inlineIsNext,
  quoteBytes,
  skipConstant,
  startsWith,
} from "../parts/strings/constant-bytes.js";
import { fail, failed, positionOf, settle } from "../reading/input.js";
import { js } from "../schema/code.js";
import { type Codec, type Part, typed } from "../schema/codec.js";
import { define, minSizeOfAll, type Schema } from "../schema/schema.js";
import { schemaOf } from "../schema/schema-of.js";
import { wrapper } from "../schema/wrapper.js";
import type { Input } from "../traits/derived.js";
import { putRange } from "../writing/output.js";

function constant(expected: Uint8Array): Schema<null> {
  function readSlowly(input: Input): null {
    const start = positionOf(input);
    const found = settle(input, input.reader.readSlice(expected.length));
    if (input.failure || startsWith(found, 0, expected)) return null;
    const reason = invalid("value", `bytes ${quoteBytes(found)}`, `the magic bytes ${quoteBytes(expected)}`);
    return fail(input, fault("InvalidValue", reason, start));
  }

  return define<null>({
    shape: { kind: "marker", name: "magic", show: () => "" },
    wire: () => ({
      minSize: expected.length,
      reader: () => (input) => (skipConstant(input, expected) ? null : readSlowly(input)),
      writer: () => (output) => putRange(output, expected, 0, expected.length),
      inlineRead: (code) => js`
        if (${inlineIsNext(expected)}) {
          at += ${expected.length};
        } else {
          ${code.interpret()}
        }`,
      inlineWrite: (code) => js`
        if (at + ${expected.length} <= end) {
          ${Array.from(expected, (byte) => `bytes[at++] = ${byte};`)}
        } else {
          ${code.interpret()}
        }`,
    }),
  });
}

/**
 * Constant bytes and then `type`, such as an Anchor account after its discriminator. The value, its
 * path in errors and its JSON are those of `type`.
 */
export function magic<T, Input = T, Decoded extends T = T>(
  bytes: Uint8Array | readonly number[],
  type: Part<T, Input, Decoded>,
): Codec<T, Input, Decoded> {
  const prefix = constant(constantBytes(bytes, "the first argument of magic"));
  const inner = schemaOf<T>(type, "the second argument of magic");
  const schema = wrapper<T>(
    inner,
    { name: "magic", frames: true },
    {
      wire: (format) => ({
        minSize: minSizeOfAll([prefix, inner], format),
        fixed: hasFixedSize(inner, format),
        reader(link) {
          const readPrefix = link(prefix);
          const read = link(inner);
          return (input) => {
            readPrefix(input);
            return input.failure ? failed() : read(input);
          };
        },
        writer(link) {
          const writePrefix = link(prefix);
          const write = link(inner);
          return (output, value) => {
            writePrefix(output, null);
            write(output, value);
          };
        },
        inlineRead: (code, out) => `${code.part(prefix, out)}\n${code.part(inner, out)}`,
        inlineWrite: (code, value) => `${code.part(prefix, "null")}\n${code.part(inner, value)}`,
      }),
    },
  );
  return typed(schema);
}
