import { placed } from "../errors/chained-error.js";
import { enclosed } from "../errors/serialization-error.js";
import { minSizeOf } from "../reading/elements.js";
import { fail } from "../reading/input.js";
import { readHandWritten } from "../reading/read-value.js";
import { nativeOf } from "../traits/native.js";
import type { Deserializable, Writer } from "../traits/traits.js";
import { writeHandWritten } from "../writing/write-value.js";
import type { Definition } from "./definition.js";
import { asForeign } from "./description.js";
import { extras } from "./extras.js";

/** A type that is used through its traits. */
export function handWritten<T>(type: Deserializable<T>, label?: string): Definition<T> {
  // Only a codec from another release has a native format or a tail to tell of.
  const native = nativeOf(type);
  return {
    shape: { kind: "custom", name: label, type },
    label,
    opaque: true,
    tail: asForeign(type)?.tail,
    spread: native && (() => () => native),
    wire: (format) => ({
      minSize: minSizeOf(type, format),
      reader: () => (input) => {
        const result = readHandWritten(input.reader, type);
        return result.isOk() ? result.value : fail(input, placed(result.error, label));
      },
      writer: () => (output, value) => {
        try {
          writeHandWritten(output.writer, type as Writer<T>, value);
        } catch (thrown) {
          throw enclosed(thrown, label);
        }
      },
      ...extras.inline?.(type, format),
    }),
  };
}
