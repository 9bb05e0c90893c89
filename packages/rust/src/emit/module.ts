import type { Format } from "@bytetrail/core";
import type { Declaration } from "../layout/declaration.js";
import type { Layout } from "../layout/layout.js";
import { type Component, membersOf } from "../layout/order.js";
import { isTable } from "../layout/program.js";
import { type Code, docComment, render } from "./code.js";
import { expressionOf, type Naming } from "./expressions.js";
import type { Functions, GenericFunction } from "./functions.js";
import { Imports, type OverrideImport } from "./imports.js";
import { Locals } from "./locals.js";
import { callsOverride, NamedTypes, type Types } from "./named-types.js";
import { Identifiers } from "./names.js";
import { type Origin, Preamble } from "./preamble.js";
import { Signature } from "./signature.js";
import { instance } from "./type-code.js";
import { definitionOf, Spelling, type Surroundings, type TypeNames } from "./value-types.js";

/** The `const` or the `function` of a declaration, and its type. */
interface Printed {
  readonly value: Code;
  readonly type?: Code;
  /** The types that only this one needs. */
  readonly helpers?: readonly Code[];
}

/** Writes declarations as a TypeScript module. */
export class ModulePrinter implements Surroundings {
  readonly #identifiers = new Identifiers();
  readonly imports = new Imports(this.#identifiers);
  readonly preamble: Preamble;
  readonly #locals = new Map<Declaration, string>();
  readonly #defined = new Set<Declaration>();
  readonly #named = new NamedTypes(this);
  readonly #typeNames = new Map<Declaration, TypeNames>();
  /** Each account or event by the declaration of its fields, and the types that it has from there. */
  readonly #wholes = new Map<Declaration, Declaration>();
  readonly #ofWholes = new Map<Declaration, Types>();

  constructor(
    readonly components: readonly Component[],
    readonly exported: ReadonlyMap<Declaration, string>,
    readonly functions: Functions,
    { format, origin }: { readonly format: Format; readonly origin: Origin },
    readonly overrides: Readonly<Record<string, OverrideImport>>,
  ) {
    for (const [declaration, name] of exported)
      this.#locals.set(declaration, this.#identifiers.claimType(name));
    for (const whole of membersOf(components)) if (whole.payload) this.#wholes.set(whole.payload, whole);
    this.preamble = new Preamble(format, origin, this.imports);
  }

  /** A type in a cycle, which may be yet to come, has only its name. */
  typeNamesOf(declaration: Declaration): TypeNames {
    return this.#typeNames.get(declaration) ?? { value: this.#nameOf(declaration) };
  }

  print(): string {
    const blocks = this.components.flatMap(({ members, isCycle }) =>
      members.map((member) => this.#block(member, isCycle)),
    );
    return `${[...this.preamble.blocks(), ...(blocks.length > 0 ? blocks : ["export {};"])].join("\n\n")}\n`;
  }

  #nameOf(declaration: Declaration): string {
    return this.#locals.get(declaration) as string;
  }

  #block(declaration: Declaration, isCycle: boolean): string {
    const [name, local] = [this.exported.get(declaration), this.#nameOf(declaration)];
    const { value, type, helpers = [] } = this.#printed(declaration, isCycle);
    this.#defined.add(declaration);

    const own = declaration.source?.docs ?? [];
    const remarks = [...declaration.remarks];
    const docs = docComment([...own, ...(own.length > 0 && remarks.length > 0 ? [""] : []), ...remarks]);
    const keyword = name === local ? "export " : "";
    const renaming = name === local ? [] : [`export { ${local} as ${name} };`];
    const parts = [[keyword, value], ...(type ? [[keyword, type]] : []), ...helpers];
    return [...docs, ...parts.map((part) => render(part)), ...renaming].join("\n");
  }

  #printed(declaration: Declaration, isCycle: boolean): Printed {
    const name = this.#nameOf(declaration);
    if (isTable(declaration)) {
      const table = expressionOf(declaration.layout, this.#naming(false), true);
      return { value: [`const ${name} = /* @__PURE__ */ `, table, ";"] };
    }
    const generic = declaration.template === declaration ? this.functions.of(declaration) : undefined;
    if (!generic) return this.#constant(declaration, isCycle);
    return isCycle || generic.locals.size > 0
      ? this.#cyclicFunction(declaration, generic)
      : this.#function(declaration, generic);
  }

  #constant(declaration: Declaration, isCycle: boolean): Printed {
    const name = this.#nameOf(declaration);
    const body = this.functions.bodyOf(declaration);
    const isInferred = !isCycle && callsOverride(body);
    const call = this.#bound(body, this.#naming(isInferred));
    const statement = (annotation: Code) => [`const ${name}`, annotation, " = /* @__PURE__ */ ", call, ";"];
    if (isInferred) return { value: statement(""), type: this.#inferred(declaration) };
    if (isCycle) {
      const type = definitionOf(name, body, new Spelling(this, { isCycle }).whole(body));
      return { value: statement(this.#annotation([name])), type };
    }

    // An account and its fields have one type, which is called as Rust calls it.
    const whole = this.#wholes.get(declaration);
    const types = this.#ofWholes.get(declaration) ?? this.#named.of(this.#nameOf(whole ?? declaration), body);
    this.#typeNames.set(declaration, types.names);
    const value = statement(this.#annotation(types.ofCodec));
    if (!whole) return { value, type: types.value, helpers: types.input ? [types.input] : [] };
    this.#ofWholes.set(whole, types);
    return { value, type: this.#named.synonym(name, types.names) };
  }

  #function(template: Declaration, generic: GenericFunction): Printed {
    const name = this.#nameOf(template);
    const { body } = generic;
    const isInferred = callsOverride(body);
    // All that the function and its types use is named first, so that no parameter hides any of it.
    this.#bound(body, this.#naming(isInferred));
    if (!isInferred) this.#named.of(name, body);
    const codec = this.imports.type("Codec");
    const signature = new Signature(generic.parameters, new Identifiers(this.#identifiers));
    const head = `function ${name}${signature.text(codec)}`;
    const statements = [["return ", this.#bound(body, this.#naming(isInferred, signature)), ";"]];
    if (isInferred) return { value: functionOf(head, statements), type: this.#inferred(template, signature) };

    const { names, ofCodec, value, input } = this.#named.of(name, body, signature);
    this.#typeNames.set(template, names);
    return {
      value: functionOf(head + this.#annotation(ofCodec), statements),
      type: value,
      helpers: input ? [input] : [],
    };
  }

  /** A function whose codec is in a cycle, or that makes codecs which are. */
  #cyclicFunction(template: Declaration, generic: GenericFunction): Printed {
    const name = this.#nameOf(template);
    const { body, locals } = generic;
    // As above, all that it uses is named first.
    for (const layout of [...locals.values(), body]) this.#bound(layout, this.#naming(false));
    const codec = this.imports.type("Codec");
    const { signature, values, types } = new Locals(template, generic, this.#identifiers);
    const head = name + signature.generics;

    const made = new Set<Declaration>();
    const naming = this.#naming(false, signature, values, made);
    const statements: Code[] = [];
    for (const [local, layout] of [...locals, [template, body] as const]) {
      const annotation = `${codec}<${types.get(local) ?? head}>`;
      statements.push([`const ${values.get(local)}: ${annotation} = `, this.#bound(layout, naming), ";"]);
      made.add(local);
    }
    statements.push(`return ${values.get(template)};`);

    const { unions: parameters, generics } = signature;
    const spelling = new Spelling(this, { parameters, generics, locals: types, isCycle: true });
    const definition = (alias: string, layout: Layout) => definitionOf(alias, layout, spelling.whole(layout));
    return {
      value: functionOf(`function ${name}${signature.text(codec)}: ${codec}<${head}>`, statements),
      type: definition(head, body),
      helpers: Array.from(locals, ([local, layout]) => definition(types.get(local) as string, layout)),
    };
  }

  #bound(body: Layout, naming: Naming): Code {
    const define = naming.isInferred ? this.preamble.defineInferred() : this.preamble.define();
    return [`${define}(() => `, expressionOf(body, naming, true), ")"];
  }

  #annotation(types: readonly Code[]): string {
    return `: ${render(instance(this.imports.type("Codec"), types))}`;
  }

  #inferred(declaration: Declaration, signature?: Signature): Code {
    const name = this.#nameOf(declaration);
    this.#typeNames.set(declaration, { value: name, isInferred: true });
    const head = name + (signature?.generics ?? "");
    const codec = signature ? `${this.imports.global("ReturnType")}<typeof ${head}>` : `typeof ${head}`;
    return `type ${head} = ${this.imports.type("Infer")}<${codec}>;`;
  }

  /** `values` names the codecs that the function at hand makes, its own among them, and `made` has those that it has. */
  #naming(
    isInferred: boolean,
    signature?: Signature,
    values?: ReadonlyMap<Declaration, string>,
    made?: ReadonlySet<Declaration>,
  ): Naming {
    return {
      isInferred,
      library: (name) => this.preamble.combinator(name),
      override: (key) => this.imports.override(this.overrides[key], key),
      parameter: (name) => signature?.values.get(name) ?? name,
      declared: (declaration, isCalled) =>
        (!isCalled && values?.get(declaration)) || this.#nameOf(declaration),
      isAhead: (declaration, isCalled) =>
        !isCalled && declaration.isOpen ? !made?.has(declaration) : !this.#defined.has(declaration),
    };
  }
}

function functionOf(head: string, statements: readonly Code[]): string {
  return [`${head} {`, ...statements.map((statement) => render(statement, "  ")), "}"].join("\n");
}
