import type { Numeric } from "../../bytes/numeric.js";
import { settle } from "../../reading/input.js";
import { type Code, js } from "../../schema/code.js";
import type { Wire } from "../../schema/definition.js";

// Numbers at their full width.

/** Snippets for one layout: `load` and `accepts` are expressions, and `store` is statements. */
export interface NumberSnippets {
  load(code: Code): string;
  accepts(value: string): string;
  store(code: Code, value: string): string;
}

/** Plain shifts, for integers of up to 32 bits. */
export function narrowSnippets({ size, signed, bigEndian }: Numeric): NumberSnippets {
  const offsets = Array.from({ length: size }, (_, index) => index);
  const shift = (index: number): number => 8 * (bigEndian ? size - 1 - index : index);
  const spare = 32 - 8 * size;
  const wrapped = (value: string): string => `((${value}) << ${spare}) ${signed ? ">>" : ">>>"} ${spare}`;
  return {
    load: () => wrapped(offsets.map((index) => `bytes[at + ${index}] << ${shift(index)}`).join(" | ")),
    accepts: (value) => `typeof ${value} === "number" && ${wrapped(value)} === ${value}`,
    store: (_, value) =>
      offsets.map((index) => `bytes[at + ${index}] = ${value} >> ${shift(index)};`).join("\n"),
  };
}

/** Calls of the layout's own functions, for integers of 64 bits and more. */
export function calledSnippets({ size, signed, load, store }: Numeric): NumberSnippets {
  const wrapped = (value: string): string => `BigInt.as${signed ? "Int" : "Uint"}N(${8 * size}, ${value})`;
  return {
    load: (code) => `${code.constant(load)}(bytes, at)`,
    accepts: (value) => `typeof ${value} === "bigint" && ${wrapped(value)} === ${value}`,
    store: (code, value) => `${code.constant(store)}(bytes, at, ${value});`,
  };
}

/** They accept only what is finite in the type. */
export function floatSnippets(type: Numeric): NumberSnippets {
  const rounded = (value: string): string => (type.size === 4 ? `Math.fround(${value})` : value);
  return {
    ...calledSnippets(type),
    accepts: (value) => `typeof ${value} === "number" && Number.isFinite(${rounded(value)})`,
  };
}

export function fixedWire<T extends number | bigint>(type: Numeric<T>, snippets: NumberSnippets): Wire<T> {
  const { size, load, store, accepts } = type;
  return {
    minSize: size,
    numeric: type,
    reader: () => (input) => {
      const { at } = input;
      if (at + size > input.end) return settle(input, input.reader.readNumeric(type));
      input.at = at + size;
      return load(input.bytes, at);
    },
    writer: () => (output, value) => {
      const { bytes, at } = output;
      if (at + size > output.end || !accepts(value)) return output.writer.writeNumeric(type, value);
      store(bytes, at, value);
      output.at = at + size;
    },
    inlineRead: (code, out) => js`
      if (at + ${size} <= end) {
        ${out} = ${snippets.load(code)};
        at += ${size};
      } else {
        ${code.interpret()}
      }`,
    inlineWrite: (code, value) => js`
      if (${snippets.accepts(value)} && at + ${size} <= end) {
        ${snippets.store(code, value)}
        at += ${size};
      } else {
        ${code.interpret()}
      }`,
  };
}
