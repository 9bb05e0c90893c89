import { call, codec, isLibrary, type Layout, vecOf } from "../layout/layout.js";
import type { Adapting, Known } from "../types/known.js";
import { isKnown, type Ty } from "../types/ty.js";
import { within } from "./crates.js";
import { adapter, remarked } from "./known.js";
import { text } from "./std.js";

const SERDE_WITH = within("serde_with");
const UNITS = ["Seconds", "MilliSeconds", "MicroSeconds", "NanoSeconds"];
const CHRONO_UNITS = UNITS.map((unit) => `ts_${unit.toLowerCase()}`);

const unchanged = ({ field, layoutOf }: Adapting): Layout => layoutOf(field);

/** Bytes with their length before them, even where the type fixes it. */
function withLength(adapting: Adapting, field: Ty = adapting.field): Layout | undefined {
  const [element, length] = field.args;
  if (isKnown(field, "Box", "Cow")) return withLength(adapting, element);
  if (isKnown(field, "Option")) {
    const some = withLength(adapting, element);
    return some && call("option", some);
  }
  if (isKnown(field, "Bytes", "ByteBuf", "ByteArray")) return adapting.layoutOf(field);
  if (!isKnown(element, "u8")) return undefined;
  if (field.kind === "array") return call("exactBytes", adapting.layoutOf(length));
  const layout = adapting.layoutOf(field);
  return isLibrary(layout, "bytes") ? layout : undefined;
}

function integer(pattern: RegExp, wrap: (integer: Layout) => Layout): Known["adapter"] {
  return ({ field, layoutOf }) => {
    const layout = layoutOf(field);
    return layout.kind === "library" && pattern.test(layout.name) ? wrap(layout) : undefined;
  };
}

function shortVec({ field, layoutOf }: Adapting): Layout | undefined {
  if (!isKnown(field, "Vec", "slice")) return undefined;
  return call("prefixed", codec("compactU16"), vecOf(layoutOf(field.args[0])));
}

/** `DurationSeconds<u64>` and its like write their first argument, which has a default. */
function counted(fallback: Layout): Known["adapter"] {
  return ({ ty, type }) => (ty.args.length > 0 ? type(0) : fallback);
}

/** None of our formats is human-readable. */
function ifHumanReadable({ ty, field, adapt, layoutOf }: Adapting): Layout {
  return ty.args.length > 1 ? adapt(ty.args[1], field) : layoutOf(field);
}

export const ADAPTERS: readonly Known[] = [
  adapter(/^$/, "serde_bytes", withLength),
  adapter(within("serde_big_array"), "BigArray", unchanged),
  adapter(/^$/, "serde_arrays", unchanged),
  adapter(
    /^postcard::fixint::$/,
    "le",
    integer(/^[ui]\d+$/, (layout) => call("littleEndian", layout)),
  ),
  adapter(
    /^postcard::fixint::$/,
    "be",
    integer(/^[ui]\d+$/, (layout) => call("bigEndian", layout)),
  ),
  adapter(/^$|^solana_\w+::$/, "solana_short_vec short_vec", shortVec),
  adapter(
    /^$|^solana_\w+::$/,
    "solana_serde_varint serde_varint",
    integer(/^u(16|32|64)$/, (layout) => call("varint", layout)),
  ),
  adapter(/^uuid::(serde|adapter)::$/, "compact", () => codec("compactUuid")),
  ...remarked(
    adapter(/^chrono::(.*::)?serde::$/, CHRONO_UNITS.join(" "), () => codec("i64")),
    adapter(/^chrono::(.*::)?serde::$/, CHRONO_UNITS.map((name) => `${name}_option`).join(" "), () =>
      call("option", codec("i64")),
    ),
  ),
  adapter(/^$/, "hex", text),
  adapter(/^hex::$/, "serde", text),

  adapter(SERDE_WITH, "As <T>", ({ ty, field, adapt }) => adapt(ty.args[0], field)),
  adapter(SERDE_WITH, "Same", unchanged),
  adapter(SERDE_WITH, "IfIsHumanReadable <H>", ifHumanReadable),
  adapter(SERDE_WITH, "Bytes", withLength),
  ...remarked(
    adapter(SERDE_WITH, "DisplayFromStr NoneAsEmptyString StringWithSeparator Hex Base64", text),
    adapter(SERDE_WITH, "FromInto TryFromInto FromIntoRef TryFromIntoRef <T>", ({ type }) => type(0)),
    adapter(SERDE_WITH, UNITS.map((unit) => `Duration${unit}`).join(" "), counted(codec("u64"))),
    adapter(SERDE_WITH, UNITS.map((unit) => `Timestamp${unit}`).join(" "), counted(codec("i64"))),
  ),
];
