import { Fault } from "../fault.js";
import { textOf } from "../syntax/tokens.js";
import { quote } from "../text.js";
import { isKnown, type Ty, tyText } from "./ty.js";

/** `size_of::<T>()`, for the types whose size in memory is the same on every target and with every compiler. */
export function sizeOf(ty: Ty): bigint {
  if (ty.kind === "refused") throw ty.fault;
  const [element, length] = ty.args;
  if (ty.kind === "array" && length.kind === "number") return sizeOf(element) * length.value;
  if (isKnown(ty, "bool")) return 1n;
  if (isKnown(ty, "Pubkey", "Address") && hasOwnFields(ty)) return 32n;
  const bits = ty.kind === "known" ? /^[uif](\d+)$/.exec(ty.name)?.[1] : undefined;
  if (bits) return BigInt(bits) / 8n;
  throw new Fault(ty.span, `the size of ${quote(tyText(ty))} in memory is for the compiler to choose`);
}

/** Whether a known type has the one field that its row says, which in a copy of its crate it may not. */
function hasOwnFields(ty: Ty): boolean {
  if (ty.kind !== "known" || !ty.copy) return true;
  return ty.copy.item.fields.map(({ type }) => textOf(type.tokens)).join() === ty.known.wraps;
}
