import {
  bounded,
  byteArray,
  bytes,
  type Codec,
  DeserializationError,
  err,
  ok,
  perFormat,
  transform,
} from "@bytetrail/core";
import { heldAsText } from "./notation.js";
import { uuidText } from "./uuid-text.js";

const SIZE = 16;

function wire(): Codec<Uint8Array> {
  const withLength = transform<Uint8Array, Uint8Array>(bounded(SIZE, bytes), {
    from: (id) =>
      id.length === SIZE ? ok(id) : err(DeserializationError.invalidLength(id.length, "16 bytes")),
    into: (id) => id,
  });
  return perFormat<Uint8Array>("Uuid", { serde: withLength, borsh: byteArray(SIZE) });
}

/**
 * The uuid crate's `Uuid`, as hyphenated text: read in lower case, and written from either case.
 * It is a length and 16 bytes in serde's formats, and the bytes alone in Borsh.
 */
export const uuid: Codec<string> = /* @__PURE__ */ heldAsText(/* @__PURE__ */ wire(), uuidText);

/** A `Uuid` under `#[serde(with = "uuid::serde::compact")]`: 16 bytes with no length, in every format. */
export const compactUuid: Codec<string> = /* @__PURE__ */ heldAsText<Uint8Array>(
  /* @__PURE__ */ byteArray(SIZE),
  uuidText,
);
