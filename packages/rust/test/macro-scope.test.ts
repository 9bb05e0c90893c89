import { describe, expect, test } from "vitest";
import { app, BOTH, causeOfA, expectA } from "./workspace.js";

const giving = (type, name = "m") => `macro_rules! ${name} { () => { pub type X = ${type}; } }`;
const [WIDE, NARROW] = [giving("u16"), giving("u8")];
const A = `${BOTH} pub struct A(X);`;
const expectWide = (items, options) => expectA(app(`${items} ${A}`, options), "0700", 7);

describe("a call finds the macro that rustc does", () => {
  test.each([
    ["not that of an inner module", `${WIDE} mod a { ${NARROW} } m!();`],
    ["that of a macro_use module", `${NARROW} #[macro_use] mod a { ${WIDE} } m!();`],
    ["that of a module which says so itself", `${NARROW} mod a { #![macro_use] ${WIDE} } m!();`],
    ["not through a module without macro_use", `${WIDE} mod a { #[macro_use] mod b { ${NARROW} } } m!();`],
    ["not a later one", `${WIDE} mod a { m!(); } ${NARROW} use a::X;`],
    ["by its path", `mod a { ${NARROW} pub(crate) use m; } mod b { ${WIDE} pub(crate) use m; } b::m!();`],
    [
      "under another name",
      `mod a { ${NARROW} ${giving("u16", "n")} pub(crate) use n as m; } use a::m; m!();`,
    ],
    ["through a glob", `mod a { ${NARROW} } mod b { ${WIDE} pub(crate) use m; } use b::*; m!();`],
    ["the one that is exported", `mod a { ${NARROW} } mod b { #[macro_export] ${WIDE} } crate::m!();`],
    [
      "the one above a call that is made by a macro",
      `${WIDE} crate::n!(); ${NARROW} mod a { #[macro_export] macro_rules! n { () => { m!(); } } }`,
    ],
  ])("%s", (_, items) => expectWide(items));

  test("that of a file which starts with #![macro_use]", () => {
    expectWide(`${NARROW} mod a; m!();`, { files: { "src/a.rs": `#![macro_use]\n${WIDE}` } });
  });

  test("not one of its own that is out of scope, where a crate without source may have it", () => {
    const crate = app(`#[macro_use] extern crate absent; mod a { ${NARROW} }\nm!(); ${A}`, {
      dependencies: 'absent = "1"',
    });
    expect(causeOfA(crate)).toBe(
      "src/lib.rs:2:1: `X` may be made by a macro that cannot be expanded: `m!` is not a `macro_rules!` of this crate",
    );
  });

  test("or is refused, if that depends on the target", () => {
    const source = `#[cfg(unix)] #[macro_use] mod a { ${WIDE} } #[cfg(not(unix))] #[macro_use] mod b { ${NARROW} }\nm!(); ${A}`;
    expect(causeOfA(app(source))).toBe(
      "src/lib.rs:2:1: `X` may be made by a macro that cannot be expanded: `m!` depends on `cfg(not(unix))`, which the source does not settle",
    );
  });
});

describe("another crate's macro is expanded", () => {
  const library = `pub type Wide = u16; pub mod prelude { pub use crate::m; } pub use serde;
    #[macro_export] macro_rules! m { () => { pub type X = $crate::Wide; } }
    #[macro_export(local_inner_macros)] macro_rules! relay { () => { m!(); } }
    #[macro_export] macro_rules! declare_id { ($n:ident) => {
      #[derive($crate::serde::Serialize, $crate::serde::Deserialize)] pub struct $n($crate::Wide); } }`;
  const others = `type Wide = u8; mod old { ${NARROW} pub type X = u8; } use old::*;`;

  test.each([
    "lib::m!();",
    "use lib::m as n; n!();",
    "use lib::prelude::*; m!();",
    "#[macro_use] extern crate lib; m!();",
    "#[macro_use(m)] extern crate lib; m!();",
    "extern crate lib as other; other::m!();",
    "lib::relay!();",
    "lib::declare_id!(X);",
  ])("%s", (items) => expectWide(`${others} ${items}`, { library }));
});

describe("include!", () => {
  const [wide, narrow] = ["pub type X = u16;", "pub type X = u8;"];

  test.each([
    [
      "starts from the file that it is in",
      'include!("a/all.rs");',
      { "src/a/all.rs": 'include!("x.rs");', "src/a/x.rs": wide, "src/x.rs": narrow },
    ],
    [
      "has its modules beside its file",
      'include!("a/all.rs"); use x::X;',
      { "src/a/all.rs": "mod x;", "src/a/x.rs": wide, "src/x.rs": narrow, "src/a/all/x.rs": narrow },
    ],
    [
      "has its paths and inline modules start there too",
      'mod b { include!("a/all.rs"); } use b::X;',
      {
        "src/a/all.rs": '#[path = "p.rs"] mod p; pub use p::X;',
        "src/a/p.rs": "mod i { pub mod x; } pub use i::x::X;",
        "src/a/i/x.rs": wide,
      },
    ],
    [
      "in a macro starts from the file of the call",
      "#[macro_use] mod a; m!();",
      {
        "src/a/mod.rs": 'macro_rules! m { () => { include!("x.rs"); } }',
        "src/a/x.rs": narrow,
        "src/x.rs": wide,
      },
    ],
    [
      "knows the manifest's folder",
      'include!(concat!(env!("CARGO_MANIFEST_DIR"), "/x.rs"));',
      { "x.rs": wide },
    ],
    [
      "takes a name that macros put together",
      'macro_rules! m { ($n:ident, $v:expr) => { std::include!(concat!(stringify!($n), $v, ".rs",)); } } m!(x, 2);',
      { "src/x2.rs": wide },
    ],
    [
      "brings macros into scope",
      `mod other { ${NARROW} } include!("m.rs"); mod a { m!(); } use a::X;`,
      { "src/m.rs": WIDE },
    ],
  ])("%s", (_, items, files) => expectWide(items, { files }));

  test("can be a constant", () => {
    const crate = app(`${BOTH} pub struct A([bool; include!("n.in")]);`, { files: { "src/n.in": "1 + 1" } });
    expectA(crate, "0100", [true, false]);
  });

  test("of its own file is refused", () => {
    expect(causeOfA(app(`include!("x.rs"); ${A}`, { files: { "src/x.rs": 'include!("x.rs");' } }))).toBe(
      "src/lib.rs:1:1: `X` may be made by a macro that cannot be expanded: macro calls nest more than 128 deep",
    );
  });
});
