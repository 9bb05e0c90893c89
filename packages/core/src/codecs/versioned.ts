import { type DeserializationError, fault } from "../errors/deserialization-error.js";
import { nonCanonical } from "../errors/faults.js";
import { enclosed } from "../errors/serialization-error.js";
import { marker } from "../parts/layout/marker.js";
import { fail, failIn, positionOf } from "../reading/input.js";
import { js } from "../schema/code.js";
import type { Codec } from "../schema/codec.js";
import { type Schema, spreadOf } from "../schema/schema.js";
import { checkName, schemaOf } from "../schema/schema-of.js";
import { wrapper } from "../schema/wrapper.js";
import type { Read } from "../traits/derived.js";
import type { Deserializable } from "../traits/traits.js";
import { u8 } from "./integers.js";

/**
 * A type that evolves: a u8, then that version. Every version reads to the current type, so older
 * ones need only a `readFrom` that migrates. The newest is the one that is written.
 */
export function versioned<T>(name: string, types: Readonly<Record<number, Deserializable<T>>>): Codec<T> {
  checkName("versioned", name);
  const place = `versioned ${JSON.stringify(name)}`;
  const versions = new Map<number, Schema<T>>();
  for (const [key, type] of Object.entries(types)) {
    if (key !== String(Number(key) & 0xff)) {
      throw new RangeError(`the versions of ${place} must be 0 to 255, got ${JSON.stringify(key)}`);
    }
    versions.set(Number(key), schemaOf(type, `version ${key} of ${place}`));
  }
  const latest = Math.max(...versions.keys());
  const newest = versions.get(latest);
  if (!newest) throw new TypeError(`${place} needs at least one version`);
  if (
    newest.shape.kind === "custom" &&
    typeof newest.shape.type === "object" &&
    !("writeInto" in newest.shape.type)
  ) {
    throw new TypeError(
      `version ${latest} of ${place} is the one that is written: give it a codec or a class`,
    );
  }
  const known = [...versions.keys()].join(", ").replace(/, (?=\d+$)/, " or ");

  const prefix = marker("version", u8 as Schema<number>, { values: [...versions.keys()] });

  function refuse(version: number, offset: number): DeserializationError {
    return versions.has(version)
      ? nonCanonical(`version ${version} is written back as version ${latest}`, offset)
      : fault("UnsupportedVersion", `unsupported version ${version}, expected ${known}`, offset);
  }

  return wrapper<T>(
    newest,
    { name, frames: true },
    {
      opaque: true,
      nullable: false,
      spread: spreadOf([...versions.values()]),
      label: name,
      wire: () => ({
        minSize: 1,
        reader(link) {
          const readVersion = link(prefix);
          const reads: Read<T>[] = [];
          for (const [version, schema] of versions) reads[version] = link(schema);
          return (input) => {
            const version = readVersion(input);
            if (input.failure) return failIn(input, name);
            const isRefused = !reads[version] || (version !== latest && input.walkState.canonical);
            const value = isRefused
              ? fail(input, refuse(version, positionOf(input) - 1))
              : reads[version](input);
            return input.failure ? failIn(input, name) : value;
          };
        },
        writer(link) {
          const writeVersion = link(prefix);
          const write = link(newest);
          return (output, value) => {
            try {
              writeVersion(output, latest);
              write(output, value);
            } catch (thrown) {
              throw enclosed(thrown, name);
            }
          };
        },
        inlineRead: (code, out) => js`
          if (at < end && bytes[at] === ${latest}) {
            at++;
            ${code.part(newest, out)}
          } else {
            ${code.interpret()}
          }`,
        inlineWrite: (code, value) => js`
          ${code.part(prefix, `${latest}`)}
          ${code.part(newest, value)}`,
      }),
    },
  );
}
