import { unsupportedWire } from "../parts/layout/unsupported.js";
import {
  CHARACTER_READERS,
  putCharacter,
  takeCharacter,
  writeCharacter,
} from "../parts/strings/character.js";
import { settle } from "../reading/input.js";
import type { Codec } from "../schema/codec.js";
import { define } from "../schema/schema.js";

/** Rust's `char`, as a string of one code point. */
export const char: Codec<string> = /* @__PURE__ */ define<string>({
  shape: { kind: "char" },
  wire(format) {
    const rule = format.rules.char;
    if (rule === "none") return unsupportedWire(format, "char", 1);
    return {
      minSize: rule === "u32" ? 4 : 1,
      reader: () => (input) =>
        takeCharacter(input, rule) ?? settle(input, CHARACTER_READERS[rule](input.reader)),
      writer: () => (output, value) => {
        if (!putCharacter(output, rule, value)) writeCharacter(output.writer, rule, value);
      },
    };
  },
});
