import { describe } from "../../errors/text.js";
import type { Format } from "../../formats/format.js";
import { winter } from "../../formats/winter.js";
import type { Spread } from "../../schema/definition.js";
import type { Run } from "../../schema/engine.js";
import type { Schema } from "../../schema/schema.js";
import { schemaOf } from "../../schema/schema-of.js";
import { sameWire, wrapper } from "../../schema/wrapper.js";
import type { Input, Output, Read } from "../../traits/derived.js";
import { bindingOf } from "../../traits/native.js";
import type { Deserializable } from "../../traits/traits.js";

function switching(run: Run, format: Format): Run {
  const { during } = bindingOf(format);
  return (window, value) => during((window as Input | Output).walkState, run, window, value);
}

/** `type`, always in `format`. With `spread`, that is its native format. */
export function bound<T>(name: string, format: Format, type: Deserializable<T>, spread?: Spread): Schema<T> {
  if (format?.rules === undefined) {
    throw new TypeError(`${name} takes an exported format such as borsh first, got ${describe(format)}`);
  }
  const inner = schemaOf<T>(type, `the second argument of ${name}`);
  const { length } = inner.definition;
  // winter may be in force only because no format was chosen. A native one inside would then take its place.
  const alwaysSwitches = format.name === winter.name && (!inner.plain || inner.spread !== undefined);
  return wrapper<T>(
    inner,
    { name, isNative: spread !== undefined },
    {
      format,
      spread,
      ...(length && {
        length: { ...length, replace: (prefix) => bound(name, format, length.replace(prefix), spread) },
      }),
      wire(outer) {
        if (outer.name === format.name && !alwaysSwitches) return sameWire(inner, format);
        return {
          minSize: inner.minSerializedSize(format),
          sameAs: [inner, format],
          reader: (link) => switching(link(inner, format) as Run, format) as Read<T>,
          writer: (link) => switching(link(inner, format) as Run, format),
        };
      },
    },
  );
}
