import type { Schema } from "./codec.js";
import { type Code, type FastPath, writePart } from "./inline.js";
import { inline32, type Snippets } from "./integer-snippets.js";

// The loops of vec and array.

/** A list whose elements may nest further claims is reserved only up to this length. */
const SAFE_RESERVATION = 32;

/** From this many numbers on, a DataView repays its making. */
const BULK = 32;

/** Four numbers to a turn of the loop read 10,000 of them 1.6 times as fast as one does. */
const LANES = [0, 1, 2, 3];

/** The element's width and its name in DataView's methods, if it is a fixed-width integer that DataView has. */
function bulkType(
  { format }: Code,
  { shape }: Schema,
): { size: number; name: string; accepts: Snippets["accepts"] } | undefined {
  if (shape.kind !== "integer" || shape.numeric.size > 4 || format.rules.varints?.[shape.numeric.size])
    return undefined;
  const { size, signed } = shape.numeric;
  return { size, name: `${signed ? "Int" : "Uint"}${8 * size}`, accepts: inline32(shape.numeric).accepts };
}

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
  const bulk = bulkType(code, element);
  const readBulk =
    bulk &&
    `if(n>=${BULK}){
       let at=0,view=new DataView(b.buffer,b.byteOffset+p,n*${bulk.size});
       for(;${index}+${LANES.length}<=n;${index}+=${LANES.length},at+=${LANES.length * bulk.size}){
         ${LANES.map((lane) => `${list}[${index}+${lane}]=view.get${bulk.name}(at+${lane * bulk.size},true);`).join("")}
       }
       p+=at;
     }`;
  return [
    `${counted}&&n*${minSize}<=end-q`,
    `let ${count}=n,${list}=new Array(${reserved}),${index}=0;p=q;${readBulk ?? ""}
     for(;${index}<${count};${index}++){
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
  const bulk = bulkType(code, element);
  // It stops before a bad element, which the general loop then reports.
  const writeBulk =
    bulk &&
    `if(${count}>=${BULK}&&p+${count}*${bulk.size}<=end){
       let at=0,view=new DataView(b.buffer,b.byteOffset+p,${count}*${bulk.size});
       for(;${index}+${LANES.length}<=${count};${index}+=${LANES.length},at+=${LANES.length * bulk.size}){
         let ${LANES.map((lane) => `x${lane}=${value}[${index}+${lane}]`)};
         if(!(${LANES.map((lane) => bulk.accepts(`x${lane}`)).join("&&")}))break;
         ${LANES.map((lane) => `view.set${bulk.name}(at+${lane * bulk.size},x${lane},true);`).join("")}
       }
       p+=at;
     }`;
  const write = writePart(code, element, `${value}[${index}]`, `.inIndex(${index})`);
  return [
    `Array.isArray(${value})&&${guard}`,
    `let ${count}=${value}.length,${index}=0;${prefix}${writeBulk ?? ""}for(;${index}<${count};${index}++){${write}}`,
  ];
}
