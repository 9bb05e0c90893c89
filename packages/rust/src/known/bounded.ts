import { Fault } from "../fault.js";
import { call, type Layout, literal, unordered, vecOf } from "../layout/layout.js";
import type { Known, Usage } from "../types/known.js";
import type { Ty } from "../types/ty.js";
import { within } from "./crates.js";
import { SERDE, SERDE_BORSH, type } from "./known.js";
import { listedMap, listedSet, sequence, text } from "./std.js";

// Collections with a capacity in their type. Before const generics that was an array, or one of typenum's types.

const SMALL = Array.from({ length: 1025 }, (_, number) => number);
const ROUND = [...Array.from({ length: 21 }, (_, bit) => 2 ** (bit + 11)), 1e4, 1e5, 1e6];
const TYPENUM = type(
  /^(heapless::consts|(generic_array::)?typenum)::/,
  [...SMALL, ...ROUND].map((number) => `U${number}`).join(" "),
  [],
  undefined,
);

/** The capacity is the argument at `index`, or the one that is a type of typenum. */
function upTo(index: number, layout: (usage: Usage) => Layout): Known["layout"] {
  return (usage) => {
    const named = usage.ty.args.findLast((arg) => arg.kind === "known" && arg.known === TYPENUM);
    const capacity = named?.kind === "known" ? literal(Number(named.name.slice(1))) : usage.number(index);
    const collection = layout(usage);
    if (collection.kind !== "unordered") return call("bounded", capacity, collection);
    return unordered(call("bounded", capacity, ...(collection.args ?? [])));
  };
}

/** The element and the length of the array that is a type's one argument. */
function arrayIn({ args: [array] }: Ty): readonly Ty[] {
  if (array.kind === "array") return array.args;
  throw array.kind === "refused" ? array.fault : new Fault(array.span, "expected an array as the argument");
}

/** `SmallVec<[T; N]>`, or `SmallVec<T, N>` from its second version on. */
function backedByArray(usage: Usage): Layout {
  return usage.ty.args.length > 1 ? sequence(usage) : vecOf(usage.layoutOf(arrayIn(usage.ty)[0]));
}

/** `ArrayVec<T, N>`, or `ArrayVec<[T; N]>` before 0.6. */
function arrayVec(usage: Usage): Layout {
  const capacity = usage.ty.args.length > 1 ? usage.number(1) : usage.layoutOf(arrayIn(usage.ty)[1]);
  return call("bounded", capacity, backedByArray(usage));
}

/** `ArrayString<N>`, or `ArrayString<[u8; N]>` before 0.6. */
function arrayString({ ty, number, layoutOf }: Usage): Layout {
  return call("bounded", ty.args[0].kind === "array" ? layoutOf(arrayIn(ty)[1]) : number(0), text());
}

export const BOUNDED: readonly Known[] = [
  TYPENUM,
  type(within("heapless"), "Vec Deque <T, N>", SERDE, upTo(1, sequence)),
  type(within("heapless"), "String <N>", SERDE, upTo(0, text)),
  type(within("heapless"), "LinearMap FnvIndexMap <K, V, N>", SERDE, upTo(2, listedMap)),
  type(within("heapless"), "IndexMap <K, V, S, N>", SERDE, upTo(3, listedMap)),
  type(within("heapless"), "FnvIndexSet <T, N>", SERDE, upTo(1, listedSet)),
  type(within("heapless"), "IndexSet <T, S, N>", SERDE, upTo(2, listedSet)),
  type(within("arrayvec"), "ArrayVec <T>", SERDE_BORSH, arrayVec),
  type(within("arrayvec"), "ArrayString <N>", SERDE_BORSH, arrayString),
  type(within("smallvec"), "SmallVec <A>", ["serde", "bincode"], backedByArray),
  type(within("tinyvec"), "TinyVec <A>", SERDE, backedByArray),
];
