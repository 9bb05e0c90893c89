/** Control characters, line separators, lone surrogates and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_C}\u2028\u2029]/gu;

const EXCERPT_LENGTH = 64;

/** Escapes whatever could end a log line or steer a terminal. */
export function printable(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(UNPRINTABLE, (character) =>
    "\n\r\t".includes(character)
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Cuts untrusted text to a length that is fit to quote. */
export function excerpt(value: string | number | bigint): string {
  const text = String(value);
  if (text.length <= EXCERPT_LENGTH) return text;
  return `${text.slice(0, EXCERPT_LENGTH).replace(/\p{Cs}$/u, "")}…`;
}

/** Names a JavaScript value for a message, without running any of its code. */
export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === "string") return `string ${JSON.stringify(excerpt(value))}`;
  if (typeof value === "object") return Array.isArray(value) ? "an array" : byClass(value);
  if (typeof value === "function" || typeof value === "symbol") return `a ${typeof value}`;
  return `${typeof value} ${excerpt(value as number)}`;
}

/** `a Float32Array`, `an Email`, or for a plain object `an object`. */
function byClass(value: object): string {
  const name = nameOf(
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(value) ?? {}, "constructor")?.value,
  );
  return !name || name === "Object" ? "an object" : `${/^[AEIO]/.test(name) ? "an" : "a"} ${excerpt(name)}`;
}

/** The one-line text of anything that can be thrown, or returned in an `Err`. */
export function messageOf(thrown: unknown): string {
  try {
    const message = (thrown as Partial<Error> | undefined)?.message;
    if (typeof message === "string" && message !== "") return printable(message);
    const text = String(thrown);
    return printable(text === "[object Object]" ? excerpt(JSON.stringify(thrown)) : text);
  } catch {
    return describe(thrown);
  }
}

export function countOf(count: number | bigint, noun: string): string {
  return `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

/** A class's name, less the underscore that bundlers put before it. */
export function nameOf(type: unknown): string {
  const name = typeof type === "function" && Object.getOwnPropertyDescriptor(type, "name")?.value;
  return typeof name === "string" ? name.replace(/^_/, "") : "";
}
