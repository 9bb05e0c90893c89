import type { Format } from "@bytetrail/core";
import type { Declaration } from "../layout/declaration.js";
import { declarationsIn, type Layout } from "../layout/layout.js";
import type { Component } from "../layout/order.js";
import { docsOf } from "../syntax/attributes.js";
import { type Code, docComment, render } from "./code.js";
import { expressionOf, type Naming } from "./expressions.js";
import type { Functions } from "./functions.js";
import { Imports, type OverrideImport } from "./imports.js";
import { exportNames, Identifiers } from "./names.js";
import { Preamble } from "./preamble.js";
import { Spelling } from "./value-types.js";

/** The names that a generic function gives to a Rust parameter, for its argument and for that one's type. */
type Parameters = ReadonlyMap<string, { readonly value: string; readonly type?: string }>;

/** Writes declarations as a TypeScript module. */
export class ModulePrinter {
  readonly exported: ReadonlyMap<Declaration, string>;
  readonly #identifiers = new Identifiers();
  readonly #imports = new Imports(this.#identifiers);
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
    this.#preamble = new Preamble(format, this.#imports);
  }

  print(): string {
    const blocks = this.components.flatMap(({ members, isCycle }) =>
      members.map((member) => this.#block(member, isCycle)),
    );
    return `${[...this.#preamble.blocks(), ...(blocks.length > 0 ? blocks : ["export {};"])].join("\n\n")}\n`;
  }

  #block(declaration: Declaration, isCycle: boolean): string {
    const [name, local] = [this.exported.get(declaration), this.#local(declaration)];
    const isFunction = declaration.template === declaration;
    const [value, type] = isFunction
      ? this.#function(declaration, isCycle)
      : this.#constant(declaration, isCycle);
    this.#defined.add(declaration);
    const docs = docComment(docsOf(declaration.definition?.attributes ?? []));
    const keyword = name === local ? "export " : "";
    const renaming = name === local ? [] : [`export { ${local} as ${name} };`];
    return [
      ...docs,
      render([keyword, value]),
      ...type.map((line, index) => render(index === 0 ? [keyword, line] : line, index === 0 ? "" : "  ")),
      ...renaming,
    ].join("\n");
  }

  #constant(declaration: Declaration, isCycle: boolean): [Code, Code[]] {
    const name = this.#local(declaration);
    const body = this.functions.bodyOf(declaration);
    const annotation = isCycle ? `: ${this.#imports.type("Codec")}<${name}>` : "";
    const expression = expressionOf(body, this.#naming(new Map()), true);
    const value = [
      `const ${name}${annotation} = /* @__PURE__ */ ${this.#preamble.define()}(() => `,
      expression,
      ");",
    ];
    return [
      value,
      isCycle
        ? this.#spelledOut(name, body, new Map())
        : [`type ${name} = ${this.#imports.type("Infer")}<typeof ${name}>;`],
    ];
  }

  #function(template: Declaration, isCycle: boolean): [Code, Code[]] {
    const name = this.#local(template);
    const body = this.functions.bodyOf(template);
    const scope = this.#scopeFor(body);
    const parameters: Parameters = new Map(
      this.functions.of(template)?.parameters.map(({ name, constType }) => {
        const type = constType ? undefined : scope.claimType(name);
        return [
          name,
          {
            type,
            value: scope.claim(
              name === name.toUpperCase() ? name.toLowerCase() : name[0].toLowerCase() + name.slice(1),
            ),
          },
        ];
      }),
    );
    const types = [...parameters.values()].flatMap(({ type }) => type ?? []);
    const generics = types.length > 0 ? `<${types.join(", ")}>` : "";
    const codecOf = (type: string) => `${this.#imports.type("Codec")}<${type}>`;
    const list = [...parameters.values()].map(
      ({ value, type }) => `${value}: ${type ? codecOf(type) : "number"}`,
    );
    const returned = isCycle ? `: ${codecOf(name + generics)}` : "";

    const self = declarationsIn(body).includes(template) ? scope.claim("self") : undefined;
    const expression = [
      `${this.#preamble.define()}(() => `,
      expressionOf(body, this.#naming(parameters, self), true),
      ");",
    ];
    const statements = self
      ? [[`const ${self}${returned} = `, expression], `return ${self};`]
      : [["return ", expression]];
    const value = [
      `function ${name}${generics}(${list.join(", ")})${returned} {`,
      ...statements.map((statement) => render(statement, "  ")),
      "}",
    ].join("\n");
    if (isCycle) return [value, this.#spelledOut(name, body, parameters, generics)];
    return [
      value,
      [
        `type ${name}${generics} = ${this.#imports.type("Infer")}<${this.#imports.global("ReturnType")}<typeof ${name}${generics}>>;`,
      ],
    ];
  }

  /** Names for parameters. All that the function uses is imported first, so that no parameter hides any of it. */
  #scopeFor(body: Layout): Identifiers {
    expressionOf(body, this.#naming(new Map(), "self"));
    this.#preamble.define();
    this.#imports.type("Codec");
    return new Identifiers(this.#identifiers);
  }

  #spelledOut(name: string, body: Layout, parameters: Parameters, generics = ""): Code[] {
    const types = new Map([...parameters].map(([parameter, { type }]) => [parameter, type ? [type] : []]));
    const spelling = new Spelling(
      {
        imports: this.#imports,
        functions: this.functions,
        overrides: this.overrides,
        nameOf: (declaration) => this.#local(declaration),
      },
      types,
      generics,
    );
    return spelling.definition(name + generics, body);
  }

  #local(declaration: Declaration): string {
    return this.#locals.get(declaration) as string;
  }

  /** `self` is the name of the codec that the function at hand is making. */
  #naming(parameters: Parameters, self?: string): Naming {
    const isSelf = (declaration: Declaration, isCalled: boolean) =>
      declaration.template === declaration && !isCalled;
    return {
      library: (name) => (name === "exactBytes" ? this.#preamble.exactBytes() : this.#imports.library(name)),
      override: (key) => this.#imports.override(this.overrides[key], key),
      parameter: (name) => parameters.get(name)?.value ?? name,
      declared: (declaration, isCalled) =>
        self && isSelf(declaration, isCalled) ? self : this.#local(declaration),
      isAhead: (declaration, isCalled) => isSelf(declaration, isCalled) || !this.#defined.has(declaration),
    };
  }
}
