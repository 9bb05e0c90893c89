import type { Parameter } from "../layout/declaration.js";
import type { Identifiers } from "./names.js";

/** What a generic function calls its parameters: `<T>(t: Codec<T>, n: number)` for `<T, const N: usize>`. */
export class Signature {
  /** The argument, and the type parameter if there is one, by the name that Rust has for them. */
  readonly values = new Map<string, string>();
  readonly types = new Map<string, string>();

  constructor(parameters: readonly Parameter[], scope: Identifiers) {
    for (const { name, isConst } of parameters) {
      if (!isConst) this.types.set(name, scope.claimType(name));
      const lower = name === name.toUpperCase() ? name.toLowerCase() : name[0].toLowerCase() + name.slice(1);
      this.values.set(name, scope.claim(lower));
    }
  }

  /** `<T>`, or nothing. */
  get generics(): string {
    return this.types.size > 0 ? `<${[...this.types.values()].join(", ")}>` : "";
  }

  /** The type that each parameter stands for, as a union of one. */
  get unions(): Map<string, string[]> {
    return new Map(Array.from(this.types, ([parameter, type]) => [parameter, [type]]));
  }

  /** The same as `generics` for some of the parameters. */
  genericsOf(parameters: readonly Parameter[]): string {
    const types = parameters.flatMap(({ name }) => this.types.get(name) ?? []);
    return types.length > 0 ? `<${types.join(", ")}>` : "";
  }

  /** `codec` is the module's name for the type `Codec`. */
  text(codec: string): string {
    const list = [...this.values].map(([name, value]) => {
      const type = this.types.get(name);
      return `${value}: ${type ? `${codec}<${type}>` : "number"}`;
    });
    return `${this.generics}(${list.join(", ")})`;
  }
}
