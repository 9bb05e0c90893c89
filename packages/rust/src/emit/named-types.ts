import { cached } from "../collections.js";
import { isLibrary, type Layout, partsOf } from "../layout/layout.js";
import type { Code } from "./code.js";
import { InputSpelling } from "./input-types.js";
import type { Signature } from "./signature.js";
import { aliasOf, instance } from "./type-code.js";
import { definitionOf, Spelling, type Surroundings, type TypeNames, unwrapped } from "./value-types.js";

/** The types of a declaration that is in no cycle. */
export interface Types {
  readonly names: TypeNames;
  /** The arguments of its `Codec`. */
  readonly ofCodec: readonly Code[];
  /** The definition of its values. */
  readonly value: Code;
  /** That of what it writes, which is not exported. */
  readonly input?: Code;
}

/**
 * Names the three types of a codec. `Order` is its values, `OrderInput` is what it writes, and
 * `Order<ArrayBuffer>` is what it decodes, as `Uint8Array<ArrayBuffer>` is for bytes.
 */
export class NamedTypes {
  readonly #identifiers = new Map<string, string>();

  constructor(readonly module: Surroundings) {}

  /** The types of `body`, whose values are to be called `name`. */
  of(name: string, body: Layout, signature?: Signature): Types {
    const generics = [...(signature?.types.values() ?? [])];
    const parameters = signature?.unions;
    let isBacked = false;
    const backing = () => {
      isBacked = true;
      return this.#claim("Backing");
    };
    const union = new Spelling(this.module, { parameters, backing }).whole(body);
    const own = instance(name, generics);
    const written = new InputSpelling(new Spelling(this.module, { parameters })).whole(body, own);
    const names = { value: name, isBacked, input: written && this.#claim(`${name}Input`) };

    return {
      names,
      ofCodec: this.#codecArguments(names, generics, body),
      value: definitionOf(this.#head(name, names, generics), body, union),
      input: written && aliasOf(names.input + (signature?.generics ?? ""), written),
    };
  }

  /** `name` with the parameters of the type that `names` has. */
  #head(name: string, { isBacked }: TypeNames, generics: readonly string[] = []): string {
    const any = isBacked && this.module.imports.global("ArrayBufferLike");
    const all = any ? [...generics, `${this.#claim("Backing")} extends ${any} = ${any}`] : generics;
    return all.length > 0 ? `${name}<${all.join(", ")}>` : name;
  }

  /** `type name = Other;`, for the type that `names` has. */
  synonym(name: string, names: TypeNames): Code {
    const buffer = names.isBacked ? [this.#claim("Backing")] : [];
    return aliasOf(this.#head(name, names), [instance(names.value, buffer)]);
  }

  #codecArguments({ value, input, isBacked }: TypeNames, generics: readonly string[], body: Layout): Code[] {
    const own = instance(value, generics);
    const written = input === undefined ? own : instance(input, generics);
    if (isBacked)
      return [own, written, instance(value, [...generics, this.module.imports.global("ArrayBuffer")])];
    const inner = unwrapped(body);
    const isScalar = isLibrary(inner, "unitEnum") || (inner.kind === "library" && !inner.args);
    return input === undefined && isScalar ? [own] : [own, written];
  }

  #claim(wanted: string): string {
    return cached(this.#identifiers, wanted, () => this.module.imports.identifiers.claimType(wanted));
  }
}

/** Whether a layout calls an override, whose signature is the user's, so that only the call can tell its type. */
export function callsOverride(layout: Layout): boolean {
  return partsOf(layout).some(({ kind, args }) => kind === "override" && args);
}
