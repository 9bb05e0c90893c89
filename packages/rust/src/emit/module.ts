import type { Format } from "@bytetrail/core";
import type { Declaration } from "../layout/declaration.js";
import type { Layout } from "../layout/layout.js";
import type { Component } from "../layout/order.js";
import { docsOf } from "../syntax/attributes.js";
import { type Code, docComment, render } from "./code.js";
import { expressionOf, type Naming } from "./expressions.js";
import type { Functions } from "./functions.js";
import { Imports, type OverrideImport } from "./imports.js";
import { exportNames, Identifiers } from "./names.js";
import { Preamble } from "./preamble.js";
import { Signature } from "./signature.js";
import { Spelling, type Surroundings } from "./value-types.js";

/** The `const` or the `function` of a declaration. Only a function has a signature. */
interface Value {
  readonly value: Code;
  readonly signature?: Signature;
}

/** Writes declarations as a TypeScript module. */
export class ModulePrinter implements Surroundings {
  readonly exported: ReadonlyMap<Declaration, string>;
  readonly #identifiers = new Identifiers();
  readonly imports = new Imports(this.#identifiers);
  readonly #preamble: Preamble;
  readonly #locals = new Map<Declaration, string>();
  readonly #defined = new Set<Declaration>();

  constructor(
    readonly components: readonly Component[],
    readonly functions: Functions,
    format: Format,
    readonly overrides: Readonly<Record<string, OverrideImport>>,
  ) {
    this.exported = exportNames(components.flatMap(({ members }) => members));
    for (const [declaration, name] of this.exported)
      this.#locals.set(declaration, this.#identifiers.claimType(name));
    this.#preamble = new Preamble(format, this.imports);
  }

  nameOf(declaration: Declaration): string {
    return this.#locals.get(declaration) as string;
  }

  print(): string {
    const blocks = this.components.flatMap(({ members, isCycle }) =>
      members.map((member) => this.#block(member, isCycle)),
    );
    return `${[...this.#preamble.blocks(), ...(blocks.length > 0 ? blocks : ["export {};"])].join("\n\n")}\n`;
  }

  #block(declaration: Declaration, isCycle: boolean): string {
    const [name, local] = [this.exported.get(declaration), this.nameOf(declaration)];
    const body = this.functions.bodyOf(declaration);
    const isFunction = declaration.template === declaration;
    const { value, signature } = isFunction
      ? this.#function(declaration, body, isCycle)
      : this.#constant(local, body, isCycle);
    const type = isCycle ? this.#spelledOut(local, body, signature) : this.#inferred(local, signature);
    this.#defined.add(declaration);

    const docs = docComment(docsOf(declaration.definition?.attributes ?? []));
    const keyword = name === local ? "export " : "";
    const renaming = name === local ? [] : [`export { ${local} as ${name} };`];
    return [...docs, render([keyword, value]), render([keyword, type]), ...renaming].join("\n");
  }

  #constant(name: string, body: Layout, isCycle: boolean): Value {
    const annotation = isCycle ? `: ${this.imports.type("Codec")}<${name}>` : "";
    return {
      value: [`const ${name}${annotation} = /* @__PURE__ */ `, this.#bound(body, this.#naming()), ";"],
    };
  }

  #function(template: Declaration, body: Layout, isCycle: boolean): Value {
    const name = this.nameOf(template);
    // All that the function uses is imported first, so that no parameter hides any of it.
    this.#bound(body, this.#naming());
    const codec = this.imports.type("Codec");
    const scope = new Identifiers(this.#identifiers);
    const signature = new Signature(this.functions.of(template)?.parameters ?? [], scope);
    const annotation = isCycle ? `: ${codec}<${name}${signature.generics}>` : "";

    const self = isCycle ? scope.claim("self") : undefined;
    const expression = this.#bound(body, this.#naming(signature, self));
    const statements = self
      ? [[`const ${self}${annotation} = `, expression, ";"], `return ${self};`]
      : [["return ", expression, ";"]];
    const lines = statements.map((statement) => render(statement, "  "));
    return {
      signature,
      value: [`function ${name}${signature.text(codec)}${annotation} {`, ...lines, "}"].join("\n"),
    };
  }

  #bound(body: Layout, naming: Naming): Code {
    return [`${this.#preamble.define()}(() => `, expressionOf(body, naming, true), ")"];
  }

  #inferred(name: string, signature: Signature | undefined): Code {
    const head = name + (signature?.generics ?? "");
    const codec = signature ? `${this.imports.global("ReturnType")}<typeof ${head}>` : `typeof ${head}`;
    return `type ${head} = ${this.imports.type("Infer")}<${codec}>;`;
  }

  #spelledOut(name: string, body: Layout, signature: Signature | undefined): Code {
    const { types = [], generics = "" } = signature ?? {};
    const parameters = new Map(Array.from(types, ([parameter, type]) => [parameter, [type]]));
    return new Spelling(this, parameters, generics).definition(name + generics, body);
  }

  /** `self` is the name of the codec that the function at hand is making. */
  #naming(signature?: Signature, self?: string): Naming {
    const isSelf = (declaration: Declaration, isCalled: boolean) =>
      declaration.template === declaration && !isCalled;
    return {
      library: (name) => (name === "exactBytes" ? this.#preamble.exactBytes() : this.imports.library(name)),
      override: (key) => this.imports.override(this.overrides[key], key),
      parameter: (name) => signature?.values.get(name) ?? name,
      declared: (declaration, isCalled) =>
        self && isSelf(declaration, isCalled) ? self : this.nameOf(declaration),
      isAhead: (declaration, isCalled) => isSelf(declaration, isCalled) || !this.#defined.has(declaration),
    };
  }
}
