import { describe, expect, test } from "vitest";
import { open, packageAt } from "./packages.js";
import { expectBytes, refusal } from "./support.js";
import { app, BOTH, causeOfA, expectA } from "./workspace.js";

/** `A` is two bytes if the first rule matches, and one if it does not. */
function matching(matcher, call) {
  return app(`macro_rules! m { (${matcher}) => { type X = u16; }; ($($rest:tt)*) => { type X = u8; } }
    macro_rules! pass { (expr $x:expr) => { m!($x); }; (ty $x:ty) => { m!($x); }; (tt $x:tt) => { m!($x); } }
    ${call}; ${BOTH} pub struct A(X);`);
}

describe("a rule", () => {
  test.each([
    ["$a:tt $b:tt $c:tt $d:tt", "m!(<< >>= && <-)"],
    ["$a:tt $b:tt $c:tt $d:tt", "m!(+= || <= ..=)"],
    ["$a:tt $b:tt $c:tt", "m!('a 1e-3 1.)"],
    ["<<", "pass!(tt <<)"],
    ["$($a:ident)&&+", "m!(a && b)"],
    ["$($a:literal)+*", "m!(1 2 *)"],
    ["Vec<$t:ty>", "m!(Vec<Vec<u8>>)"],
    ["$(x)* x y", "m!(x x y)"],
    ["$a:expr, $b:expr", "m!(f::<u8, u8>(1).x[0] as u8 + -2, S { a: 1 })"],
    ["$($a:expr)*", "m!(1 + 2 3)"],
    ["$l:literal", "pass!(expr -1)"],
    ["$p:path", "pass!(ty a::B)"],
    ["$a:pat_param | $b:pat_param", "m!(1 | 2)"],
    ["$(a)? $(a b)?", "m!(a b)"],
    ["$p:pat", "m!(| ref a @ 1..=2 | &S { b } | <T>::C)"],
    ["$s:stmt", "m!(let Some(a): Option<u8> = b else { return })"],
    ["$s:stmt", "m!(struct S;)"],
    ["$e:expr", "m!(|a, b: Map<u8, u8>| if a < b { 1 } else { 2 })"],
    ["$e:expr", "m!('a: loop {})"],
    ["$t:ty", "m!(for<'a> fn(&'a u8) -> Box<dyn Fn() -> u8 + 'a>)"],
    ["$t:ty", "m!(?Sized + 'a)"],
    ["$a:item $b:item", "m!(fn f() -> impl Sized + use<> {} const N: u8 = { 1 };)"],
    ["$v:vis $t:ty", "m!(pub (crate::B, u8))"],
  ])("(%s) matches %s", (matcher, call) => expectA(matching(matcher, call), "0700", 7));

  test.each([
    ["$a:tt $b:tt", "m!(<<)"],
    ["$a:tt", "m!(< <)"],
    ["$a:tt", "m!(-1)"],
    ["< <", "m!(<<)"],
    ["$a:ident > = 1", "m!(a >= 1)"],
    ["$($a:literal)+*", "m!(1 + 2)"],
    ["$v:vis", "m!()"],
    ["$t:ty", "m!(mut u8)"],
    ["$t:ty", "m!(const 3)"],
    ["$e:expr", "m!(1 2)"],
    ["$e:expr", "m!(a: u8)"],
    ["$e:expr", "m!(_)"],
    ["$i:ident", "pass!(ty u8)"],
    ["1", "pass!(expr 1)"],
    ["$l:literal", "pass!(expr 1 + 1)"],
    ["$t:ty", "pass!(expr a)"],
    ["$e:expr", "pass!(ty a)"],
    ["$p:pat", "m!(x : i8)"],
    ["$p:pat", "m!(x i8)"],
    ["$s:stmt", "m!(x i8)"],
    ["$s:stmt", "m!(if a {} - 1)"],
    ["$s:stmt", "m!(union loop {})"],
    ["$s:stmt", "m!(auto struct S;)"],
    ["$p:pat", "m!(ref a..b)"],
    ["$e:expr", "m!(if a { 1 } else { 2 } i8)"],
    ["$e:expr", "m!(|a| a i8)"],
    ["$m:meta", "m!(a = 1 i8)"],
    ["$p:path", "m!(a + b)"],
    ["$p:path", "m!(a!())"],
    ["$t:ty", "m!(a -> b)"],
    ["$t:ty", "m!(break)"],
  ])("(%s) does not match %s", (matcher, call) => expectA(matching(matcher, call), "07", 7));
});

test.each([
  ["$e:expr", "try { 1 }"],
  ["$e:expr", "1..2 += 3"],
  ["$p:pat", "ref a!{}"],
  ["$s:stmt", "default fn f() {}"],
  ["$s:stmt", "safe fn f() {}"],
  ["$t:ty", "safe fn()"],
])("(%s) is refused at %s, which is not left to the next rule", (matcher, input) => {
  expect(causeOfA(matching(matcher, `m!(${input})`))).toContain(`cannot tell what \`${matcher}\` takes here`);
});

