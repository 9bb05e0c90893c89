import { Fault } from "../fault.js";
import { call, fields, literal } from "../layout/layout.js";
import { quote, words } from "../text.js";
import type { Family } from "../types/family.js";
import type { Known, Usage } from "../types/known.js";
import { tyText } from "../types/ty.js";

export const SERDE: readonly Family[] = ["serde"];
export const SERDE_BORSH: readonly Family[] = ["serde", "borsh"];
export const SERDE_BINCODE: readonly Family[] = ["serde", "bincode"];
export const DERIVED: readonly Family[] = ["serde", "borsh", "bincode"];
export const ALL: readonly Family[] = [...DERIVED, "winter"];

/** One row of a table. `signature` is the names with their parameters: `"HashMap BTreeMap <K, V>"`. */
export function type(
  home: RegExp,
  signature: string,
  families: readonly Family[],
  layout: Known["layout"],
): Known {
  const [names, parameters] = signature.split("<");
  return { names: words(names), home, arity: parameters?.split(",").length ?? 0, families, layout };
}

/** Rows whose users leave their export names to the types that come out without these rows. */
export function yielding(rows: readonly Known[]): Known[] {
  return rows.map((row) => ({ ...row, yieldsName: true }));
}

/** Rows whose names say what their layouts do not, such as the unit of a time. */
export function remarked(...rows: readonly Known[]): Known[] {
  return rows.map((row) => ({ ...row, needsRemark: true }));
}

export function adapter(home: RegExp, signature: string, adapt: Known["adapter"]): Known {
  return { ...type(home, signature, SERDE, undefined), adapter: adapt };
}

/** The layout of a type that only a format which describes itself can read. */
export function selfDescribing({ ty, format }: Usage): never {
  const reason = `${quote(tyText(ty))} needs a format that describes itself, so Rust cannot read it from ${format} either`;
  throw new Fault(ty.span, reason);
}

/** The layout of a known type, or of a part of one. */
export type Shape = NonNullable<Known["layout"]>;

export function struct(name: string, parts: Readonly<Record<string, Shape>>): Shape {
  return (usage) => {
    const entries = Object.entries(parts).map(([key, part]) => [key, part(usage)]);
    return call("struct", literal(name), fields(Object.fromEntries(entries)));
  };
}
