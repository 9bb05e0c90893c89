import { encodingOf } from "./input/text.js";
import type { Job } from "./settings.js";

/** For raw input that failed to decode: whether it looks like bytes spelled as text. */
export function spellingHint({ input }: Job, bytes: Uint8Array): string | undefined {
  const encoding = encodingOf(bytes);
  if (input !== "raw" || encoding === "utf-32") return undefined;
  const text = new TextDecoder(encoding).decode(bytes.subarray(0, 1024)).trim();
  if (text.length >= 2 && /^[0-9a-fx\s,:[\]]+$/i.test(text))
    return "hint: the input looks like hex text; try --input hex";
  if (text.length >= 8 && /^[\w+/=\r\n-]+$/.test(text))
    return "hint: the input looks like base64 text; try --input base64";
  return undefined;
}
