import { words } from "../text.js";
import { codec, isLibrary, type Layout, tupleOf } from "./layout.js";

/** What a layout comes to when its grouping is left out. A layout that is still whole is one too. */
export type Piece =
  | { readonly piece: "layout"; readonly layout: Layout }
  /** An integer or a float, with its `size` if it always has one. */
  | {
      readonly piece: "number";
      readonly name: string;
      readonly size: number | undefined;
      readonly value?: number;
    }
  /** Bytes that may be anything, or one byte that is `value`. */
  | { readonly piece: "bytes"; readonly size: number; readonly value?: number }
  /** Elements whose count came before: `extra` more than that says, if it is known. */
  | { readonly piece: "list"; readonly element: Layout; readonly extra: number | undefined }
  /** One of several, by a tag that came before, or with `isUntagged`, by something that is not known. */
  | { readonly piece: "cases"; readonly cases: readonly Case[]; readonly isUntagged?: boolean }
  | { readonly piece: "unknown" };

export interface Case {
  readonly name: string;
  readonly tag?: bigint | undefined;
  readonly layout: Layout;
}

const UNKNOWN: Piece = { piece: "unknown" };
const FIXED_WIDTH = /^(winter|borsh|bcs|bincode1)/;

/** These have the bytes of their last argument. */
const WRAPPERS = words("bounded nonZero struct countedStruct");

/** The next level of pieces that a layout has in a format. */
export function piecesOf(layout: Layout, format: string): Piece[] {
  const { args = [] } = layout;
  const whole = (...layouts: Layout[]): Piece[] => layouts.map((each) => ({ piece: "layout", layout: each }));
  switch (layout.kind) {
    case "declared":
      return layout.declaration.failure ? [UNKNOWN] : whole(layout.declaration.layout);
    case "unordered":
    case "record":
      return whole(...args);
    case "gap":
      if (layout.form === "unknown") return [UNKNOWN];
      if (layout.form === "repeated") return [{ piece: "list", element: args[0], extra: undefined }];
      return [
        {
          piece: "cases",
          isUntagged: layout.form === "alternatives",
          cases: args.map((each, index) => ({ ...layout.labels[index], layout: each })),
        },
      ];
    case "library":
      break;
    default:
      return [UNKNOWN];
  }

  const [first, second] = args;
  const { name } = layout;
  if (WRAPPERS.includes(name)) return whole(args[args.length - 1]);
  const element = elementOf(layout);
  if (element) return [ownNumber("length", format), { piece: "list", element, extra: 0 }];
  switch (name) {
    case "unit":
    case "tuple":
      return whole(...args);
    case "constant": {
      const [number] = piecesOf(second, format);
      return [
        number.piece === "number" && first.kind === "literal"
          ? { ...number, value: Number(first.value) }
          : number,
      ];
    }
    case "byteArray":
      return first.kind === "literal"
        ? [{ piece: "bytes" as const, size: Number(first.value) }].filter(({ size }) => size > 0)
        : [UNKNOWN];
    case "array": {
      if (second.kind !== "literal") return [UNKNOWN];
      const rest: Layout = { ...layout, args: [first, { kind: "literal", value: Number(second.value) - 1 }] };
      return Number(second.value) > 0 ? whole(first, rest) : [];
    }
    case "magic":
      return [
        ...Array.from(
          (first as { value: Uint8Array }).value,
          (value): Piece => ({ piece: "bytes", size: 1, value }),
        ),
        ...whole(second),
      ];
    case "prefixed": {
      const isLessOne = isLibrary(first, "lessOne");
      const inner = elementOf(isLibrary(second, "bounded") ? (second.args as Layout[])[1] : second);
      return inner
        ? [
            ...whole(isLessOne ? (first.args as Layout[])[0] : first),
            { piece: "list", element: inner, extra: Number(isLessOne) },
          ]
        : [UNKNOWN];
    }
    case "countedBy":
      return [{ piece: "list", element: second ?? codec("u8"), extra: 0 }];
    case "option":
      return [
        numberOf("u8", format),
        {
          piece: "cases",
          cases: [
            { name: "None", tag: 0n, layout: codec("unit") },
            { name: "Some", tag: 1n, layout: first },
          ],
        },
      ];
    case "enumeration":
    case "unitEnum": {
      const { tag, cases } = casesOf(layout);
      return [...(tag ? whole(tag) : [ownNumber("tag", format)]), { piece: "cases", cases }];
    }
    case "littleEndian":
    case "bigEndian":
      return first.kind === "library" ? [fixedNumber(first.name, name === "bigEndian")] : [UNKNOWN];
    default:
      return /^(bool|[ui]size|[uif]\d+)$/.test(name) ? [numberOf(name, format)] : [UNKNOWN];
  }
}

/** The variants of an `enumeration` or a `unitEnum`, and the codec of its tag if that is not the format's own. */
export function casesOf({ args = [] }: Layout): {
  tag: Layout | undefined;
  cases: (Case & { tag: bigint })[];
} {
  const [, variants, options] = args;
  const entry = (record: Layout | undefined, name: string) =>
    record?.kind === "record"
      ? record.args?.[record.labels.findIndex((label) => label.name === name)]
      : undefined;
  let tag = -1n;
  const cases = ("labels" in variants ? variants.labels : []).map(({ name }) => {
    const pinned = entry(entry(options, "tags"), name);
    tag = pinned?.kind === "literal" ? BigInt(pinned.value as number | bigint) : tag + 1n;
    return { name, tag, layout: entry(variants, name) ?? codec("unit") };
  });
  return { tag: entry(options, "tag"), cases };
}

/** The element of a collection that has the format's own length. */
function elementOf(layout: Layout): Layout | undefined {
  const { args = [] } = layout;
  if (isLibrary(layout, "bytes", "string", "exactBytes")) return codec("u8");
  if (isLibrary(layout, "map")) return tupleOf(args.slice(0, 2));
  return isLibrary(layout, "vec", "set") ? args[0] : undefined;
}

function ownNumber(role: "length" | "tag", format: string): Piece {
  if (format === "bcs") return { piece: "number", name: "uleb128", size: undefined };
  if (role === "tag") return numberOf(format === "winter" || format === "borsh" ? "u8" : "u32", format);
  return numberOf(format === "borsh" ? "u32" : "usize", format);
}

function numberOf(written: string, format: string): Piece {
  const name = written === "bool" ? "u8" : format === "winter" ? written : written.replace("size", "64");
  const size = Number(name.slice(1)) / 8;
  const hasSize = size === 1 || name[0] === "f" || (size > 0 && FIXED_WIDTH.test(format));
  return hasSize ? fixedNumber(name, format.endsWith("-be")) : { piece: "number", name, size: undefined };
}

/** At a fixed width, a sign changes no byte. */
function fixedNumber(name: string, isBigEndian: boolean): Piece {
  const size = Number(name.slice(1)) / 8;
  return { piece: "number", name: name.replace("i", "u") + (isBigEndian && size > 1 ? "be" : ""), size };
}
