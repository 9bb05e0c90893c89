import type { Declaration } from "../layout/declaration.js";
import { isLibrary, type Layout } from "../layout/layout.js";
import { words } from "../text.js";
import { braces, brackets, type Code, propertyKey, stringLiteral } from "./code.js";
import type { Imports } from "./imports.js";

/** What the types that a layout refers to are called where its own type is spelled out. */
export interface TypeNaming {
  readonly imports: Imports;
  parameter(name: string): Code;
  /** The type of a declaration. `isOutermost` if no object lies around it, where TypeScript allows no cycle. */
  declared(layout: Layout & { declaration: Declaration }, isOutermost: boolean): Code;
  override(layout: Layout & { key: string }): Code;
}

const SCALARS = new Map(
  Object.entries({
    number: "u8 u16 u32 usize i8 i16 i32 isize f32 f64 compactU16",
    bigint: "u64 u128 i64 i128",
    boolean: "bool",
    null: "unit",
    string:
      "string char uuid compactUuid pubkey base58 ipAddr ipv4Addr ipv6Addr socketAddr socketAddrV4 socketAddrV6",
  }).flatMap(([type, codecs]) => words(codecs).map((codec) => [codec, type])),
);

/** The type of a layout's values, for the codecs in a cycle, whose types TypeScript cannot infer. */
export function valueTypeOf(layout: Layout, naming: TypeNaming, isOutermost = true): Code {
  if (layout.kind === "parameter") return naming.parameter(layout.name);
  if (layout.kind === "declared") return naming.declared(layout, isOutermost);
  if (layout.kind === "override") return naming.override(layout);
  if (layout.kind === "record") return objectType(layout, naming, false);
  if (layout.kind !== "library") return "never";

  const { imports } = naming;
  const { name, args = [] } = layout;
  const inner = (index: number) => valueTypeOf(args[index], naming, isOutermost);
  switch (name) {
    case "bytes":
    case "byteArray":
    case "exactBytes":
      return imports.global("Uint8Array");
    case "vec":
    case "array":
      return isUnion(args[0]) ? ["(", inner(0), ")[]"] : [inner(0), "[]"];
    case "option":
      return [inner(0), " | null"];
    case "tuple":
      return brackets(args.map((_, index) => ({ code: inner(index) })));
    case "map":
      return [imports.global("Map"), "<", inner(0), ", ", inner(1), ">"];
    case "set":
      return [imports.global("Set"), "<", inner(0), ">"];
    case "struct":
      return objectType(args[1] as Labelled, naming, isOutermost);
    case "enumeration":
    case "unitEnum":
    case "result":
    case "bound":
      return alternativesOf(layout, naming).flatMap((type, index) => (index > 0 ? [" | ", type] : [type]));
    case "range":
      return [
        "{ start: ",
        valueTypeOf(args[0], naming, false),
        "; end: ",
        valueTypeOf(args[0], naming, false),
        " }",
      ];
    case "duration":
      return imports.type("Duration", "std");
    case "systemTime":
      return imports.type("SystemTime", "std");
    default:
      // All that remain either are scalars, or keep the values of their last argument.
      return SCALARS.get(name) ?? inner(args.length - 1);
  }
}

type Labelled = Layout & { kind: "record" | "list" };

function objectType({ labels, args = [] }: Labelled, naming: TypeNaming, isTall: boolean): Code {
  const members = labels.map(({ name, docs }, index) => ({
    docs,
    code: [`${propertyKey(name)}: `, valueTypeOf(args[index], naming, false)],
  }));
  return braces(members, ";", isTall);
}

/** The members of the union that is an enum's type. */
export function alternativesOf(layout: Layout, naming: TypeNaming): Code[] {
  const [first, second] = layout.args ?? [];
  const variant = (name: string, payload?: Layout): Code =>
    braces(
      [
        { code: `tag: ${stringLiteral(name)}` },
        { code: ["value: ", payload ? valueTypeOf(payload, naming, false) : "null"] },
      ],
      ";",
    );
  if (isLibrary(layout, "result")) return [variant("Ok", first), variant("Err", second)];
  if (isLibrary(layout, "bound"))
    return [variant("Unbounded"), variant("Included", first), variant("Excluded", first)];
  const { labels, args = [], kind } = second as Labelled;
  if (labels.length === 0) return ["never"];
  return labels.map(({ name }, index) =>
    kind === "list" ? stringLiteral(name) : variant(name, args[index]),
  );
}

function isUnion(layout: Layout): boolean {
  return isLibrary(layout, "option", "enumeration", "unitEnum", "result", "bound");
}
