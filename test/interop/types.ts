// The harness's descriptions of types and values, as ours.
import * as core from "@bytetrail/core";

const {
  array,
  byteArray,
  enumeration,
  lazy,
  map,
  ok,
  option,
  refine,
  set,
  sized,
  struct,
  transform,
  tuple,
  u32,
  vec,
  versioned,
} = core;

const list = struct("list", { next: option(lazy(() => list)) });

const NAMED = {
  user: struct("user", { id: u32, username: core.string, active: core.bool, preferences: option(core.u16) }),
  list,
  meters: transform(u32, { from: (meters) => ok({ meters }), into: ({ meters }) => meters }),
  nonzero: refine(u32, (value) => value !== 0, "zero"),
};

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** With `plain`, maps and sets are read as the lists that they are on the wire. */
export function codecOf(type, plain = false) {
  if (typeof type === "string") return NAMED[type] ?? core[type];
  const of = (inner) => codecOf(inner, plain);
  const [[kind, argument]] = Object.entries(type);
  return {
    option: () => option(of(argument)),
    vec: () => vec(of(argument)),
    byteArray: () => byteArray(argument),
    array: () => array(of(argument[0]), argument[1]),
    tuple: () => tuple(...argument.map(of)),
    set: () => (plain ? vec : set)(of(argument)),
    map: () => (plain ? vec(tuple(...argument.map(of))) : map(...argument.map(of))),
    struct: () => struct("struct", mapValues(argument, of)),
    enum: () => enumeration("enum", mapValues(argument, of)),
    sized: () => sized(of(argument)),
    versioned: () => versioned("versioned", { 2: of(argument) }),
  }[kind]();
}

export function valueFrom(type, json) {
  if (typeof type === "string") {
    if (/^[ui](64|128)$/.test(type)) return BigInt(json);
    if (["usize", "f32", "f64"].includes(type)) return Number(json);
    if (type === "list") return { next: json > 1 ? valueFrom(type, json - 1) : null };
    return type === "bytes" ? Uint8Array.from(json) : type === "meters" ? { meters: json } : json;
  }
  const [[kind, argument]] = Object.entries(type);
  const each = (element) => json.map((item) => valueFrom(element, item));
  return {
    option: () => (json === null ? null : valueFrom(argument, json)),
    vec: () => each(argument),
    byteArray: () => Uint8Array.from(json),
    array: () => each(argument[0]),
    tuple: () => argument.map((element, index) => valueFrom(element, json[index])),
    set: () => new Set(each(argument)),
    map: () => new Map(each({ tuple: argument })),
    struct: () => mapValues(argument, (field, name) => valueFrom(field, json[name])),
    enum: () => ({ tag: json.tag, value: valueFrom(argument[json.tag], json.value) }),
    sized: () => valueFrom(argument, json),
    versioned: () => valueFrom(argument, json),
  }[kind]();
}
