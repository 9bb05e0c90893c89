// Random codec trees. Each is built from source text, so that a failure prints as code that can be pasted.
import fc from "fast-check";
import * as core from "../../src/index.js";
import { valuesOf } from "./values.js";

const { custom, err, ok, lazy, struct, option, inField } = core;

const scope = {
  ...core,
  /** A hand-written type around any codec. */
  boxed: (inner) =>
    custom("box", {
      read: (source) =>
        source
          .read(inner)
          .map((content) => ({ content }))
          .mapErr(inField("content")),
      write: (target, { content }) => target.write(inner, content),
      json: { as: core.tuple(inner), from: ([content]) => ok({ content }), into: ({ content }) => [content] },
    }),
  /** One that has no JSON but its bytes. */
  inHex: (inner) =>
    custom("hex", {
      inner,
      read: (source) => source.read(inner),
      write: (target, value) => target.write(inner, value),
    }),
  /** Hand-written with readFields and writeFields: a field, a count, and that many more. */
  fielded(inner) {
    const plain = struct("fielded", { first: inner, more: core.vec(inner) });
    return custom("fielded", {
      read: (source) =>
        core.readFields(source, "fielded", (from) => ({
          first: from.field("first", inner),
          more: from.many("more", inner, from.field("count", core.u8)),
        })),
      write: (target, value) =>
        core.writeFields(target, "fielded", (to) => {
          to.field("first", inner, value.first);
          to.field("count", core.u8, value.more.length);
          to.many("more", inner, value.more);
        }),
      json: { as: plain },
    });
  },
  later: (inner) => lazy(() => inner),
  /** A trailing field, whose fallback is some value of its type. */
  appended: (inner, lenient) =>
    core.trailing(inner, fc.sample(valuesOf(inner), { seed: 1, numRuns: 1 })[0], { lenient }),
  /** Like a Pubkey, and like a Duration: some formats lack them. */
  key: core.perFormat("Key", { serde: core.byteArray(2), borsh: core.byteArray(2) }),
  span: core.perFormat("Span", { serde: core.tuple(core.u32, core.u8) }),
  big: core.formats["bincode1-be"],
  treeOf(inner) {
    const tree = struct("tree", { kids: core.vec(lazy(() => tree)), last: inner });
    return tree;
  },
  wrapped: (inner) => core.transform(inner, { from: (held) => ok({ held }), into: ({ held }) => held }),
  even: core.refine(core.u16, (value) => value % 2 === 0, "odd"),
  small: core.transform(core.u8, {
    from: (value) => (value < 200 ? ok(value + 1) : err(new Error("large"))),
    into: (value) => value - 1,
  }),
  throwing: core.refine(core.u8, (value) => value !== 0x80 || JSON.parse("{"), "unreachable"),
  /** Forgets the top bit, so that not all it reads is canonical. */
  lossy: core.transform(core.u8, { from: (value) => ok(value & 0x7f), into: (value) => value }),
  /** With a JSON form of its own. */
  labelled: (inner) =>
    core.withJson(inner, { as: core.tuple(inner), from: ([value]) => ok(value), into: (value) => [value] }),
  total: (bytes) => bytes.reduce((sum, byte) => (sum + byte) & 0xff, 0),
  listOf(inner) {
    const list = struct("list", { head: inner, tail: option(lazy(() => list)) });
    return list;
  },
};

const leaves = `
  u8 u16 u32 u64 u128 u256 i8 i16 i32 i64 i128 i256 usize isize f32 f64 bool char string string unit
  bytes borrowedBytes byteArray(0) byteArray(3) byteArray(8) byteArray(33) even small throwing lossy
  bigEndian(u16) bigEndian(i64) bigEndian(f32) littleEndian(u32) littleEndian(f64)
  varint(u8) varint(i32) varint(u64) varint(i128) compactU16
  typedArray(Uint8Array) typedArray(Int16Array,3) typedArray(Float32Array) typedArray(BigUint64Array)
  prefixed(u8,string) prefixed(i64,bytes) bounded(20,string) bounded(9,typedArray(Float64Array))
  unitEnum("u",["A","B"]) unitEnum("u",["A","B"],{tag:i16,tags:{A:-3}}) unitEnum("u",["A","B"],{tags:{A:[1,2],B:[2]}})
  rest trailing(u16,7) trailing(option(bool),null,{lenient:true}) tuple(u8,trailing(vec(u8),[1]),trailing(bool,true))
  trailing(rest,Uint8Array.of(255)) trailing(rest,Uint8Array.of()) trailing(padded(u64,3),0n) key key span
  unitEnum("u",["A"]) unitEnum("u",["A"],{tag:u8}) fixedOption(u8,key) fixedOption(u32,span) later(rest) later(trailing(u8,0))
  untilEnd(u16) untilEnd(f32) later(untilEnd(u8)) until([0],u8) until([0,0],u16) until([1,0,1],bool) until([1,1],option(bool))
`;

