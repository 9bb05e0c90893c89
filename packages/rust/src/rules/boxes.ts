import { Fault } from "../fault.js";
import { quote } from "../text.js";
import { TRAITS } from "../types/family.js";
import { type Ty, tyText } from "../types/ty.js";
import type { Compilation } from "./compilation.js";
import { soleMeaning } from "./sole-meaning.js";
import { mayBeTrait } from "./trait-paths.js";

/** Borsh reads a `Box<T>` only if `T` is `Clone`. For any other, its crate may write that impl, whatever `T` derives. */
export function refuseOwnBox(ty: Ty & { kind: "known" }, compiler: Compilation): void {
  const inner = ty.name === "Box" ? soleMeaning(ty.args[0], compiler) : undefined;
  if (inner?.kind !== "item") return;
  const { impls } = compiler.implementations;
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
