import { toHex } from "../../bytes/hex.js";
import { DeserializationError } from "../../errors/deserialization-error.js";
import { messageOf } from "../../errors/text.js";
import { quoted } from "../wording.js";
import { readWatched } from "./endless.js";
import { positionsIn } from "./positions.js";
import { Fault, type Sample } from "./sample.js";

/** The edges of booleans, tags, signs and varints, and the marks of bincode's wide integers. */
const TELLING_BYTES = [0, 1, 2, 0x7f, 0x80, 0xfc, 0xfd, 0xff];

const MAX_SHOWN = 32;

interface Damage {
  readonly input: Uint8Array;
  readonly at: number;
  readonly what: string;
}

function* damagesOf(bytes: Uint8Array): Generator<Damage> {
  const positions = positionsIn(bytes.length);
  for (const at of positions) yield { input: bytes.subarray(0, at), at, what: `cut at byte ${at}` };
  for (const at of positions) {
    const neighbours = [(bytes[at] + 1) & 0xff, (bytes[at] - 1) & 0xff];
    for (const byte of new Set([...TELLING_BYTES, ...neighbours])) {
      if (byte === bytes[at]) continue;
      const input = bytes.slice();
      input[at] = byte;
      yield { input, at, what: `byte ${at} changed` };
    }
  }
}

/** All the bytes of a short input, and of a long one those around the damage. */
function excerptOf({ input, at }: Damage): string {
  if (input.length === 0) return "no bytes";
  const start = Math.max(0, Math.min(at - MAX_SHOWN / 2, input.length - MAX_SHOWN));
  const end = start + MAX_SHOWN;
  return `${start > 0 ? "… " : ""}${toHex(input.subarray(start, end), " ")}${end < input.length ? " …" : ""}`;
}

function faultOf(damage: Damage, error: DeserializationError): Fault {
  const thrown = error.chain().find((link) => !(link instanceof DeserializationError));
  const field = error.path.length > 0 ? ` ${quoted(error.path)}` : "";
  const outcome = `${thrown === undefined ? "goes wrong" : "throws"} on ${excerptOf(damage)} (${damage.what})`;
  return new Fault(`reading${field} ${outcome}: ${messageOf(thrown ?? error.rootCause())}`, thrown ?? error);
}

/** Damaged bytes give a value or an error. Core makes an error of a throw too, but marks it. */
export function checkDamage(sample: Sample): void {
  for (const damage of damagesOf(sample.bytes)) {
    const read = readWatched(sample, damage.input);
    if (read.isErr() && read.error.isBug) throw faultOf(damage, read.error);
  }
}