const { source } = fc.letrec((tie) => {
  const child = tie("source");
  const children = fc.array(child, { maxLength: 4 });
  const members = (list) =>
    list.map((member, index) => `${["a", '"b\\"\\\\"', "constructor", "d"][index]}: ${member}`).join(", ");
  const wrappers = [
    "vec($)",
    "vec($)",
    "option($)",
    "array($, 2)",
    "untilEnd($)",
    "sized(untilEnd($))",
    "until([0], $)",
    "until([1, 0], $)",
    "until([0, 0, 255], $)",
    "set($)",
    "sized($)",
    "boxed($)",
    "wrapped($)",
    "listOf($)",
    'versioned("v", { 1: $, 3: $ })',
    "prefixed(compactU16, vec($))",
    "prefixed(bigEndian(u32), sized($))",
    "bounded(2, vec($))",
    'set($, { order: "insertion" })',
    "map(string, $)",
    'map(i32, $, { order: "insertion" })',
    'map($, u8, { order: "insertion" })',
    "result($, string)",
    'enumeration("e", { A: { x: $ }, B: {} }, { tag: u64 })',
    'enumeration("e", { A: $, B: unit, C: u8 }, { tags: { A: [1, 2], B: [1, 3, 4] }, untagged: "C" })',
    "magic([1, 2], $)",
    "fixedOption(u32, $)",
    "padded($)",
    "padded($, 40)",
    "cobs($)",
    "checksummed($, u8, total)",
    "inFormat(postcard, $)",
    'perFormat("p", { winter: $, serde: sized($) })',
    "labelled($)",
    "inHex($)",
    "fielded($)",
    "later($)",
    "treeOf($)",
    "appended($)",
    "appended($, true)",
    'versioned("v", { 0: rest, 1: tuple(u8, trailing(u8, 0)), 2: $ })',
    "inFormat(big, $)",
    "inFormat(winter, $)",
    "nativeFormat(borsh, $)",
    "nativeFormat(postcard, $)",
    "nativeFormat(bcs, $)",
    'perFormat("p", { borsh: $ })',
  ];
  return {
    source: fc.oneof(
      { maxDepth: 4, depthSize: "medium" },
      { weight: 3, arbitrary: fc.constantFrom(...leaves.trim().split(/\s+/)) },
      {
        weight: 5,
        arbitrary: fc
          .tuple(fc.constantFrom(...wrappers), child)
          .map(([outer, inner]) => outer.replaceAll("$", inner)),
      },
      children.map((list) => `tuple(${list.join(", ")})`),
      { weight: 2, arbitrary: children.map((list) => `struct("s", { ${members(list)} })`) },
      fc
        .tuple(child, children, fc.constantFrom(0, 1, 126, 251))
        .map(
          ([first, list, tag]) =>
            `enumeration("e", { ${members([first, ...list.slice(1)])} }, { tags: { a: ${tag} } })`,
        ),
      fc.tuple(child, child).map(([key, value]) => `map(${key}, ${value})`),
    ),
  };
});

export function build(text) {
  return new Function(...Object.keys(scope), `return ${text}`)(...Object.values(scope));
}

export function isBuildable(text) {
  try {
    build(text);
    return true;
  } catch (error) {
    if (
      /cannot tell Some|no order|needs compare|looks for the end|would take|one size|cannot fit|fallback of trailing must/.test(
        error.message,
      )
    )
      return false;
    throw error;
  }
}

export const schemaSources = source.filter(isBuildable);
