import { familyOf } from "../formats/format.js";
import { unsupportedWire } from "../parts/layout/unsupported.js";
import { type Codec, type Part, typed } from "../schema/codec.js";
import { checkName, schemaOf } from "../schema/schema-of.js";
import { sameWire, wrapper } from "../schema/wrapper.js";

const FAMILIES = ["serde", "borsh", "winter"];

/**
 * A type whose layout depends on the format, as a Uuid has a length in serde's formats and none in Borsh.
 * `serde` stands for BCS, postcard and bincode. In a family that is left out, the type `name` is refused.
 * The codecs share one type of value, whose JSON and key order are those of the first.
 */
export function perFormat<T, Input = T, Decoded extends T = T>(
  name: string,
  types: { readonly [Family in "serde" | "borsh" | "winter"]?: Part<T, Input, Decoded> },
): Codec<T, Input, Decoded> {
  checkName("perFormat", name);
  const given = Object.entries(types ?? {}).filter(([, type]) => type !== undefined);
  if (given.length === 0 || given.some(([family]) => !FAMILIES.includes(family))) {
    throw new TypeError("perFormat takes a name and one or more of the codecs { serde, borsh, winter }");
  }
  const choices = new Map(
    given.map(([family, type]) => [family, schemaOf<T>(type, `${family} in perFormat`)]),
  );
  const children = [...choices.values()];
  const schema = wrapper<T>(
    children[0],
    { name },
    {
      children,
      wire(format) {
        const chosen = choices.get(familyOf(format));
        return chosen ? sameWire(chosen, format) : unsupportedWire(format, name, 0);
      },
    },
  );
  return typed(schema);
}
