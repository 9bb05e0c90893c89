import type { Format } from "@bytetrail/core";

/** A pair of traits, with the derive that implements them. `bincode` is bincode 2's own `Encode`. */
export type Family = "serde" | "borsh" | "bincode" | "winter";

export const TRAITS: Readonly<Record<Family, { readonly write: string; readonly read: string }>> = {
  serde: { write: "Serialize", read: "Deserialize" },
  borsh: { write: "BorshSerialize", read: "BorshDeserialize" },
  bincode: { write: "Encode", read: "Decode" },
  winter: { write: "Serializable", read: "Deserializable" },
};

/** The family of one of the `TRAITS`. */
export function familyOf(trait: string): Family {
  const families = Object.keys(TRAITS) as Family[];
  return families.find((family) => Object.values(TRAITS[family]).includes(trait)) as Family;
}

/** The families through which a type can reach a format, the preferred one first. */
export function familiesOf({ name }: Format): readonly Family[] {
  if (name === "borsh" || name === "winter") return [name];
  return name.startsWith("bincode2") ? ["bincode", "serde"] : ["serde"];
}
