import type { Format } from "../../formats/format.js";
import { winter } from "../../formats/winter.js";
import type { Schema } from "../../schema/schema.js";
import { type Binding, bindingOf, type FindNative, nativeOf } from "../../traits/native.js";
import { dependsOnChoice } from "./choice.js";
import { type Placed, partsOf, walk } from "./walk.js";

/** The format that this very codec spreads. A hand-written type has one only if it is a codec of another release. */
function ownNative({ shape, definition }: Schema): Format | undefined {
  if (shape.kind === "custom") return nativeOf(shape.type)?.format;
  return shape.kind === "wrapper" && shape.isNative ? definition.format : undefined;
}

/** Nothing spreads out of a bound codec. One that winter lacks has no parts there, so its children stand in. */
function unboundParts(schema: Schema, format: Format): readonly Placed[] {
  if (schema.definition.format || !schema.spread) return [];
  return schema.wire(format).isLacking
    ? schema.children.map((child) => [child, format])
    : partsOf(schema, format);
}

/** The first of the native formats in `root`, unless it matters which of them is taken. */
function agreed(root: Schema, [first, ...others]: readonly Format[]): Format | undefined {
  const rival = others.find((other) => dependsOnChoice(root, first, other));
  if (!rival) return first;
  throw new TypeError(
    `this codec holds types whose native formats are ${first.name} and ${rival.name}, and the bytes around them differ in the two: pass a format, or bind it with nativeFormat`,
  );
}

/** Whoever was told of winter may have measured `root` in it, and must not get other bytes. */
function honestBinding(root: Schema, format: Format): Binding {
  const { during } = bindingOf(format);
  return {
    format,
    during(state, run, ...args) {
      if (state.isFormatTold && dependsOnChoice(root, format, winter)) {
        throw new TypeError(
          `the reader or writer has said that its format is winter, but this codec's native one is ${format.name}: pass a format, or bind the hand-written type with nativeFormat`,
        );
      }
      return during(state, run, ...args);
    },
  };
}

/** Looks at the first use of `root`, since what is behind `lazy` may not be defined before. */
export function spreadNative(root: Schema): FindNative {
  let known: { readonly binding: Binding | undefined } | undefined;
  return () => {
    if (known) return known.binding;
    const { found, isComplete } = walk([root, winter], unboundParts);
    const natives = found.flatMap(([schema]) => ownNative(schema) ?? []);
    const format = agreed(root, [...new Map(natives.map((each) => [each.name, each])).values()]);
    const binding = format && honestBinding(root, format);
    if (isComplete) known = { binding };
    return binding;
  };
}
