import { cached } from "../collections.js";
import type { Declaration, Parameter } from "../layout/declaration.js";
import { type GenericFunction, openIn, parametersIn } from "./functions.js";
import { Identifiers } from "./names.js";
import { Signature } from "./signature.js";

/** What the layout of one of a function's codecs refers to. */
interface Inside {
  readonly uses: readonly Declaration[];
  readonly parameters: readonly Parameter[];
}

/** The names inside a generic function with a cycle: of its parameters, and of the codecs that it makes and their types. */
export class Locals {
  readonly signature: Signature;
  /** With its own codec as `self`. */
  readonly values = new Map<Declaration, string>();
  /** Each is a type of the module, with its generics: `ExprInStmt<A>`. */
  readonly types = new Map<Declaration, string>();
  readonly #insides = new Map<Declaration, Inside>();

  constructor(
    readonly template: Declaration,
    readonly generic: GenericFunction,
    module: Identifiers,
  ) {
    const locals = [...generic.locals.keys()];
    const aliases = locals.map(({ name }) => module.claimType(`${name}In${template.name}`));
    const scope = new Identifiers(module);
    this.signature = new Signature(generic.parameters, scope);
    this.values.set(template, scope.claim("self"));
    for (const [index, local] of locals.entries()) {
      this.types.set(local, aliases[index] + this.signature.genericsOf(this.#parametersOf(local)));
      this.values.set(local, scope.claim(local.name[0].toLowerCase() + local.name.slice(1)));
    }
  }

  #parametersOf(local: Declaration): Parameter[] {
    const reached = new Set([local]);
    for (const each of reached) for (const used of this.#inside(each).uses) reached.add(used);
    const used = new Set([...reached].flatMap((each) => this.#inside(each).parameters));
    return this.generic.parameters.filter((parameter) => used.has(parameter));
  }

  #inside(declaration: Declaration): Inside {
    return cached(this.#insides, declaration, () => {
      const body = this.generic.locals.get(declaration) ?? this.generic.body;
      return { uses: openIn(body), parameters: parametersIn(this.template, [body]) };
    });
  }
}
