import { addTo, cached } from "../collections.js";
import { type Package, packageOf } from "../layout/library.js";
import { braces, render, stringLiteral } from "./code.js";
import { type Identifiers, isIdentifier } from "./names.js";

/** Where an override is: `import { name } from "module"`. */
export interface OverrideImport {
  /** As the generated module is to spell it, so a relative one starts from there. */
  readonly module: string;
  readonly name: string;
}

const MODULES: Readonly<Record<Package, string>> = {
  core: "bytetrail",
  std: "bytetrail/std",
  miden: "bytetrail/miden",
};

interface Imported extends OverrideImport {
  readonly local: string;
  readonly isType: boolean;
}

/** The imports of a module. Each is made when first used, under another name if a Rust type has its own. */
export class Imports {
  readonly #imported = new Map<string, Imported>();
  readonly #globals = new Map<string, string>();

  constructor(readonly identifiers: Identifiers) {}

  library(name: string): string {
    return this.#add({ module: MODULES[packageOf(name)], name }, false, name);
  }

  type(name: string, module: Package = "core"): string {
    return this.#add({ module: MODULES[module], name }, true, name);
  }

  override(source: OverrideImport, key: string): string {
    return this.#add(source, false, source.name === "default" ? key : source.name);
  }

  /** A global such as `Map`, which a Rust type of that name would hide. Nothing that is named later hides it. */
  global(name: string): string {
    const { identifiers } = this;
    return cached(this.#globals, name, () =>
      identifiers.has(name) ? `globalThis.${name}` : identifiers.claim(name),
    );
  }

  statements(): string[] {
    const byModule = new Map<string, Imported[]>(Object.values(MODULES).map((module) => [module, []]));
    for (const imported of this.#imported.values()) addTo(byModule, imported.module, imported);
    return [...byModule].flatMap(([module, imports]) => {
      const specifiers = imports.sort(byName).map((imported) => ({ code: specifier(imported) }));
      return specifiers.length > 0
        ? render(["import ", braces(specifiers), ` from ${stringLiteral(module)};`])
        : [];
    });
  }

  #add(source: OverrideImport, isType: boolean, wanted: string): string {
    const make = () => ({ ...source, isType, local: this.identifiers.claim(wanted) });
    return cached(this.#imported, JSON.stringify([source.module, source.name]), make).local;
  }
}

function specifier({ name, local, isType }: Imported): string {
  const outer = isIdentifier(name) ? name : stringLiteral(name);
  return (isType ? "type " : "") + (local === name ? name : `${outer} as ${local}`);
}

/** Without regard to case, with `u8` before `u16`, and the same in every locale. */
function byName(one: Imported, other: Imported): number {
  const key = ({ name }: Imported) =>
    `${name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(4, "0"))} ${name}`;
  return key(one) < key(other) ? -1 : 1;
}
