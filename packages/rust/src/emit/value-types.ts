import type { Declaration } from "../layout/declaration.js";
import { codec, declarationsIn, fields, isLibrary, type Layout } from "../layout/layout.js";
import { pascalCase, words } from "../text.js";
import { braces, brackets, type Code, flat, LINE_WIDTH, propertyKey, stringLiteral } from "./code.js";
import type { Functions } from "./functions.js";
import type { Imports, OverrideImport } from "./imports.js";
import type { Preamble } from "./preamble.js";
import { aliasOf, arrayOf, instance, joined, type Union, variantOf } from "./type-code.js";

/** How other types refer to those of a declaration. */
export interface TypeNames {
  readonly value: string;
  /** The type of what its codec writes, if that takes more than its values. */
  readonly input?: string | undefined;
  /** Whether `value` has a last parameter, for the buffer behind its bytes. */
  readonly isBacked?: boolean;
  /** Whether its types are taken from its codec, in place of being spelled out. */
  readonly isInferred?: boolean;
}

/** The module in which a type is spelled out. */
export interface Surroundings {
  readonly imports: Imports;
  readonly preamble: Preamble;
  readonly functions: Functions;
  readonly overrides: Readonly<Record<string, OverrideImport>>;
  typeNamesOf(declaration: Declaration): TypeNames;
}

/** The definition in which a type is spelled out. */
export interface Scope {
  /** The type that each parameter stands for. */
  readonly parameters?: ReadonlyMap<string, Union>;
  /** The `<T>` of the generic type that is being defined. */
  readonly generics?: string;
  /** The types of the codecs that its function makes for itself. */
  readonly locals?: ReadonlyMap<Declaration, string>;
  readonly isCycle?: boolean;
  /** Gives the type of the buffer behind bytes that are decoded. Without it, they may lie in any. */
  readonly backing?: (() => string) | undefined;
}

export type Labelled = Layout & { kind: "record" | "list" };

const SCALARS = new Map(
  Object.entries({
    number: "u8 u16 u32 usize i8 i16 i32 isize f32 f64 compactU16",
    bigint: "u64 u128 u256 i64 i128 i256",
    boolean: "bool",
    null: "unit",
    string: `string char uuid compactUuid pubkey base58
      ipAddr ipv4Addr ipv6Addr socketAddr socketAddrV4 socketAddrV6`,
  }).flatMap(([type, codecs]) => words(codecs).map((codec) => [codec, type])),
);

/** These keep the values of one argument, and what it writes and decodes. */
const WRAPPED_ARGUMENT = new Map(Object.entries({ padded: 0, magic: 1, bounded: 1, prefixed: 1 }));

/** The layout that gives `layout` its types, past whatever only adds to its bytes. */
export function unwrapped(layout: Layout): Layout {
  const index = layout.kind === "library" ? WRAPPED_ARGUMENT.get(layout.name) : undefined;
  return index === undefined || !layout.args ? layout : unwrapped(layout.args[index]);
}

/** Spells out the values of codecs, as TypeScript would infer them but with their names. */
export class Spelling {
  constructor(
    readonly module: Surroundings,
    readonly scope: Scope,
  ) {}

