import { type Format, familyOf } from "../formats/format.js";
import { variantsWire } from "../parts/nesting/variants.js";
import { numberTagging, type Tagging } from "../parts/tags/tags.js";
import { type Codec, type Part, typed, type VariantInput } from "../schema/codec.js";
import { define } from "../schema/schema.js";
import { schemaOf } from "../schema/schema-of.js";

const NAMES = ["Ok", "Err"];

/** Rust's `Result<T, E>`, as `{ tag: "Ok" | "Err", value }`. Borsh writes Ok as 1, and the others as 0. */
export function result<T, E, OkInput = T, ErrInput = E, DecodedOk extends T = T, DecodedErr extends E = E>(
  okType: Part<T, OkInput, DecodedOk>,
  errType: Part<E, ErrInput, DecodedErr>,
): Codec<
  { tag: "Ok"; value: T } | { tag: "Err"; value: E },
  VariantInput<"Ok", T | OkInput> | VariantInput<"Err", E | ErrInput>,
  { tag: "Ok"; value: DecodedOk } | { tag: "Err"; value: DecodedErr }
> {
  const children = [
    schemaOf<T>(okType, "the first argument of result"),
    schemaOf<E>(errType, "the second argument of result"),
  ];
  const variants = children.map((schema, tag) => ({ name: NAMES[tag], schema, tag }));
  const tagging = (format: Format): Tagging =>
    numberTagging(NAMES, familyOf(format) === "borsh" ? [1, 0] : [0, 1]);
  const schema = define({
    shape: { kind: "enum", name: "result", variants },
    children,
    label: "result",
    nests: true,
    wire: (format) => variantsWire("result", variants, tagging(format), format),
  });
  return typed(schema);
}
