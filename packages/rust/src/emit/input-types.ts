import { isLibrary, type Layout } from "../layout/layout.js";
import { braces, brackets, type Code, propertyKey, stringLiteral } from "./code.js";
import { instance, joined, type Union } from "./type-code.js";
import { type Labelled, type Spelling, unwrapped } from "./value-types.js";

/**
 * Spells out what codecs write, as `InputOf` would give it: their values, and also read-only lists, typed arrays
 * and `undefined` for nothing. Each method gives `undefined` for a codec that writes its values alone.
 */
export class InputSpelling {
  constructor(readonly values: Spelling) {}

  /** For all of a definition, whose values are `own`. A struct or an enum repeats only the parts that take more. */
  whole(layout: Layout, own: Code): Union | undefined {
    const inner = unwrapped(layout);
    const isEnum = isLibrary(inner, "enumeration");
    if (!isEnum && !isLibrary(inner, "struct", "countedStruct")) return this.#union(inner);
    const { labels, args = [] } = (inner.args as Layout[])[1] as Labelled;
    const parts = labels.flatMap(({ name }, index) => {
      const union = this.#union(args[index]);
      return union ? { code: [`${propertyKey(name)}: `, joined(union)] } : [];
    });
    // Any enum may take more: whether a payload can be left out depends on type arguments and on `strictNullChecks`.
    if (parts.length === 0 && !isEnum) return undefined;
    const helper = this.values.module.preamble.helper(isEnum ? "WiderEnum" : "Wider");
    return [instance(helper, parts.length > 0 ? [own, braces(parts, ";")] : [own])];
  }

  #union(whole: Layout): Union | undefined {
    const layout = unwrapped(whole);
    const { imports } = this.values.module;
    const opaque = this.values.opaque(layout);
    if (opaque) return [instance(imports.type("InputOf"), [opaque])];
    if (layout.kind === "record") return this.#object(layout);
    if (layout.kind === "declared") {
      const { input } = this.values.module.typeNamesOf(layout.declaration);
      if (input === undefined) return undefined;
      return [instance(input, layout.args ? this.values.argumentsOf(layout.declaration, layout.args) : [])];
    }
    if (layout.kind !== "library") return undefined;

    const { name, args = [] } = layout;
    const [first, second] = args;
    switch (name) {
      case "unit":
        return ["null", "undefined"];
      case "option":
        return [this.#type(first), "null", "undefined"];
      case "vec":
      case "array":
        return [this.#list(first)];
      case "countedBy":
        return second && [this.#list(second)];
      case "tuple":
        return [["readonly ", brackets(args.map((element) => ({ code: this.#type(element) })))]];
      case "map":
        return [instance(imports.global("ReadonlyMap"), [this.#type(first), this.#type(second)])];
      case "set":
        return [instance(imports.global("ReadonlySet"), [this.#type(first)])];
      case "struct":
      case "countedStruct":
        return this.#object(second as Labelled);
      case "enumeration":
        return this.#variants(
          (second as Labelled).labels.map((label) => label.name),
          second.args ?? [],
        );
      case "result":
        return this.#variants(["Ok", "Err"], args);
      default:
        return undefined;
    }
  }

  #type(layout: Layout): Code {
    return this.#orValue(this.#union(layout), layout);
  }

  #orValue(union: Union | undefined, layout: Layout): Code {
    return union ? joined(union) : this.values.type(layout);
  }

  #list(element: Layout): Code {
    return instance(this.values.module.imports.type("ListInput"), [this.#type(element)]);
  }

  #object({ labels, args = [] }: Labelled): Union | undefined {
    const unions = args.map((layout) => this.#union(layout));
    if (!unions.some(Boolean)) return undefined;
    const members = labels.map(({ name, docs }, index) => ({
      docs,
      code: [`${propertyKey(name)}: `, this.#orValue(unions[index], args[index])],
    }));
    return [braces(members, ";")];
  }

  #variants(names: readonly string[], payloads: readonly Layout[]): Union {
    const variant = this.values.module.imports.type("VariantInput");
    return names.map((name, index) => instance(variant, [stringLiteral(name), this.#type(payloads[index])]));
  }
}
