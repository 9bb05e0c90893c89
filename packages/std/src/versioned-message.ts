import {
  type Codec,
  type CodecLike,
  custom,
  DeserializationError,
  enumeration,
  err,
  type Infer,
  perFormat,
  refine,
} from "@bytetrail/core";

/** The high bit of the first byte says that the rest of it is a version. */
const VERSIONED = 0x80;
const VERSIONS = ["V0", "V1"];

type LegacyMessage = { header: { num_required_signatures: number } };

/**
 * Solana's `VersionedMessage` as serde writes it, from the codecs of its variants. A legacy message has no tag.
 * Give `V1` only where solana-message has it, from 4 on. Its bytes under serde are not those on the network.
 */
export function versionedMessage<Variants extends { Legacy: CodecLike; V0: CodecLike; V1?: CodecLike }>(
  variants: Variants,
): Codec<{ [Tag in keyof Variants]-?: { tag: Tag; value: Infer<Variants[Tag]> } }[keyof Variants]>;
export function versionedMessage(variants: Record<string, CodecLike>): Codec<unknown> {
  const { Legacy, ...later } = variants;
  const versions = VERSIONS.slice(0, Object.keys(later).length);
  if (!Legacy || !later.V0 || Object.keys(later).some((name) => !versions.includes(name)))
    throw new TypeError("versionedMessage takes the codecs { Legacy, V0 }, and V1 where there is one");

  const legacy = refine(
    Legacy,
    (message) => (message as LegacyMessage).header.num_required_signatures < VERSIONED,
    `${VERSIONED} or more required signatures would be read as a version`,
  );
  const tags = Object.fromEntries(versions.map((name, version) => [name, [VERSIONED + version]]));
  const known = enumeration("VersionedMessage", { Legacy: legacy, ...later } as Record<string, CodecLike>, {
    tags,
    untagged: "Legacy",
  });

  // To `known` alone, the tag of a later version would be the start of a legacy message.
  const message = custom("VersionedMessage", {
    read(source) {
      const version = source.peekU8().unwrapOr(0) - VERSIONED;
      if (version < versions.length) return source.read(known);
      return err(DeserializationError.unknownVariant(`V${version}`, versions).at(source.position));
    },
    write: (target, value) => target.write(known, value),
    minSerializedSize: () => 1,
    json: { as: known },
  });
  return perFormat("VersionedMessage", { serde: message });
}
