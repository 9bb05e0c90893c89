import { cached } from "../collections.js";
import { Fault } from "../fault.js";
import { arrayOf, type Layout, literal, tupleOf, unordered } from "../layout/layout.js";
import { overrideRemedy } from "../layout/overrides.js";
import { Trail } from "../layout/trail.js";
import { quote } from "../text.js";
import { type Family, TRAITS } from "../types/family.js";
import type { Usage } from "../types/known.js";
import { type Ty, tyText } from "../types/ty.js";
import { refuseOwnBox } from "./boxes.js";
import type { Compilation } from "./compilation.js";
import { isUnchanged } from "./copies.js";
import type { RustDeclaration } from "./declaration.js";
import type { Dialect } from "./dialect.js";
import { soleMeaning } from "./sole-meaning.js";

const MAX_LENGTH = 2n ** 32n - 1n;

/** The place inside one declaration that is being laid out. It turns the types found there into layouts. */
export class Site extends Trail<RustDeclaration> {
  readonly #dialects = new Map<Family, Dialect>();

  constructor(
    readonly compiler: Compilation,
    declaration: RustDeclaration,
  ) {
    super(declaration);
  }

  dialect(family: Family = this.declaration.family): Dialect {
    return cached(this.#dialects, family, () => this.compiler.dialects.of(this.declaration, family));
  }

  layoutOf(ty: Ty, family: Family = this.#familyOf(ty)): Layout {
    const inner = (arg: Ty) => this.layoutOf(arg, family);
    switch (ty.kind) {
      case "known":
        return this.#known(ty, family);
      case "item":
        return this.#item(ty, family);
      case "tuple":
        return tupleOf(this.each(ty.args, inner));
      case "array":
        this.dialect(family).requireSame("array", ty.span);
        return arrayOf(inner(ty.args[0]), this.#number(ty.args[1]));
      case "number":
        return this.#number(ty);
      case "parameter":
        return { kind: "parameter", name: ty.name };
      case "override":
        return unordered({
          kind: "override",
          key: ty.key,
          args: ty.args.length > 0 ? ty.args.map(inner) : undefined,
        });
      case "adapted":
        return ty.layout;
      case "refused":
        return this.#unsettled(ty, family);
      case "inferred":
        throw new Fault(ty.span, "`_` is not a type");
    }
  }

  /** Takes the row of a known type or adapter into use, and gives what it may ask. */
  usage(ty: Ty, family: Family): Usage {
    if (ty.kind === "known" && ty.known.yieldsName) this.declaration.yieldsName = true;
    if (ty.kind === "known" && ty.known.needsRemark) {
      const place = this.chain.length > 0 ? quote(this.chain.join(".")) : "it";
      this.declaration.remarks.add(`Rust reads ${place} as ${quote(ty.name)}.`);
    }
    return {
      ty,
      family,
      format: this.compiler.format.name,
      layoutOf: (other) => this.layoutOf(other, family),
      type: (index) => this.layoutOf(ty.args[index], family),
      number: (index) => this.#number(ty.args[index]),
    };
  }

  /** A derive calls its own traits on every field. Without one, each field is on its own. */
  #familyOf(ty: Ty): Family {
    return this.declaration.derives ? this.declaration.family : this.compiler.familyOf(ty);
  }

  /** A type that is taken field by field needs no traits of its fields, so there they settle nothing. */
  #unsettled(ty: Ty & { kind: "refused" }, family: Family): Layout {
    const { derives, role } = this.declaration;
    const meant = derives || role === "alias" ? soleMeaning(ty, this.compiler) : ty;
    if (meant === ty) throw ty.fault;
    this.declaration.yieldsName = true;
    return this.layoutOf(meant, family);
  }

  #number(ty: Ty): Layout {
    if (ty.kind === "refused") throw ty.fault;
    if (ty.kind === "parameter" && ty.isConst) return { kind: "parameter", name: ty.name };
    if (ty.kind === "number" && ty.value >= 0n && ty.value <= MAX_LENGTH) return literal(Number(ty.value));
    throw new Fault(ty.span, `expected a length below 2^32, found ${quote(tyText(ty))}`);
  }

  #known(ty: Ty & { kind: "known" }, family: Family): Layout {
    const { known, copy, name, span } = ty;
    const { layout, families, wraps = "" } = known;
    const isKnown = layout && families.includes(family);
    if (copy && !(isKnown && isUnchanged(this.compiler, copy, wraps, family)))
      return this.#item({ ...ty, kind: "item", definition: copy }, family);
    if (!isKnown) throw new Fault(span, `${quote(name)} is not known to implement ${TRAITS[family].write}`);
    if (family === "borsh") refuseOwnBox(ty, this.compiler);
    const dialect = this.dialect(family);
    dialect.requireSame(name, span);
    // A row stops at the first of its arguments that is refused.
    const refused = ty.args.slice(0, known.arity).filter((arg) => arg.kind === "refused");
    if (refused.length > 1) this.each(refused, (arg) => this.layoutOf(arg, family));
    return dialect.withIntegers(layout(this.usage(ty, family)), span, this.declaration);
  }

  #item(ty: Ty & { kind: "item" }, family: Family): Layout {
    const { implementations } = this.compiler;
    const { definition, args } = ty;
    // Rust would not compile this without the trait, so an impl must be somewhere out of sight.
    if (this.declaration.derives && !implementations.has(definition, family)) {
      const { name, span } = definition.item;
      const reason = `${quote(name)} neither derives nor implements ${TRAITS[family].write}`;
      const fault = implementations.hidden(definition, family) ?? new Fault(span, reason);
      throw fault.withRemedy(overrideRemedy(name, { isGeneric: args.length > 0 }));
    }
    return this.refer(this.compiler.declare(ty, family));
  }
}