  /** The members of the type of `layout`, where that is all of a definition. */
  whole(layout: Layout): Union {
    const inner = unwrapped(layout);
    return isLibrary(inner, "struct", "countedStruct")
      ? [this.#object(inner.args?.[1] as Labelled, true)]
      : this.#union(inner, true);
  }

  type(layout: Layout): Code {
    return joined(this.#union(layout, false));
  }

  /** The arguments of a generic function that are codecs, as the types of their values. */
  argumentsOf(template: Declaration, args: readonly Layout[] = []): Code[] {
    return this.#plain.#arguments(template, args, false).map(([, union]) => joined(union));
  }

  /** The type of a codec whose values are not spelled out: an override, or a declaration that `isInferred`. */
  opaque(layout: Layout): Code | undefined {
    const { imports, overrides } = this.module;
    const typeOf = (name: string, types: readonly Code[] | undefined) =>
      types ? instance(imports.global("ReturnType"), [instance(`typeof ${name}`, types)]) : `typeof ${name}`;
    if (layout.kind === "override") {
      const types = layout.args?.filter(({ kind }) => kind !== "literal").map((arg) => this.#plain.type(arg));
      return typeOf(imports.override(overrides[layout.key], layout.key), types);
    }
    if (layout.kind !== "declared") return undefined;
    const { value, isInferred } = this.module.typeNamesOf(layout.declaration);
    return isInferred
      ? typeOf(value, layout.args && this.argumentsOf(layout.declaration, layout.args))
      : undefined;
  }

  /** For the parts of which a codec does not pass on what they decode, such as the keys of a map. */
  get #plain(): Spelling {
    return this.scope.backing ? new Spelling(this.module, { ...this.scope, backing: undefined }) : this;
  }

  /** It `isOutermost` while no object lies around it. */
  #union(layout: Layout, isOutermost: boolean): Union {
    switch (layout.kind) {
      case "parameter":
        return this.scope.parameters?.get(layout.name) ?? [];
      case "declared":
        return this.#declared(layout, isOutermost);
      case "override":
        return [this.#valueOf(this.opaque(layout) as Code)];
      case "record":
        return [this.#object(layout, false)];
      case "library":
        return this.#combined(unwrapped(layout), isOutermost);
      default:
        return [];
    }
  }

  /** The codecs that pass on what their parts decode. */
  #combined(layout: Layout, isOutermost: boolean): Union {
    if (layout.kind !== "library") return this.#union(layout, isOutermost);
    const { imports } = this.module;
    const { name, args = [] } = layout;
    const [first, second] = args;
    const type = (inner: Layout) => joined(this.#union(inner, isOutermost));
    const key = () => joined(this.#plain.#union(first, isOutermost));
    switch (name) {
      case "bytes":
      case "byteArray":
      case "exactBytes":
        return [this.#bytes()];
      case "vec":
      case "array":
        return [arrayOf(this.#union(first, isOutermost))];
      case "countedBy":
        return [second ? arrayOf(this.#union(second, isOutermost)) : this.#bytes()];
      case "option":
        return [...this.#union(first, isOutermost), "null"];
      case "tuple":
        return [brackets(args.map((element) => ({ code: type(element) })))];
      case "map":
        return [instance(imports.global("Map"), [key(), type(second)])];
      case "set":
        return [instance(imports.global("Set"), [key()])];
      case "struct":
      case "countedStruct":
        return [this.#object(second as Labelled, false)];
      case "unitEnum":
        return (second as Labelled).labels.map((label) => stringLiteral(label.name));
      case "enumeration":
        return this.#variants(second as Labelled);
      case "result":
        return [variantOf("Ok", this.type(first)), variantOf("Err", this.type(second))];
      default:
        return this.#plain.#readyMade(name, args, isOutermost);
    }
  }

  /** The codecs that have one type, for what they read and what they write. */
  #readyMade(name: string, args: readonly Layout[], isOutermost: boolean): Union {
    const { imports } = this.module;
    const [first, second] = args;
    switch (name) {
      // In a cycle these two are written out: `type A = Bound<A>` is an error, and a `Range` is no `Record`.
      case "bound":
        if (!this.scope.isCycle) return [instance(imports.type("Bound", "std"), [this.type(first)])];
        return [
          variantOf("Unbounded", "null"),
          variantOf("Included", this.type(first)),
          variantOf("Excluded", this.type(first)),
        ];
      case "range":
        if (!this.scope.isCycle) return [instance(imports.type("Range", "std"), [this.type(first)])];
        return [["{ start: ", this.type(first), "; end: ", this.type(first), " }"]];
      case "duration":
        return [imports.type("Duration", "std")];
      case "systemTime":
        return [imports.type("SystemTime", "std")];
      case "versionedMessage":
      case "nearTransaction":
      case "nearReceipt":
        return this.#variants(first as Labelled);
      case "nearAccount":
        return [variantOf("V1", this.type(accountV1(first))), ...this.#variants(second as Labelled)];
      case "sparseMerklePath":
      case "mastForest":
      case "untrustedMastForest":
        return [imports.type(pascalCase(name), "miden")];
      case "assetId":
      case "unversionedAssetId":
        return [this.#ofParts("AssetId", first)];
      case "winterfellProof":
        return [this.#ofParts("WinterfellProof", first)];
      default: {
        // All that remain either are scalars, or keep the values of their last argument.
        const scalar = SCALARS.get(name);
        return scalar ? [scalar] : this.#union(args[args.length - 1], isOutermost);
      }
    }
  }

  #bytes(): Code {
    const { backing } = this.scope;
    return instance(this.module.imports.global("Uint8Array"), backing ? [backing()] : []);
  }

  #object({ labels, args = [] }: Labelled, isTall: boolean): Code {
    const members = labels.map(({ name, docs }, index) => ({
      docs,
      code: [`${propertyKey(name)}: `, this.type(args[index])],
    }));
    return braces(members, ";", isTall);
  }

  /** A type of `bytetrail/miden`, whose arguments are the values of its codec's parts in their order. */
  #ofParts(name: string, { args = [] }: Layout): Code {
    return instance(
      this.module.imports.type(name, "miden"),
      args.map((part) => this.type(part)),
    );
  }

  #variants({ labels, args = [] }: Labelled): Union {
    return labels.map(({ name, docs }, index) => variantOf(name, this.type(args[index]), docs));
  }

  #declared(layout: Layout & { kind: "declared" }, isOutermost: boolean): Union {
    const { declaration, args } = layout;
    const { locals, generics = "", isCycle, backing } = this.scope;
    const local = args ? undefined : locals?.get(declaration);
    if (local !== undefined) return [local];
    const { value, isBacked, isInferred } = this.module.typeNamesOf(declaration);
    if (isInferred && backing) return [this.#valueOf(this.opaque(layout) as Code)];
    const generic = declaration.template === declaration ? this.module.functions.of(declaration) : undefined;
    if (generic && !args) return [value + generics];

    const types = args ? this.#plain.#arguments(declaration, args, isOutermost) : [];
    // `type A = Page<A>` is an error, but `A` can be inside what `Page` comes to.
    if (generic && isCycle && isOutermost && !declarationsIn(generic.body).includes(declaration))
      return new Spelling(this.module, { parameters: new Map(types), isCycle }).whole(generic.body);
    const buffer = isBacked && backing ? [backing()] : [];
    return [instance(value, [...types.map(([, union]) => joined(union)), ...buffer])];
  }

  #arguments(template: Declaration, args: readonly Layout[], isOutermost: boolean): [string, Union][] {
    const parameters = this.module.functions.of(template)?.parameters ?? [];
    return parameters.flatMap(({ name, isConst }, index): [string, Union][] =>
      isConst ? [] : [[name, this.#union(args[index], isOutermost)]],
    );
  }

  #valueOf(opaque: Code): Code {
    const { imports, preamble } = this.module;
    const { backing, isCycle } = this.scope;
    if (isCycle) return instance(imports.type("Infer"), [opaque]);
    return instance(preamble.helper("ValueOf"), backing ? [opaque, backing()] : [opaque]);
  }
}

/** `type head = …;` for the values of `layout`, with a line for each variant unless they are few and bare. */
export function definitionOf(head: string, layout: Layout, union: Union): Code {
  const isLong = (flat(aliasOf(head, union))?.length ?? Infinity) > LINE_WIDTH - "export ".length;
  return aliasOf(head, union, isLibrary(unwrapped(layout), "enumeration") || (isLong && union.length > 2));
}

function accountV1(code_hash: Layout): Layout {
  return fields({ amount: codec("u128"), locked: codec("u128"), code_hash, storage_usage: codec("u64") });
}
