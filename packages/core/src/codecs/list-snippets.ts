import type { Schema } from "./codec.js";
import { type Code, type FastPath, writePart } from "./inline.js";

// The loops of vec and array.

/** A list whose elements may nest further claims is reserved only up to this length. */
const SAFE_RESERVATION = 32;

/** Reads `n` elements that start at `q`, as left by the guard `counted`. */
export function inlineReadList(
  code: Code,
  out: string,
  element: Schema,
  counted: string,
): FastPath | undefined {
  const minSize = element.minSerializedSize(code.format);
  // Elements that may be empty draw on an allowance, which the interpreter keeps.
  if (minSize === 0) return undefined;
  const [count, index, list, value] = [code.local(), code.local(), code.local(), code.local()];
  const reserved = element.plain ? "n" : `n>${SAFE_RESERVATION}?0:n`;
  return [
    `${counted}&&n*${minSize}<=end-q`,
    `let ${count}=n,${list}=new Array(${reserved});p=q;
     for(let ${index}=0;${index}<${count};${index}++){
       let ${value};${code.part(element, value, `.inIndex(${index})`)}${list}[${index}]=${value};
     }
     ${out}=${list};`,
  ];
}

export function inlineWriteList(
  code: Code,
  value: string,
  element: Schema,
  [guard, prefix]: FastPath,
): FastPath {
  const [count, index] = [code.local(), code.local()];
  const write = writePart(code, element, `${value}[${index}]`, `.inIndex(${index})`);
  return [
    `Array.isArray(${value})&&${guard}`,
    `${prefix}for(let ${index}=0,${count}=${value}.length;${index}<${count};${index}++){${write}}`,
  ];
}
