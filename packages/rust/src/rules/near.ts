import { Fault } from "../fault.js";
import type { Attribute } from "../syntax/ast.js";
import { named, settingsOf } from "../syntax/attributes.js";
import { is, leavesOf } from "../syntax/tokens.js";
import type { Family } from "../types/family.js";
import type { Derive } from "./implementations.js";

/** The families that `#[near(serializers = [borsh, json])]` derives. Without a list it is Borsh. */
export function nearFamilies({ tokens }: Attribute): Family[] {
  const has = (word: string) => leavesOf(tokens).some((token) => is(token, word));
  if (has("event_json")) return [];
  if (!has("serializers")) return ["borsh"];
  return [...(has("borsh") ? (["borsh"] as const) : []), ...(has("json") ? (["serde"] as const) : [])];
}

/** A serializer can carry the settings of its derive, as in `borsh(use_discriminant = true)`. */
export function refuseNearSettings(derives: readonly Derive[]): void {
  for (const { name, attribute } of derives) {
    const [list] = (name === "near" && named(settingsOf(attribute), "serializers")?.tokens) || [];
    const settings = list?.kind === "group" ? list.tokens.find(({ kind }) => kind === "group") : undefined;
    if (settings) throw new Fault(settings, "the settings of this serializer may change the layout");
  }
}
