import { hexCode, hexDigit } from "./digits.js";
import type { Notation } from "./notation.js";

const HYPHEN = 0x2d;
const TEXT_LENGTH = 36;
const HYPHEN_PLACES = [8, 13, 18, 23];
/** Where the two digits of each byte stand. */
const BYTE_PLACES = [0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34];

/** Reused by every call, which leaves its hyphens in place. */
const codes: number[] = /* @__PURE__ */ Array.from({ length: TEXT_LENGTH }, () => HYPHEN);

export const uuidText: Notation<Uint8Array> = {
  expected: "a UUID such as 67e55044-10b1-426f-9247-bb680e5fe0c8",
  print(id) {
    for (let index = 0; index < id.length; index++) {
      codes[BYTE_PLACES[index]] = hexCode(id[index] >> 4);
      codes[BYTE_PLACES[index] + 1] = hexCode(id[index] & 0xf);
    }
    return String.fromCharCode(...codes);
  },
  parse(text) {
    if (text.length !== TEXT_LENGTH || HYPHEN_PLACES.some((at) => text.charCodeAt(at) !== HYPHEN))
      return undefined;
    const id = new Uint8Array(BYTE_PLACES.length);
    for (let index = 0; index < id.length; index++) {
      const high = hexDigit(text.charCodeAt(BYTE_PLACES[index]));
      const low = hexDigit(text.charCodeAt(BYTE_PLACES[index] + 1));
      if (high < 0 || low < 0) return undefined;
      id[index] = 16 * high + low;
    }
    return id;
  },
};
