import { type Format, formats } from "@bytetrail/core";
import type { Crate } from "./cargo/crate.js";
import { memoryFiles } from "./cargo/files.js";
import { loneFile } from "./cargo/lone-file.js";
import { addTo, last } from "./collections.js";
import { attempt, Fault } from "./fault.js";
import { findInStd } from "./known/table.js";
import { Compiler, openArguments } from "./layout/compiler.js";
import type { Declaration } from "./layout/declaration.js";
import { turnOn } from "./names/missing.js";
import { type Definition, type Module, pathTo } from "./names/module.js";
import { inPrelude } from "./names/prelude.js";
import type { ItemTarget } from "./names/targets.js";
import { isRemote } from "./rules/adapters.js";
import { familiesOf } from "./rules/family.js";
import type { Alias, DataItem, Path, Type, Unreadable } from "./syntax/ast.js";
import { Cursor } from "./syntax/cursor.js";
import { tokenize } from "./syntax/lexer.js";
import { placeOf, SourceFile } from "./syntax/source.js";
import { parseType } from "./syntax/types.js";
import { pascalCase, quote } from "./text.js";
import { overrideRemedy } from "./types/overrides.js";
import { scopeOf, type Ty } from "./types/ty.js";

type TypeDefinition = Definition<DataItem | Alias | Unreadable>;

/** A type that is wanted, under the name that its refusal starts with. */
export interface Request {
  readonly name: string;
  readonly outcome: Declaration | Fault;
}

interface Settings {
  readonly format: Format;
  readonly overrides?: object | undefined;
  readonly features?: readonly string[] | undefined;
}

const TEXT_FILE = "input.rs";

/** Finds the types that the user means in the main crate, and declares them. */
export class Requests {
  readonly compiler: Compiler;
  #byName: Map<string, TypeDefinition[]> | undefined;

  constructor(source: string | Crate, { format, overrides = {}, features }: Settings) {
    if (typeof format?.name !== "string" || !Object.hasOwn(formats, format.name)) {
      throw new TypeError("the option format must be an exported format, such as borsh");
    }
    if (typeof source !== "string" && typeof source?.dependency !== "function") {
      throw new TypeError("the source must be Rust as a string, or a crate from openCrate or readCrate");
    }
    const crate =
      typeof source === "string"
        ? { ...loneFile(memoryFiles({ [TEXT_FILE]: source }), TEXT_FILE, { features }), name: "crate" }
        : source;
    this.compiler = new Compiler(crate, format, Object.keys(overrides));
  }

  /** The modules whose types are wanted: all, or those in the one file that was named. */
  get modules(): Module[] {
    const { main } = this.compiler.resolver;
    const { focus } = main.crate;
    return main
      .modules()
      .filter(({ contents }) => focus === undefined || contents.location?.files[0] === focus);
  }

  /** Every type that has the format's derive or impl. */
  all(): Request[] {
    const { implementations, format } = this.compiler;
    const isWanted = (definition: TypeDefinition) =>
      definition.item.name !== "" &&
      familiesOf(format).some((family) => implementations.has(definition, family)) &&
      attempt(() => isRemote({ definition: definition as Definition<DataItem> })) !== true;
    return this.modules
      .flatMap(({ contents }) => contents.ofKind("struct", "enum", "unreadable"))
      .filter(isWanted)
      .map((definition) => ({
        name: definition.item.name,
        outcome: attempt(() => this.#ofItem(definition)),
      }));
  }

  /** The type that `text` spells, in which a name may be that of an item in any module. */
  named(text: string): Request {
    const file = new SourceFile(undefined, text);
    const outcome = attempt(() => {
      const type = this.#qualified(new Cursor(tokenize(file), { file, offset: 0 }).whole(parseType));
      const { resolver, lowering } = this.compiler;
      const { root } = resolver.main;
      const target =
        type.kind === "path" &&
        type.args.length === 0 &&
        attempt(() =>
          resolver.follow(resolver.resolve(root, type.path, "type"), "type", type.span, () => true),
        );
      if (target && !(target instanceof Fault) && target.kind === "item" && target.members.length === 0)
        return this.#ofItem(target.definition);
      const ty = lowering.lower(type, scopeOf(root));
      if (ty.kind === "item" && ty.args.length === 0) return this.compiler.declareWhole(ty);
      return this.#alias(pascalCase(text.replace(/\w+\s*::/g, "").replace("<", " Of ")) || "Unit", ty);
    });
    return { name: text, outcome };
  }

  #ofItem(definition: ItemTarget["definition"]): Declaration {
    const { item } = definition;
    const args = "parameters" in item ? openArguments(item, item.span) : [];
    const ty = this.compiler.lowering.ofItem(definition, args, item.span);
    const isOwn = ty.kind === "item" && ty.definition === definition;
    const declaration = isOwn ? this.compiler.declareWhole(ty) : this.#alias(item.name, ty, definition);
    if (!isOwn && args.length > 0) declaration.template = declaration;
    return declaration;
  }

