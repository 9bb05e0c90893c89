import type { Imports } from "./imports.js";

/** The combinators and types that a module defines for itself, by the name that each would like. */
export const HELPERS = new Map<string, (name: string, imports: Imports) => string>([
  [
    "exactBytes",
    (name, imports) => `\
/** An array of bytes that is written with its length. */
function ${name}(length: number) {
  return ${imports.library("refine")}(${imports.library("bytes")}, (value) => value.length === length, \`expected \${length} bytes\`);
}`,
  ],
  [
    "constant",
    (name, imports) => `\
/** An integer of which Rust reads only one value. */
function ${name}<T extends number | bigint>(expected: ${imports.global("NoInfer")}<T>, type: ${imports.type("Codec")}<T>) {
  return ${imports.library("refine")}(type, (value) => value === expected, \`expected \${expected}\`);
}`,
  ],
  [
    "discriminators",
    (name, imports) => {
      const [object, bytes] = ["Object", "Uint8Array"].map((global) => imports.global(global));
      return `\
/** Turns a table of lists into one of bytes. */
function ${name}<Name extends string>(table: { [Key in Name]: number[] }) {
  const entries = ${object}.entries<number[]>(table).map(([name, list]) => [name, ${bytes}.from(list)]);
  return ${object}.fromEntries(entries) as { readonly [Key in Name]: ${bytes} };
}`;
    },
  ],
  [
    "Wider",
    (name) => `\
/** A struct as it can be written: \`T\`, where the fields in \`Fields\` take more. */
type ${name}<T, Fields, Name extends keyof T = keyof T> = {
  [Key in Name]: Key extends keyof Fields ? Fields[Key] : T[Key];
};`,
  ],
  [
    "WiderEnum",
    (name, imports) => `\
/** An enum as it can be written: \`T\`, where the variants in \`Payloads\` take more. */
type ${name}<T, Payloads = unknown> = T extends { tag: infer Tag; value: infer Value }
  ? ${imports.type("VariantInput")}<Tag, Tag extends keyof Payloads ? Payloads[Tag] : Value>
  : never;`,
  ],
  [
    "ValueOf",
    (name, imports) => `\
/**
 * The values of your own codec, which are those that it decodes where \`Backing\` is \`ArrayBuffer\`.
 * The last member is always empty. It tells TypeScript that a wider \`Backing\` gives wider values.
 */
type ${name}<Own, Backing = ${imports.global("ArrayBufferLike")}> = unknown extends Own
  ? Own
  : ([Backing] extends [${imports.global("ArrayBuffer")}] ? ${imports.type("DecodedOf")}<Own> : ${imports.type("Infer")}<Own>) | Backing[never];`,
  ],
]);
