import { Fault } from "../fault.js";
import {
  call,
  codec,
  fields,
  inInsertionOrder,
  type Layout,
  literal,
  unordered,
  vecOf,
} from "../layout/layout.js";
import type { LibraryName } from "../layout/library.js";
import { quote, words } from "../text.js";
import type { Known, Usage } from "../types/known.js";
import { ALL, DERIVED, remarked, SERDE_BINCODE, SERDE_BORSH, type } from "./known.js";

/** Somewhere under one of these modules of the standard library, or in its prelude. */
const std = (modules: string) => new RegExp(`^std::(${words(modules).join("|")}|prelude)::`);
const PRIMITIVE = /^std::(primitive::)?$/;

// Crates that stand in for these on some targets write the same bytes.
const TIME = /^(std::time|web_time)::$/;
const ATOMIC = /^(std::sync::atomic|portable_atomic)::$/;

const UNSIGNED = words("u8 u16 u32 u64 u128 usize") as LibraryName[];
const SIGNED = words("i8 i16 i32 i64 i128 isize") as LibraryName[];
const capitalized = (name: string) => name[0].toUpperCase() + name.slice(1);

export const inner = (usage: Usage): Layout => usage.type(0);
export const sequence = (usage: Usage): Layout => vecOf(usage.type(0));
export const text = (): Layout => codec("string");
const sortedMap = (usage: Usage): Layout => call("map", usage.type(0), usage.type(1));
const sortedSet = (usage: Usage): Layout => call("set", usage.type(0));
export const listedMap = (usage: Usage): Layout => unordered(inInsertionOrder(sortedMap(usage)));
export const listedSet = (usage: Usage): Layout => unordered(inInsertionOrder(sortedSet(usage)));

// Borsh sorts these by key. The others write them as they are iterated, though BCS then sorts a map's bytes.
export const hashMap = (usage: Usage): Layout => (usage.family === "borsh" ? sortedMap : listedMap)(usage);
export const hashSet = (usage: Usage): Layout => (usage.family === "borsh" ? sortedSet : listedSet)(usage);

function notInBcs(name: LibraryName): Known["layout"] {
  return ({ format, ty }) => {
    if (format === "bcs")
      throw new Fault(ty.span, `bcs has no ${quote(name)}, so Rust cannot write it either`);
    return name === "char" ? codec(name) : unordered(codec(name));
  };
}

function bounds(name: string, field: string): Known["layout"] {
  return (usage) => unordered(call("struct", literal(name), fields({ [field]: usage.type(0) })));
}

/** The layout of a primitive type inside a known one. */
export function primitive(name: string, usage: Usage): Layout {
  const { layout } = STD.find(({ names }) => names.includes(name)) as Required<Known>;
  return layout(usage);
}

export const SLICE = type(PRIMITIVE, "slice <T>", ALL, sequence);

export const STD: readonly Known[] = [
  ...UNSIGNED.map((name) => type(PRIMITIVE, name, ALL, () => codec(name))),
  ...SIGNED.map((name) => type(PRIMITIVE, name, DERIVED, () => codec(name))),
  type(PRIMITIVE, "bool", ALL, () => codec("bool")),
  type(PRIMITIVE, "f32", DERIVED, notInBcs("f32")),
  type(PRIMITIVE, "f64", DERIVED, notInBcs("f64")),
  type(PRIMITIVE, "char", SERDE_BINCODE, notInBcs("char")),
  type(PRIMITIVE, "str", ALL, text),
  type(std("string"), "String", ALL, text),
  // Paths are ordered by their components, not by their characters.
  type(std("path"), "Path PathBuf", SERDE_BINCODE, () => unordered(text())),
  type(std("ffi"), "CStr CString", SERDE_BINCODE, () => codec("bytes")),

  type(std("option"), "Option <T>", ALL, (usage) => call("option", usage.type(0))),
  type(std("result"), "Result <T, E>", DERIVED, (usage) => call("result", usage.type(0), usage.type(1))),
  type(std("marker"), "PhantomData", DERIVED, () => codec("unit")),
  type(std("boxed"), "Box <T>", ALL, inner),
  type(std("rc"), "Rc <T>", ALL, inner),
  type(std("sync"), "Arc <T>", ALL, inner),
  type(std("borrow"), "Cow <T>", ALL, inner),
  type(std("cell"), "Cell RefCell <T>", DERIVED, inner),
  type(std("sync"), "Mutex RwLock <T>", SERDE_BINCODE, inner),
  type(std("num"), "Wrapping Saturating <T>", SERDE_BINCODE, inner),
  type(std("cmp"), "Reverse <T>", SERDE_BINCODE, (usage) => unordered(usage.type(0))),

  type(std("vec"), "Vec <T>", ALL, sequence),
  type(std("collections"), "VecDeque LinkedList BinaryHeap <T>", DERIVED, sequence),
  type(std("collections"), "BTreeMap <K, V>", ALL, sortedMap),
  type(std("collections"), "BTreeSet <T>", ALL, sortedSet),
  type(std("collections"), "HashMap <K, V>", DERIVED, hashMap),
  type(std("collections"), "HashSet <T>", DERIVED, hashSet),

  type(std("num"), "NonZero <T>", DERIVED, (usage) => call("nonZero", usage.type(0))),
  ...[...UNSIGNED, ...SIGNED].flatMap((name) => [
    type(std("num"), `NonZero${capitalized(name)}`, DERIVED, () => call("nonZero", codec(name))),
    type(ATOMIC, `Atomic${capitalized(name)}`, SERDE_BINCODE, () => codec(name)),
  ]),
  type(ATOMIC, "AtomicBool", SERDE_BINCODE, () => codec("bool")),

  type(TIME, "Duration", SERDE_BINCODE, () => codec("duration")),
  type(TIME, "SystemTime", SERDE_BINCODE, () => codec("systemTime")),
  ...(words("ipAddr ipv4Addr ipv6Addr socketAddr socketAddrV4 socketAddrV6") as LibraryName[]).map((name) =>
    type(std("net"), capitalized(name), DERIVED, () => codec(name)),
  ),

  ...remarked(
    type(std("ops"), "Range RangeInclusive <T>", DERIVED, (usage) => unordered(call("range", usage.type(0)))),
  ),
  type(std("ops"), "RangeFrom <T>", SERDE_BORSH, bounds("RangeFrom", "start")),
  type(std("ops"), "RangeTo <T>", SERDE_BORSH, bounds("RangeTo", "end")),
  type(std("ops"), "RangeToInclusive <T>", ["borsh"], bounds("RangeToInclusive", "end")),
  type(std("ops"), "RangeFull", ["borsh"], () => codec("unit")),
  type(std("ops collections"), "Bound <T>", SERDE_BINCODE, (usage) =>
    unordered(call("bound", usage.type(0))),
  ),
];