  /** A name for an account or an event has its discriminator too. */
  #alias(name: string, ty: Ty, definition?: Declaration["definition"]): Declaration {
    const whole = ty.kind === "item" ? this.compiler.declareWhole(ty) : undefined;
    return whole?.role === "whole" ? whole : this.compiler.declareAlias(name, ty, definition);
  }

  /** `type`, with each of its paths made whole. */
  #qualified(type: Type): Type {
    const qualified = (inner: Type) => this.#qualified(inner);
    if (type.kind === "path") return { ...type, path: this.#find(type.path), args: type.args.map(qualified) };
    if (type.kind === "tuple") return { ...type, elements: type.elements.map(qualified) };
    return "element" in type ? { ...type, element: qualified(type.element) } : type;
  }

  /** A path means the one type whose own path ends so. Where there are several or none, it starts at the root. */
  #find(path: Path): Path {
    const { resolver } = this.compiler;
    const { main } = resolver;
    const written =
      path.names.length > 1 && path.names[0] === main.name ? ["crate", ...path.names.slice(1)] : path.names;
    const name = last(written);
    const pathOf = (definition: TypeDefinition) => ["crate", ...pathTo(definition).slice(1)];
    const fitting = (this.#types().get(name) ?? []).filter((type) =>
      `::${pathOf(type).join("::")}`.endsWith(`::${written.join("::")}`),
    );
    const inFocus = fitting.filter(({ module }) => module.contents.location?.files[0] === main.crate.focus);
    const paths = [
      ...new Set((inFocus.length > 0 ? inFocus : fitting).map((type) => pathOf(type).join("::"))),
    ];
    if (paths.length === 1 && !inPrelude(name)) return { ...path, names: paths[0].split("::") };

    const fromRoot = attempt(() => resolver.resolve(main.root, { ...path, names: written }, "type"));
    if (!(fromRoot instanceof Fault) || (/^[A-Z\d_]{2,}$/.test(name) && paths.length === 0))
      return { ...path, names: written };
    if (paths.length > 1)
      throw new Fault(
        undefined,
        `${paths.length} types are called ${quote(name)}`,
        `name one of ${paths.join(", ")}`,
      );
    const standard = written.length === 1 && findInStd(name);
    if (standard) return { ...path, names: standard };
    throw this.#noSuchType(name, fromRoot);
  }

  #noSuchType(name: string, fault: Fault): Fault {
    const modules = this.compiler.resolver.main.modules(({ contents }) => [
      ...contents.children,
      ...contents.dormantChildren,
    ]);
    for (const { contents, ancestry } of modules) {
      const found = [...contents.dormant, ...contents.definitions].find(
        ({ item }) => "name" in item && item.name === name,
      );
      const cause = [found, ...ancestry.map(({ declaration }) => declaration)].find(
        (definition) => definition?.off,
      );
      if (found && cause)
        return new Fault(found.item.span, `${quote(name)} is left out by a feature`, turnOn(cause));
    }
    return placeOf(fault.span) ? fault.withRemedy(overrideRemedy(name)) : fault;
  }

  #types(): Map<string, TypeDefinition[]> {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const { contents } of this.compiler.resolver.main.modules()) {
        for (const type of contents.ofKind("struct", "enum", "alias", "unreadable"))
          addTo(this.#byName, type.item.name, type);
      }
    }
    return this.#byName;
  }
}
