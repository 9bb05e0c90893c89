import type { Numeric } from "../bytes/numeric.js";
import { settle } from "../reading/input.js";
import { type Code, js } from "../schema/code.js";
import type { Wire } from "../schema/definition.js";

// Numbers at their full width.

/** Snippets for one layout: `load` and `accepts` are expressions, and `store` is statements. */
export interface NumberSnippets {
  load(code: Code): string;
  accepts(value: string): string;
  store(code: Code, value: string): string;
}

/** Plain shifts, for little-endian integers of up to 32 bits. */
export function narrowSnippets({ size, signed }: Numeric): NumberSnippets {
  const offsets = Array.from({ length: size }, (_, index) => index);
  const spare = 32 - 8 * size;
  const wrapped = (value: string): string => `((${value}) << ${spare}) ${signed ? ">>" : ">>>"} ${spare}`;
  return {
    load: () => wrapped(offsets.map((index) => `bytes[at + ${index}] << ${8 * index}`).join(" | ")),
    accepts: (value) => `typeof ${value} === "number" && ${wrapped(value)} === ${value}`,
    store: (_, value) =>
      offsets.map((index) => `bytes[at + ${index}] = ${value} >> ${8 * index};`).join("\n"),
  };
}

/** Calls of the layout's own functions, for integers of any width and byte order. */
export function calledSnippets(type: Numeric): NumberSnippets {
  const { size, signed, load, store } = type;
  const wrapped = (value: string): string => `BigInt.as${signed ? "Int" : "Uint"}N(${8 * size}, ${value})`;
  return {
    load: (code) => `${code.constant(load)}(bytes, at)`,
    accepts: (value) =>
      size > 4
        ? `typeof ${value} === "bigint" && ${wrapped(value)} === ${value}`
        : narrowSnippets(type).accepts(value),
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
      if (at + size > bytes.length || !accepts(value)) return output.writer.writeNumeric(type, value);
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
