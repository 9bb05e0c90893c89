// Strings, whichever of the host's routines for text there are.
import { borsh, SliceReader, SliceWriter, string, u32 } from "bytetrail";
import { bothWays, equal, errorOf, fromHex, toHex, unwrap } from "./assert.js";

const UTF8 = { a: "61", é: "c3a9", "\ufeff": "efbbbf", "\ufffd": "efbfbd", "😀": "f09f9880" };

const withLength = (hex) => toHex(u32.toBytes(hex.length / 2, borsh)) + hex;

export const text = {
  "short and long strings"() {
    for (const [character, hex] of Object.entries(UTF8)) {
      for (const count of [1, 33, 300])
        bothWays(string, character.repeat(count), withLength(hex.repeat(count)), borsh);
    }
  },

  "bad UTF-8 is never patched"() {
    for (const bad of ["c328", "c080", "eda080", "f4908080"]) {
      for (const count of [0, 40, 3000]) {
        const bytes = fromHex(withLength("61".repeat(count) + bad));
        equal(errorOf(string.fromBytes(bytes, borsh)).kind, "InvalidUtf8");
      }
    }
    for (const count of [0, 40, 3000]) equal(string.tryToBytes(`${"a".repeat(count)}\ud83d`).isErr(), true);
  },

  "a writer and a reader with 2 GiB of room"() {
    const huge = new Uint8Array(2 ** 31 + 4096);
    for (const [character, hex] of Object.entries(UTF8)) {
      const value = character.repeat(100);
      // Small buffers come first, since V8's optimised code in Node 26 takes `length` for 32 bits.
      for (const room of [...new Array(3000).fill(new Uint8Array(512)), huge]) {
        new SliceWriter(room, borsh).write(string, value);
        equal(unwrap(new SliceReader(room, borsh).read(string)) === value, true);
      }
      const expected = withLength(hex.repeat(100));
      equal(toHex(huge.subarray(0, expected.length / 2)), expected);
    }
  },
};
