import type { Declaration } from "../layout/declaration.js";
import type { Layout, Literal } from "../layout/layout.js";
import { applied, braces, brackets, type Code, propertyKey, stringLiteral } from "./code.js";

/** What the things that a layout refers to are called where it is printed. */
export interface Naming {
  library(name: string): string;
  override(key: string): string;
  parameter(name: string): string;
  declared(declaration: Declaration, isCalled: boolean): string;
  /** Whether a declaration is yet to be defined at this point, so that only `lazy` can refer to it. */
  isAhead(declaration: Declaration, isCalled: boolean): boolean;
  /** Whether the types are taken from the codec, which must then hold the doc comments of its fields. */
  readonly isInferred: boolean;
}

/** The expression that builds a layout's codec. With `isTall`, its outermost fields or variants each get a line. */
export function expressionOf(layout: Layout, naming: Naming, isTall = false): Code {
  const hugged = huggedIn(layout);
  const args = layout.args?.map((arg, index) => expressionOf(arg, naming, isTall && index === hugged));
  const called = (name: string) => (args ? applied(name, args, hugged) : name);
  switch (layout.kind) {
    case "library":
      return called(naming.library(layout.name));
    case "override":
      return called(naming.override(layout.key));
    case "parameter":
      return naming.parameter(layout.name);
    case "literal":
      return literalOf(layout.value);
    case "declared": {
      const reference = called(naming.declared(layout.declaration, Boolean(args)));
      return naming.isAhead(layout.declaration, Boolean(args))
        ? [naming.library("lazy"), "(() => ", reference, ")"]
        : reference;
    }
    case "list":
      return brackets(layout.labels.map(({ name, docs }) => ({ code: stringLiteral(name), docs })));
    case "record":
      return braces(
        layout.labels.map(({ name, docs }, index) => ({
          code: [`${propertyKey(name)}: `, args?.[index] ?? ""],
          docs: naming.isInferred ? docs : undefined,
        })),
        ",",
        isTall,
      );
    case "unordered":
    case "gap":
      return args ?? "";
  }
}

/** The argument that takes the line breaks of a call: its fields or variants, or the call that has them. */
function huggedIn({ kind, args = [], ...rest }: Layout): number | undefined {
  if (kind !== "library" || !("name" in rest)) return undefined;
  if (["struct", "countedStruct", "enumeration", "unitEnum", "magic"].includes(rest.name)) return 1;
  return args.length === 1 && args[0].args ? 0 : undefined;
}

function literalOf(value: Literal): Code {
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value !== "object") return typeof value === "bigint" ? `${value}n` : String(value);
  return `[${Array.from(value, (byte) => `0x${byte.toString(16).padStart(2, "0")}`).join(", ")}]`;
}
