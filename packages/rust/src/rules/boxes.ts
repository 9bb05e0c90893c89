import { Fault } from "../fault.js";
import type { Impls } from "../names/impls.js";
import { quote } from "../text.js";
import { TRAITS } from "../types/family.js";
import { type Ty, tyText } from "../types/ty.js";
import { mayBeTrait } from "./trait-paths.js";

/** Borsh reads a `Box<T>` only if `T` is `Clone`. For any other, its crate may write that impl, whatever `T` derives. */
export function refuseOwnBox(ty: Ty & { kind: "known" }, impls: Impls): void {
  const [inner] = ty.args;
  if (ty.name !== "Box" || inner?.kind !== "item") return;
  const { read } = TRAITS.borsh;
  const unboxed = new Set(impls.of(inner.definition).map(({ item }) => item));
  const impl = impls
    .possible(inner.definition)
    .find(
      ({ item, module }) =>
        !unboxed.has(item) && item.trait && mayBeTrait(impls.resolver, module, item.trait, read),
    );
  if (impl) throw new Fault(impl.item.span, `${quote(tyText(ty))} may implement ${read} by hand`);
}
