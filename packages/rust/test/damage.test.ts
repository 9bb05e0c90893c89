import { codecFor, generate } from "@bytetrail/rust";
import { describe, expect, test } from "vitest";
import { fixtures } from "./fixtures.js";
import { expectBytes, generated, refusal, SERDE, seeded } from "./support.js";

const messages = (source) => generated(source).refusals.map(({ message }) => message);
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index, index + 1)).join("\n");

describe("sound source is read", () => {
  test("with a BOM, a shebang, CRLF and names that are not ASCII", () => {
    const source = `\uFEFF#!/usr/bin/env run\r\n/// Größe\r\n${SERDE}\r\nstruct Größe { 名前: u8, r#fn: E\u0301 }\r\ntype \u00c9 = bool;`;
    expectBytes(source, "Größe", "07 01", { 名前: 7, fn: true });
    expect(generated(source).code).toContain("/** Größe */\nexport const Größe");
  });

  test.each([
    "fn f() { let x = (1 + ; ] § }",
    String.raw`fn f<'a>(x: &'a u8) -> Foo<{ 1 }> { ('}', '\'', b'{', "\"}", r#"" }"#, c"}"); /* } /* } */ } */ }`,
    'unsafe extern "C" { pub safe fn f(); } static X: [u8; 1] = [0]; const _: () = {}; pub(crate) const unsafe fn g() {}',
    "trait T<A = u8>: Fn(u8) -> u8 where A: for<'a> B<'a> {} union U { a: u8 } impl<T> !Send for V<T> {}",
  ])("beside %s", (other) => {
    expect(messages(`${other} ${SERDE} struct A(pub (u8, u8)) where u8: Copy;`)).toEqual([]);
    expectBytes(`${other} ${SERDE} struct A(pub (u8, u8));`, "A", "01 02", [1, 2]);
  });
});

describe("damaged source", () => {
  test.each([
    [
      `${SERDE}\nstruct A { 🦀: u8 }`,
      "cannot generate A: input.rs:2:12: `🦀` is not part of Rust; correct the source",
    ],
    [
      `${SERDE}\nstruct A { /*🦀*/ a u8 }`,
      "cannot generate A: input.rs:2:20: expected `:`, found `u8`; correct the source",
    ],
    [
      "#[derive(Serialize Deserialize)] struct A;",
      "cannot read the source: input.rs:1:20: expected `,`, found `Deserialize`",
    ],
    ["strukt A {}", "cannot read the source: input.rs:1:1: expected an item, found `strukt`"],
    ["struct A {", "cannot read the source: input.rs:1:10: this `{` is never closed"],
    ['const A: &str = "', "cannot read the source: input.rs:1:17: this string is never closed"],
  ])("%j has a message with a place", (source, message) => expect(messages(source)).toEqual([message]));

  test("keeps out only the types that need it", () => {
    const { types, refusals } = generated(
      `${SERDE} struct A { a } ${SERDE} struct B(A); ${SERDE} struct C(u8);`,
    );
    expect(types.map(({ name }) => name)).toEqual(["C"]);
    expect(refusals.map(({ chain }) => chain)).toEqual([["A"], ["B"]]);
  });

  test("never crashes the front end", () => {
    const random = seeded(Number(process.env.FUZZ_SEED ?? 1));
    const split = fixtures.map(({ source }) => source.match(/\w+|\s+|./gsu));
    const pieces = [
      ...new Set(split.flat()),
      "\0",
      "\ud800",
      "r#",
      "/*",
      "self",
      "super",
      "Self",
      "__proto__",
      "*",
    ];
    for (let round = 0; round < Number(process.env.FUZZ_ROUNDS ?? 500); round++) {
      const index = random(fixtures.length);
      const { format } = fixtures[index];
      const tokens = [...split[index]];
      for (let edits = 1 + random(4); edits > 0; edits--) {
        const pool = random(2) ? pieces : tokens;
        tokens.splice(random(tokens.length), random(3), ...(random(3) ? [pool[random(pool.length)]] : []));
      }
      const source = tokens.join("");
      const { types, refusals } = generate(source, { format });
      for (const { place, message } of refusals) expect(place?.line, message).toBeGreaterThan(0);
      // What has been generated must be a codec that can be built.
      const plain = types.filter(({ wanted, parameters }) => wanted && parameters.length === 0);
      const last = plain.length > 0 && codecFor(source, plain[random(plain.length)].path, { format });
      if (last) expect(last.error?.message, source).toBeUndefined();
    }
  });
});