test("a statement is refused where a visibility comes before no declaration", () => {
  const call = "macro_rules! with { ($v:vis,) => { m!($v a!();); } } with!(,)";
  expect(causeOfA(matching("$s:stmt", call))).toContain("cannot tell what `$s:stmt` takes here");
});

describe("a fragment follows the edition of the macro's crate", () => {
  const rules = (matcher) =>
    `#[macro_export] macro_rules! m { (${matcher}) => { type X = i8; }; ($($rest:tt)*) => { type X = u8; } }`;
  const calling = (input) => `m!(${input}); ${BOTH} pub struct A(X);`;
  const crate = (matcher, input, defined, called) =>
    open([
      packageAt(
        "/w/app",
        "app",
        `edition = "${called}"\n[dependencies]\nserde = "1"\nlib.path = "../lib"`,
        `#[macro_use] extern crate lib; extern crate serde; ${calling(input)}`,
      ),
      packageAt("/w/lib", "lib", `edition = "${defined}"`, rules(matcher)),
    ]);

  test.each([
    ["$e:expr", "_", 2024, 2021, -1],
    ["$e:expr", "_", 2021, 2024, 255],
    ["$e:expr", "const { 1 }", 2024, 2021, -1],
    ["$e:expr", "const { 1 }", 2021, 2024, 255],
    ["$e:expr_2021", "_", 2024, 2024, 255],
    ["$p:pat", "1 | 2", 2021, 2018, -1],
    ["$p:pat", "1 | 2", 2018, 2021, 255],
    ["$p:pat | $q:pat", "1 | 2", 2018, 2021, -1],
    ["$t:ty", "async", 2021, 2015, -1],
    ["$t:ty", "async", 2015, 2021, 255],
  ])("(%s) on %s, defined in %i and called in %i", (matcher, input, defined, called, value) => {
    expectBytes(crate(matcher, input, defined, called), "A", "ff", value, { format: "bincode1" });
  });

  test("and is refused in a lone file where that matters", () => {
    expectBytes(`${rules("$e:expr")} ${calling("1")}`, "A", "ff", -1);
    expect(refusal(`${rules("$e:expr")} ${calling("_")}`, "A")).toContain("depends on the edition");
  });
});

describe("a macro of the crate's own", () => {
  test.each([
    ["an operator", "macro_rules! m { ($a:tt $o:tt $b:tt) => { type X = [u8; $a $o $b]; } } m!(1 << 1);"],
    ["a type", "macro_rules! m { ($t:ty) => { [$t; 2] } } type X = m!(u8);"],
    ["a length, as a whole", "macro_rules! m { () => { 0 + 1 } } type X = [u8; 2 * m!()];"],
    [
      "a count",
      "macro_rules! m { () => { 0 }; ($a:tt $($b:tt)*) => { 1 + m!($($b)*) } } const N: usize = m!(a b); type X = [u8; N];",
    ],
    [
      "what it meant where it is called",
      "macro_rules! m { () => { 2 } } type X = [u8; m!()]; macro_rules! m { () => { 3 } }",
    ],
    [
      "an associated constant",
      "macro_rules! m { () => { 2 } } struct K; impl K { const N: usize = m!(); } type X = [u8; K::N];",
    ],
    [
      "a member of an impl",
      "macro_rules! m { () => { const N: usize = 2; } } struct K; impl K { m!(); } trait T { const N: usize; } impl T for K { const N: usize = 3; } type X = [u8; K::N];",
    ],
    ["a text", 'type X = [u8; concat!("a", stringify!(b)).len()];'],
  ])("gives %s", (_, items) =>
    expectA(app(`${items} ${BOTH} pub struct A(X);`), "0102", Uint8Array.of(1, 2)),
  );

  test("can be a field's type, and use its parameters", () => {
    const source = `macro_rules! maybe { ($t:ty) => { Option<$t> } }
      ${BOTH} pub struct G<T: Copy>(T, maybe!(u8)); ${BOTH} pub struct A(G<u16>);`;
    expectA(app(source), "0700 0108", [7, 8]);
  });

  test("that has no end in a type or a length is refused", () => {
    const endless = (field, output) =>
      app(`macro_rules! m { () => { ${output} } }\n${BOTH} struct A(${field});`);
    expect(causeOfA(endless("m!()", "(m!(), m!())"))).toMatch(/nest more than 128 deep$/);
    expect(causeOfA(endless("[u8; m!()]", "m!() + m!()"))).toMatch(/nest more than 128 deep$/);
  });
});

test.each([
  ["cfg_select", 'cfg_select! { feature = "off" => { type X = u8; } _ => { type X = u16; } }'],
  [
    "paste",
    "macro_rules! m { ($n:ident) => { paste::paste! { type [<$n:camel Id>] = [<u 16>]; } } } m!(my_user); type X = MyUserId;",
  ],
])("%s! is expanded", (_, items) => {
  expectA(app(`${items} ${BOTH} pub struct A(X);`, { dependencies: 'paste = "1"' }), "0700", 7);
});
