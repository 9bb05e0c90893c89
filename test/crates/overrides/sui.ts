// What a user of sui-sdk-types writes for the few hand-written impls that hold back most of its types.
import { byteArray, bytes, type Codec, enumeration, lazy, string, struct, u32, unit, vec } from "bytetrail";

export const OVERRIDES = {
  Identifier: "identifier",
  TypeTag: "typeTag",
  StructTag: "structTag",
  Bitmap: "opaque",
  UserSignature: "opaque",
  SimpleSignature: "opaque",
  deserialize_non_empty: "indices",
};

type Primitive = "Bool" | "U8" | "U16" | "U32" | "U64" | "U128" | "U256" | "Address" | "Signer";

type TypeTag =
  { tag: Primitive; value: null } | { tag: "Vector"; value: TypeTag } | { tag: "Struct"; value: StructTag };

type StructTag = { address: Uint8Array; module: string; name: string; type_params: TypeTag[] };

export const identifier = string;

/** Signatures and bitmaps are byte strings with a format of their own inside. */
export const opaque = bytes;

export const indices = vec(u32);

export const typeTag: Codec<TypeTag> = enumeration("TypeTag", {
  Bool: unit,
  U8: unit,
  U64: unit,
  U128: unit,
  Address: unit,
  Signer: unit,
  Vector: lazy(() => typeTag),
  Struct: lazy(() => structTag),
  U16: unit,
  U32: unit,
  U256: unit,
});

export const structTag: Codec<StructTag> = struct("StructTag", {
  address: byteArray(32),
  module: identifier,
  name: identifier,
  type_params: vec(typeTag),
});