describe("what has no end is refused", () => {
  const field = `${SERDE} struct A(X);\n`;
  test.each([
    ["aliases in a cycle", "type X = Vec<Y>; type Y = (X, X);", "the alias `X` is defined by itself"],
    ["imports in a cycle", "use self::Y as X; use self::X as Y;", "the import of `X` leads back to itself"],
    ["a newtype of itself", `${SERDE} struct X(Box<X>);`, "`X` is nothing but itself, so it has no values"],
    [
      "arguments that deepen",
      `type X = G<u8>; ${SERDE} struct G<T>(T, Vec<G<Vec<T>>>, Vec<G<Box<T>>>);`,
      "`G` contains itself with arguments that grow without end",
    ],
    [
      "arguments that double",
      `type X = G<u8>; ${SERDE} struct G<T>(T, Vec<G<(T, T)>>);`,
      "`G` contains itself with arguments that grow without end",
    ],
    [
      "aliases that double",
      `type X = T0; ${times(60, (n, next) => `type T${n} = (T${next}, T${next});`)} type T60 = u8;`,
      "this type has more than 10000 parts",
    ],
    [
      "deep arguments",
      `type X = ${"Vec<".repeat(5000)}u8${">".repeat(5000)};`,
      "types and expressions nest more than 128 deep",
    ],
    ["deep brackets", `type X = ${"(".repeat(5000)}`, "brackets nest more than 128 deep"],
    [
      "a long chain of imports",
      `use T0 as X; ${times(5000, (n, next) => `use T${next} as T${n};`)}`,
      "imports nest more than 128 deep",
    ],
    [
      "a long chain of constants",
      `type X = [u8; C0]; ${times(5000, (n, next) => `const C${n}: usize = C${next} + C${next};`)}`,
      "types, aliases and constants nest more than 128 deep",
    ],
    [
      "a macro that calls itself twice",
      "macro_rules! m { ($x:tt) => { m!($x); m!($x); } } m!(X);",
      "`X` may be made by a macro that cannot be expanded: macro calls nest more than 128 deep",
    ],
    [
      "one that does so by its path",
      "#[macro_export] macro_rules! m { ($x:tt) => { crate::m!($x); crate::m!($x); } } crate::m!(X);",
      "`X` may be made by a macro that cannot be expanded: macro calls nest more than 128 deep",
    ],
    [
      "a macro that doubles",
      "macro_rules! m { ($x:tt) => { m!(($x $x)); } } m!(X);",
      "`X` may be made by a macro that cannot be expanded: macros take more than 5000000 tokens",
    ],
    ["a huge file", " ".repeat(2 ** 24), "the file is larger than 16 MiB"],
  ])("%s", (_, items, reason) => {
    expect(refusal(field + items, "A").replace(/^.*?:\d+:\d+: |; .*/g, "")).toBe(reason);
  });
});

test("a chain of types can be of any length, and its refusal stays short", () => {
  const chain = times(5000, (n, next) => `${SERDE} struct T${n} { f${n}: Option<T${next}> }`);
  expect(generated(`${chain} type T5000 = u8;`).types).toHaveLength(5000);
  expect(refusal(chain, "T0")).toBe(
    "cannot generate T0 → f0 → f1 → f2 → f3 → f4 → f5 → f6 → … → f4992 → f4993 → f4994 → f4995 → f4996 → f4997 → f4998 → f4999: input.rs:5000:64: cannot find `T5000`; give it a codec with --override T5000=./mine.ts#t5000",
  );
});
