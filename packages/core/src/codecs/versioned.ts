import { err } from "neverthrow";
import { fault } from "../errors/deserialization-error.js";
import { nonCanonical } from "../errors/faults.js";
import type { Deserializable } from "../io/traits.js";
import { type Codec, define, type Schema } from "./codec.js";
import { checkName, schemaOf } from "./schema-of.js";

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

  return define<T>({
    shape: { kind: "versioned", name, newest },
    children: [newest],
    opaque: true,
    label: name,
    minSize: () => 1,
    decode(source) {
      const start = source.position;
      return source.readU8().andThen((version) => {
        const schema = versions.get(version);
        if (!schema)
          return err(fault("UnsupportedVersion", `unsupported version ${version}, expected ${known}`, start));
        if (source.canonical && version !== latest) {
          return err(nonCanonical(`version ${version} is written back as version ${latest}`, start));
        }
        return source.read(schema);
      });
    },
    encode(target, value) {
      target.writeU8(latest);
      target.writeAs(newest, value);
    },
  });
}
