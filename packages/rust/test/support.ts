import { borsh, formats, postcard } from "@bytetrail/core";
import { codecFor, generate, memoryFiles, openCrate } from "@bytetrail/rust";
import { expect } from "vitest";

export const SERDE = "#[derive(Serialize, Deserialize)]";
export const BORSH = "#[derive(BorshSerialize, BorshDeserialize)]";

/** The format that a test's source is about, unless it says otherwise. */
function settings(source, { format, ...options } = {}) {
  const implied = typeof source === "string" && /Borsh|Anchor|account/.test(source) ? borsh : postcard;
  return { ...options, format: format ? formats[format] : implied };
}

/** Checks that `hex` is read as `value`, and written back. */
export function expectBytes(source, type, hex, value, options) {
  const result = codecFor(source, type, settings(source, options));
  if (result.isErr()) throw result.error;
  const bytes = Uint8Array.from(Buffer.from(hex.replaceAll(" ", ""), "hex"));
  expect(result.value.fromBytes(bytes).unwrapOr("unreadable")).toEqual(value);
  expect(result.value.toBytes(value)).toEqual(bytes);
}

/** The whole message with which `type` is refused. */
export function refusal(source, type, options) {
  return codecFor(source, type, settings(source, options)).match(
    () => "not refused",
    ({ message }) => message,
  );
}

export function generated(source, options) {
  return generate(source, settings(source, options));
}

/** The expression that the module has for `name`, on one line. */
export function expressionOf(source, name, options) {
  const { code, refusals } = generated(source, { ...options, types: [name] });
  if (refusals.length > 0) throw refusals[0];
  const [, expression] = /.*define(?:Inferred)?\(\(\) => (.*?)\);\n(?:export )?type/s.exec(code);
  return expression.replace(/,\n\s*([}\])])/g, " $1").replace(/\s+/g, " ");
}

export const manifest = (name, rest = "") =>
  `[package]\nname = "${name}"\nversion = "1.0.0"\nedition = "2021"\n${rest}`;

/** The crate `app`, from its files and those of its neighbours. `read` lists the Rust files that have been read. */
export function crateOf(texts, options) {
  const files = memoryFiles({ "app/Cargo.toml": manifest("app"), ...texts });
  const read = [];
  const watched = {
    ...files,
    read(path) {
      const text = files.read(path);
      if (text !== undefined && path.endsWith(".rs")) read.push(path);
      return text;
    },
  };
  return Object.assign(openCrate(watched, "app", options), { read });
}

/** A seeded source of integers below `limit`. */
export function seeded(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
