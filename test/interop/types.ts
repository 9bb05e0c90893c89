// The harness's descriptions of types and values, as ours.
import * as core from "@bytetrail/core";
import * as std from "@bytetrail/std";
import { crc32c } from "./crc.js";
import { NAMED, NAMED_VALUES } from "./named.js";

const { array, byteArray, enumeration, map, option, set, struct, tuple, vec } = core;

const TYPED_ARRAYS = { f32: Float32Array, i64: BigInt64Array, u16: Uint16Array };

/** Those that change the bytes of one type, and leave its value as it is. */
const WRAPPERS = {
  sized: core.sized,
  versioned: (inner) => core.versioned("versioned", { 2: inner }),
  littleEndian: core.littleEndian,
  bigEndian: core.bigEndian,
  varint: core.varint,
  shortVec: (inner) => core.prefixed(core.compactU16, inner),
  cobs: core.cobs,
  crc32c: (inner) => core.checksummed(inner, core.littleEndian(core.u32), crc32c),
  nonZero: std.nonZero,
};

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** With `plain`, maps and sets are read as the lists that they are on the wire. */
export function codecOf(type, plain = false) {
  if (typeof type === "string") return NAMED[type] ?? core[type] ?? std[type];
  const of = (inner) => codecOf(inner, plain);
  const [[kind, argument]] = Object.entries(type);
  if (kind in WRAPPERS) return WRAPPERS[kind](of(argument));
  const setOf = (options) => (plain ? vec(of(argument)) : set(of(argument), options));
  const mapOf = (options) => (plain ? vec(tuple(...argument.map(of))) : map(...argument.map(of), options));
  return {
    option: () => option(of(argument)),
    vec: () => vec(of(argument)),
    byteArray: () => byteArray(argument),
    array: () => array(of(argument[0]), argument[1]),
    typedArray: () => core.typedArray(TYPED_ARRAYS[argument[0]], argument[1]),
    bounded: () => core.bounded(argument[0], of(argument[1])),
    tuple: () => tuple(...argument.map(of)),
    set: setOf,
    map: mapOf,
    indexSet: () => setOf({ order: "insertion" }),
    indexMap: () => mapOf({ order: "insertion" }),
    struct: () => struct("struct", mapValues(argument, of)),
    enum: () => enumeration("enum", mapValues(argument, of)),
    result: () => core.result(...argument.map(of)),
    range: () => std.range(of(argument)),
    bound: () => std.bound(of(argument)),
  }[kind]();
}

export function valueFrom(type, json) {
  if (typeof type === "string") {
    if (/^[ui](64|128|256)$/.test(type)) return BigInt(json);
    if (["usize", "isize", "f32", "f64"].includes(type)) return Number(json);
    return type in NAMED_VALUES ? NAMED_VALUES[type](json) : json;
  }
  const [[kind, argument]] = Object.entries(type);
  if (kind in WRAPPERS) return valueFrom(argument, json);
  const each = (element) => json.map((item) => valueFrom(element, item));
  const fields = (types) => mapValues(types, (field, name) => valueFrom(field, json[name]));
  const variant = (types) => ({ tag: json.tag, value: valueFrom(types[json.tag], json.value) });
  return {
    option: () => (json === null ? null : valueFrom(argument, json)),
    vec: () => each(argument),
    byteArray: () => Uint8Array.from(json),
    array: () => each(argument[0]),
    typedArray: () => TYPED_ARRAYS[argument[0]].from(each(argument[0])),
    bounded: () => valueFrom(argument[1], json),
    tuple: () => argument.map((element, index) => valueFrom(element, json[index])),
    set: () => new Set(each(argument)),
    map: () => new Map(each({ tuple: argument })),
    indexSet: () => new Set(each(argument)),
    indexMap: () => new Map(each({ tuple: argument })),
    struct: () => fields(argument),
    enum: () => variant(argument),
    result: () => variant({ Ok: argument[0], Err: argument[1] }),
    range: () => fields({ start: argument, end: argument }),
    bound: () => variant({ Unbounded: "unit", Included: argument, Excluded: argument }),
  }[kind]();
}
