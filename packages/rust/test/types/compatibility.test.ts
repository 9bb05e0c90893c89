// A program that compiles against inferred types must compile against those that a module spells out.
import { readFileSync } from "node:fs";
import { borsh } from "@bytetrail/core";
import { generate, openIdl } from "@bytetrail/rust";
import { expect, test } from "vitest";
import { fixtures } from "../fixtures.js";
import { generated, SERDE } from "../support.js";
import { comparison } from "./comparison.js";
import { inferredModule } from "./inferred-module.js";
import { projectOf } from "./project.js";

const anchor = (path) => readFileSync(new URL(`../../../../test/anchor/${path}`, import.meta.url), "utf8");

const KINDS = `
  use std::collections::{BTreeMap, BTreeSet};
  ${SERDE} struct Hash([u8; 4]);
  ${SERDE} struct Count(u32);
  ${SERDE} struct Nothing;
  ${SERDE} struct Maybe(Option<Hash>);
  ${SERDE} struct Pair(Hash, Vec<Count>);
  ${SERDE} enum Single { Only(Vec<u16>) }
  ${SERDE} enum Exact { A(u8), B { text: String } }
  ${SERDE} enum Event { Unit, Nothing(Nothing), Maybe(Maybe), Pair(u8, Hash), Fields { hash: Hash, list: Vec<u64> }, Empty {} }
  ${SERDE} struct Keys { map: BTreeMap<Hash, Pair>, set: BTreeSet<(Hash, Option<u8>)>, range: std::ops::Range<Maybe> }
  ${SERDE} struct Nested { lists: Vec<Vec<Option<Event>>>, twice: Option<Option<()>>, bound: std::ops::Bound<Pair> }
  ${SERDE} struct Outcome(Result<(), Vec<Event>>);
  ${SERDE} struct LooksLikeEnum { tag: String, value: Option<u8> }
  ${SERDE} struct Signed<T> { body: T, signature: Vec<u8>, earlier: Option<Vec<T>> }
  ${SERDE} enum Either<A, B> { Neither, Left(A), Right { values: Vec<B>, hash: Hash }, Maybe(Option<A>) }
  ${SERDE} struct Same<T>(T);
  ${SERDE} struct Deep<T>(Signed<Either<T, Hash>>, Same<Vec<T>>);
  ${SERDE} struct Uses { signed: Signed<Event>, either: Either<Pair, u32>, deep: Deep<Keys>, same: Same<Maybe> }
  ${SERDE} struct Tree { children: Vec<Tree>, event: Event, signed: Signed<Hash> }
  ${SERDE} struct Forest { trees: Vec<Tree>, hash: Hash }
  ${SERDE} struct Hiding<Map, Backing, ListInput> { a: BTreeMap<u8, Map>, b: (Backing, Hash), c: Vec<ListInput> }`;

const OVERRIDDEN = `
  ${SERDE} struct Own { class: Class, blob: Blob, list: Vec<Floats>, maybe: Option<Blob>, keys: std::collections::BTreeSet<Blob> }
  ${SERDE} enum Choice { Blob(Blob), Absent(Absent) }
  ${SERDE} struct Newtype(Blob);
  ${SERDE} struct Called { stamp: Stamp<Vec<u8>>, own: Own }
  ${SERDE} struct Generic<T> { stamp: Stamp<T>, list: Vec<T> }
  ${SERDE} struct Outer { called: Vec<Called>, generic: Generic<u16> }
  ${SERDE} struct Cycle { next: Option<Box<Cycle>>, outer: Outer, called: Called, blob: Blob }`;

const mine = `
  import { type ByteReader, type ByteWriter, bytes, type CodecLike, f32, option, struct, u8, vec } from "bytetrail";
  export class Class {
    constructor(readonly byte: number) {}
    static readFrom(source: ByteReader) { return u8.readFrom(source).map((byte) => new Class(byte)); }
    writeInto(target: ByteWriter) { u8.writeInto(target, this.byte); }
  }
  export const Blob = struct("Blob", { data: bytes });
  export const Floats = vec(f32);
  export const Absent = option(u8);
  export const Stamp = <C extends CodecLike>(zone: C) => struct("Stamp", { zone });`;

const overrides = Object.fromEntries(
  ["Class", "Blob", "Floats", "Absent", "Stamp"].map((name) => [name, { module: "./mine.js", name }]),
);

const MODULES = {
  kinds: generated(KINDS),
  overridden: generated(OVERRIDDEN, { overrides }),
  market: generate(anchor("market/lib.rs"), { format: borsh }),
  lab: generate(openIdl(anchor("lab/idl.json"))),
};

