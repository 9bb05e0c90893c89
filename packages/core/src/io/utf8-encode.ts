import { refusal, wrongType } from "../errors/serialization-error.js";
import { invalid } from "../errors/wording.js";
import { nodeStrings } from "./node-strings.js";

/** Up to this many UTF-16 units, a call into the runtime costs more than encoding in JavaScript. */
const SHORT = 32;

const LONE_SURROGATE = /\p{Cs}/u;

const encoder = new TextEncoder();

/** The size of `text` in UTF-8. Throws if it is not a string, or holds half a surrogate pair. */
export function utf8Length(text: unknown): number {
  if (typeof text !== "string") throw wrongType(text, "a string");
  const lone = text.search(LONE_SURROGATE);
  if (lone >= 0) {
    const unit = text.charCodeAt(lone).toString(16).toUpperCase();
    throw refusal(
      "InvalidValue",
      invalid("value", `lone surrogate U+${unit} at index ${lone}`, "well-formed text"),
    );
  }
  if (nodeStrings !== undefined && text.length > SHORT) return nodeStrings.byteLength(text);
  let length = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) length += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return length;
}

/** Writes `text` at `at`, where it must fit. Returns where it ends, or -1 for half a surrogate pair. */
export function encodeUtf8(bytes: Uint8Array, at: number, text: string): number {
  const length = text.length;
  if (length > SHORT) return encodeLong(text, bytes, at);
  for (let index = 0; index < length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) return encodeRest(text, index, bytes, at + index);
    bytes[at + index] = unit;
  }
  return at + length;
}

function encodeRest(text: string, from: number, bytes: Uint8Array, start: number): number {
  let at = start;
  for (let index = from; index < text.length; index++) {
    const point = text.codePointAt(index) as number;
    if (point < 0x80) {
      bytes[at++] = point;
      continue;
    }
    if (point < 0x800) {
      bytes[at++] = 0xc0 | (point >> 6);
    } else {
      if (point < 0x10000) {
        if ((point & 0xf800) === 0xd800) return -1;
        bytes[at++] = 0xe0 | (point >> 12);
      } else {
        index++;
        bytes[at++] = 0xf0 | (point >> 18);
        bytes[at++] = 0x80 | ((point >> 12) & 0x3f);
      }
      bytes[at++] = 0x80 | ((point >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (point & 0x3f);
  }
  return at;
}

function encodeLong(text: string, bytes: Uint8Array, at: number): number {
  const room = Math.min(bytes.length - at, 3 * text.length);
  const written =
    nodeStrings === undefined
      ? encoder.encodeInto(text, bytes.subarray(at)).written
      : nodeStrings.prototype.utf8Write.call(bytes, text, at, room);
  // Both routines patch a lone surrogate with U+FFFD, which ASCII cannot need.
  return written !== text.length && LONE_SURROGATE.test(text) ? -1 : at + written;
}
