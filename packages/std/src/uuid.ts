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
import { named } from "./rules.js";
import { uuidText } from "./uuid-text.js";

const SIZE = 16;

function wire(): Codec<Uint8Array> {
  const wholeId = named("16 bytes", {
    from: (id: Uint8Array) =>
      id.length === SIZE ? ok(id) : err(DeserializationError.invalidLength(id.length, "16 bytes")),
    into: (id: Uint8Array) => id,
  });
  const withLength = transform<Uint8Array, Uint8Array>(bounded(SIZE, bytes), wholeId);
  return perFormat<Uint8Array>("Uuid", { serde: withLength, borsh: byteArray(SIZE) });
}

/**
 * The uuid crate's `Uuid`, as hyphenated text: read in lower case, and written from either case.
 * It is a length and 16 bytes in serde's formats, and the bytes alone in Borsh.
 */
export const uuid: Codec<string> = /* @__PURE__ */ heldAsText("Uuid", /* @__PURE__ */ wire(), uuidText);

/** A `Uuid` under `#[serde(with = "uuid::serde::compact")]`: 16 bytes with no length, in every format. */
export const compactUuid: Codec<string> = /* @__PURE__ */ heldAsText<Uint8Array>(
  "Uuid",
  /* @__PURE__ */ byteArray(SIZE),
  uuidText,
);