test.each([true, false])(
  "spelled types are those that TypeScript would infer, with strict %s",
  (strict) => {
    expect(Object.values(MODULES).flatMap(({ refusals }) => refusals)).toEqual([]);
    const modules = [
      ...Object.entries(MODULES),
      ...fixtures.map(({ title, source, format }) => [
        title.replace(/\W/g, "-"),
        generate(source, { format }),
      ]),
    ].flatMap(([name, { code }]) => [
      [`${name}.ts`, code],
      [`${name}-inferred.ts`, inferredModule(code)],
      [`${name}-compared.ts`, comparison(code, `./${name}-inferred.js`, `./${name}.js`)],
    ]);
    const project = projectOf(
      { ...Object.fromEntries(modules), "mine.ts": mine },
      { strict, noUnusedLocals: false },
    );
    expect(project.complaints()).toEqual([]);
  },
  600_000,
);

test("an override may be a class, or have no type", () => {
  const source = `${SERDE} struct A { class: Option<Class>, classes: Vec<Class>, untyped: Vec<Untyped> }`;
  const Untyped = { module: "./untyped.js", name: "default" };
  const usage = `import { A } from "./a.js";
    import { Class } from "./mine.js";
    A.toBytes({ class: null, classes: [new Class(1)] as const, untyped: ["anything"] });
    export const parts = ({ classes, untyped }: A): number[] => [classes[0].byte, untyped[0].anything];`;
  const project = projectOf({
    "a.ts": generated(source, { overrides: { ...overrides, Untyped } }).code,
    "mine.ts": mine,
    "untyped.ts": "export default JSON.parse('');",
    "usage.ts": usage,
  });
  expect(project.complaints()).toEqual([]);
});

test("a type that its codec does not fit is an error in the module", () => {
  const { code } =
    generated(`${SERDE} struct A { id: u8, hash: [u8; 4], list: Vec<u16>, note: Option<String> }
    ${SERDE} enum B { None, Some(u8) }`);
  const slips = [
    ["id: number;", "id: string;"],
    ["id: number;", "id: 1;"],
    ["id: number;", "id: number; more: number;"],
    ["note: string | null;", "note: string;"],
    ["ListInput<number>", "ListInput<string>"],
    ["hash: byteArray(4)", "hash: byteArray(4) as Codec<Uint8Array>"],
    ['\n  | { tag: "Some"; value: number }', ""],
  ];
  const modules = slips.map(([right, wrong], index) => [`${index}.ts`, code.replace(right, wrong)]);
  const project = projectOf({ "right.ts": code, ...Object.fromEntries(modules) });
  const faulty = new Set(project.complaints().map((complaint) => complaint.split(":")[0]));
  expect([...faulty]).toEqual(modules.map(([name]) => name));
});

test("a module and the code that uses it emit declarations that compile", () => {
  const usage = `import { type Codec, struct, vec } from "bytetrail";
    import { Deep, Event, Forest, Signed, Uses } from "./kinds.js";
    export const codec = Uses;
    export const around = struct("Around", { events: vec(Event), forest: Forest });
    export const decoded = Uses.fromBytes(new Uint8Array());
    export const { toBytes } = Event;
    export const signed = Signed(Event);
    export const deep = <T>(type: Codec<T>) => Deep(type);`;
  const sources = {
    "kinds.ts": MODULES.kinds.code,
    "overridden.ts": MODULES.overridden.code,
    "mine.ts": mine,
    "usage.ts": usage,
  };
  const project = projectOf(sources, { noEmit: false, declaration: true });
  expect(project.complaints()).toEqual([]);
  const emitted = Object.keys(sources).map((name) => [
    name.replace(".ts", ".d.ts"),
    project.declarationsOf(name),
  ]);
  expect(projectOf(Object.fromEntries(emitted), { skipLibCheck: false }).complaints()).toEqual([]);
});

test("the names that a module adds give way to Rust's, and are not exported", () => {
  const names =
    "Order OrderInput Wider WiderEnum Backing ListInput ArrayBuffer ArrayBufferLike NoInfer ReadonlySet".split(
      " ",
    );
  const fields = "{ list: Vec<u16>, hash: [u8; 2], set: std::collections::BTreeSet<u8> }";
  const source = `${names.map((name) => `${SERDE} struct ${name} ${fields}`).join("\n")} ${SERDE} enum VariantInput { A, B(Order) }`;
  const { code } = generated(source);
  const exported = Array.from(code.matchAll(/^export \w+ (\w+)/gm), ([, name]) => name);
  expect(exported).toEqual([...names, "VariantInput"].flatMap((name) => [name, name]));
  expect(projectOf({ "names.ts": code }).complaints()).toEqual([]);
});
