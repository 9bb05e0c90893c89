import { last } from "../collections.js";
import { attempt, Fault, orThrow } from "../fault.js";
import { configure, unknownCondition } from "../names/cfg.js";
import { refuseUnknownMacros } from "../names/item-macros.js";
import type { Definition } from "../names/module.js";
import type { Span } from "../source.js";
import type { Const, Enum, Impl, Path, Variant } from "../syntax/ast.js";
import { settingsIn } from "../syntax/attributes.js";
import { quote } from "../text.js";
import type { Constants } from "./constants.js";
import { asInteger, checked, type Integer, isIntegerType, limitOf, type Value } from "./integers.js";
import { scopeIn } from "./scopes.js";
import { isKnown, makeTy, type Scope, type Ty } from "./ty.js";

/** The values of `const` items, of associated constants and of enum variants, each worked out once. */
export class NamedConstants {
  readonly #values = new Map<object, Value | Fault>();
  readonly #discriminants = new Map<Enum, Map<Variant, bigint>>();

  constructor(readonly constants: Constants) {}

  at(path: Path, scope: Scope): Value {
    const { lowering } = this.constants;
    const { resolver } = lowering;
    const { names, span } = path;
    const bound = scope.bindings.get(names[0]);
    if (bound && names.length === 2) return this.member(bound, names[1], span);
    if (bound?.kind === "number" && names.length === 1) return { value: bound.value };
    if (bound) throw new Fault(span, `${quote(names.join("::"))} has no value without generic arguments`);

    const start = resolver.resolve(scope.module, path, "value");
    const target = resolver.follow(start, "value", span, ({ path }) => this.#known(path) !== undefined);
    if (target.kind === "external") return this.#known(target.path) as Integer;
    if (target.kind === "item" && target.members.length === 1) {
      return this.member(lowering.ofItem(target.definition, [], span), target.members[0], span);
    }
    if (target.kind !== "item" || target.definition.item.kind !== "const")
      throw notConstant(last(names), span);
    refuseUnknownMacros(target.definition);
    return this.#evaluate(target.definition.item, scopeIn(target.definition));
  }

  /** The `const` item of a module that `path` leads to, if it does. */
  definitionAt(path: Path, { module }: Scope): Definition<Const> | undefined {
    const { resolver } = this.constants.lowering;
    const target = attempt(() =>
      resolver.follow(resolver.resolve(module, path, "value"), "value", path.span, () => false),
    );
    const isConst =
      !(target instanceof Fault) && target.kind === "item" && target.definition.item.kind === "const";
    return isConst ? (target.definition as Definition<Const>) : undefined;
  }

  /** The discriminants of the variants that are not left out, as far as `until`. */
  discriminants(definition: Definition<Enum>, until?: string): Map<Variant, bigint> {
    const { item, module } = definition;
    const known = this.#discriminants.get(item) ?? new Map<Variant, bigint>();
    this.#discriminants.set(item, known);
    const scope = scopeIn(definition, [["Self", makeTy({ kind: "item", definition }, item.span)]]);
    const type = reprOf(definition) ?? "isize";
    let next = 0n;
    for (const variant of item.variants) {
      const { off, doubt } = configure(variant.attributes, module.tree.crate);
      if (off) continue;
      if (doubt) throw unknownCondition(variant.span, `the variant ${quote(variant.name)}`, doubt);
      const { discriminant, name, span } = variant;
      if (discriminant) {
        const value = this.#once(variant, name, span, () =>
          this.constants.evaluate(discriminant, scope, span, type),
        );
        next = asInteger(value, span).value;
      }
      known.set(variant, checked(next++, type, span).value);
      if (name === until) break;
    }
    return known;
  }

  /** A variant or an associated constant; with `trait`, only one from an impl of that. */
  member(owner: Ty, name: string, span: Span, trait?: string): Value {
    if (owner.kind === "refused") throw owner.fault;
    const limit = owner.kind === "known" ? limitOf(owner.name, name) : undefined;
    if (limit) return limit;
    if (owner.kind !== "item" || owner.args.length > 0) throw notConstant(name, span);

    const { definition } = owner;
    const { item } = definition;
    const variant =
      item.kind === "enum" && !trait ? item.variants.find((each) => each.name === name) : undefined;
    const value = variant && this.discriminants(definition as Definition<Enum>, name).get(variant);
    if (value !== undefined) return { value };

    // An inherent constant hides those of traits, and is nearly always beside its type.
    const { impls } = this.constants.lowering;
    const among = (blocks: Definition<Impl>[], isInherent: boolean) =>
      blocks
        .filter(({ item }) => !item.trait === isInherent && (!trait || item.trait?.names.at(-1) === trait))
        .flatMap((block) => impls.membersOf(block, name));
    let found = among(impls.beside(definition), true);
    if (found.length === 0 || found[0].doubt) found = among(impls.of(definition), true);
    if (found.length === 0 || found[0].doubt) found = [...found, ...among(impls.of(definition), false)];
    const [member] = found;
    if (found.length > 1 && member.doubt) throw unknownCondition(span, quote(name), member.doubt);
    if (found.length !== 1 || member.item.kind !== "const") throw notConstant(name, span);
    return this.#evaluate(member.item, scopeIn(member, [["Self", owner]]));
  }

  #known(path: readonly string[]): Integer | undefined {
    const [type, name] = path.slice(-2);
    return path[0] === "std" ? limitOf(type, name) : this.constants.lowering.catalogue.constant(path);
  }

  #evaluate({ name, span, type, value: tokens }: Const, scope: Scope): Value {
    return this.#once(tokens, name, span, () => {
      const declared = this.constants.lowering.lower(type, scope);
      const scalar = declared.kind === "array" || isKnown(declared, "slice") ? declared.args[0] : declared;
      const integerType = scalar.kind === "known" && isIntegerType(scalar.name) ? scalar.name : undefined;
      const value = this.constants.evaluate(tokens, scope, span, integerType);
      return Array.isArray(value) ? value : checked(value.value, integerType, span);
    });
  }

  #once(identity: object, name: string, span: Span, compute: () => Value): Value {
    if (!this.#values.has(identity)) {
      this.#values.set(identity, new Fault(span, `the constant ${quote(name)} is defined by itself`));
      this.#values.set(identity, attempt(compute));
    }
    return orThrow(this.#values.get(identity) as Value | Fault);
  }
}

/** The integer type in an enum's `#[repr(…)]`. */
export function reprOf({ attributes, item }: Definition<Enum>): string | undefined {
  const repr = settingsIn(attributes, "repr").find(({ name }) => isIntegerType(name));
  if (repr?.doubt) throw unknownCondition(repr.span, `the repr of ${quote(item.name)}`, repr.doubt);
  return repr?.name;
}

function notConstant(name: string, span: Span): Fault {
  return new Fault(span, `cannot find the value of ${quote(name)}`);
}
