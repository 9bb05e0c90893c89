import { badData, printable } from "../failure.js";

function decodeGroup(digits: string): Uint8Array {
  if (digits.length % 4 === 1)
    throw badData("invalid base64: one character is left over, so some are missing");
  return Buffer.from(digits, "base64");
}

/** Reads standard or URL-safe base64, padded or not, with any white space. Padded pieces may follow one another. */
export async function* fromBase64(chunks: AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  let pending = "";
  for await (const chunk of chunks) {
    const stray = /[^\w+/=\s-]/u.exec(chunk);
    const pieces = (pending + chunk.slice(0, stray?.index).replace(/\s/g, "")).split(/=+/);
    const last = pieces.pop() as string;
    const whole = last.length & ~3;
    pending = last.slice(whole);
    for (const piece of [...pieces, last.slice(0, whole)]) yield decodeGroup(piece);
    if (stray) throw badData(`invalid base64: found "${printable(stray[0])}"`);
  }
  yield decodeGroup(pending);
}
