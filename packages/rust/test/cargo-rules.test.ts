import { describe, expect, test } from "vitest";
import { app, open, packageAt } from "./packages.js";
import { expectBytes, generated, refusal, SERDE } from "./support.js";

const RECORD = `${SERDE} pub struct T { a: u8, #[cfg(feature = "wide")] b: u8 }`;
const expectWide = (crate) => expectBytes(crate, "T", "01 02", { a: 1, b: 2 });
const expectNarrow = (crate) => expectBytes(crate, "T", "01", { a: 1 });
const expectDoubt = (crate) =>
  expect(refusal(crate, "T")).toContain(
    'the field `b` depends on `cfg(feature = "wide")`, which the source does not settle',
  );

describe("the first resolver", () => {
  const WIDE = 'model = { path = "../model", features = ["wide"] }';
  const crate = (head, rest, ...parts) =>
    open([
      packageAt(
        "/w/app",
        "app",
        `${head}\n[dependencies]\nmodel.path = "../model"\n${rest}`,
        "pub use model::T;",
      ),
      packageAt("/w/model", "model", "[features]\nwide = []", RECORD),
      packageAt("/w/macros", "macros", `[lib]\nproc-macro = true\n[dependencies]\n${WIDE}`),
      packageAt("/w/tested", "tested", `[dev-dependencies]\n${WIDE}`),
      ...parts,
    ]);
  const BUILD = `[build-dependencies]\n${WIDE}`;

  test.each([
    BUILD,
    `[dev-dependencies]\n${WIDE}`,
    'macros.path = "../macros"',
    `[target.'cfg(any())'.dependencies]\n${WIDE}`,
  ])("alone shares the features of %j", (rest) => {
    expectWide(crate('edition = "2018"', rest));
    expectNarrow(crate('edition = "2021"', rest));
  });

  test("settles those of a target, and leaves out what is never built", () => {
    const onWindows = `[target.'cfg(windows)'.dependencies]\n${WIDE}`;
    expectWide(crate('edition = "2018"', onWindows));
    expectDoubt(crate('edition = "2021"', onWindows));
    expectNarrow(crate('edition = "2018"', 'tested.path = "../tested"'));
    expectNarrow(crate('edition = "2018"', BUILD.replace(" }", ", optional = true }")));
  });

  test("is chosen by the root of the workspace", () => {
    const under = (root) => crate('edition = "2021"', BUILD, { "/w/Cargo.toml": root });
    expectWide(under("[workspace]"));
    expectWide(under('[workspace]\n[package]\nname = "top"\nedition = "2018"'));
    expectNarrow(under('[workspace]\nresolver = "2"'));
    expectNarrow(
      under('[workspace.package]\nedition = "2024"\n[package]\nname = "top"\nedition.workspace = true'),
    );
    expectWide(crate('edition = "2021"\nresolver = "1"', BUILD));
    expectNarrow(crate('edition = "2018"\nresolver = "2"', BUILD));
  });

  test("lets a dev-dependency turn on the crate's own features", () => {
    const rest = '[features]\nwide = []\n[dev-dependencies]\napp = { path = ".", features = ["wide"] }';
    expectWide(open([packageAt("/w/app", "app", rest, RECORD)]));
    expectNarrow(open([app(rest, RECORD)]));
  });
});

describe("a build script", () => {
  const SET = String.raw`println!("cargo:rustc-cfg=feature=\"wide\"");`;
  const crate = (body, files = {}, rest = "") =>
    open([app(rest, RECORD), { "/w/app/build.rs": `mod more; fn main() { ${body} }`, ...files }]);

  test("sets what it always prints", () => {
    expectWide(crate(SET));
    expectWide(crate('if a { b(); } println!(r#"cargo::rustc-cfg=feature="wide""#)'));
    expectWide(crate("", { "/w/app/make.rs": `fn main() { ${SET} }` }, 'build = "make.rs"'));
  });

  test.each([
    `if nightly() { ${SET} }`,
    `if docs() { return; } ${SET}`,
    `#[cfg(unix)] ${SET}`,
    SET.replace("wide", "w{name}de"),
    SET.replace("cargo:", "cargo:warning=try cargo:"),
    String.raw`println!("cargo:rustc-cfg=feature=\"{}\"", name);`,
    'println!("cargo:rustc-cfg={}={:?}", "feature", name);',
    String.raw`autocfg::emit("feature=\"wide\"");`,
    'println!("cargo:rustc-cfg={}", read_to_string("flags")?);',
  ])("leaves doubt with %s", (body) => expectDoubt(crate(body)));

  describe("that may end before it prints", () => {
    const script = (items, before, rest) =>
      crate("", { "/w/app/build.rs": `${items} fn main() { ${before} ${SET} }` }, rest);
    const LIBRARY = '[build-dependencies]\nprobe = "1"';

    test.each([
      ["fn skip() { if quiet() { std::process::exit(0) } }", "skip();"],
      ["use std::process::exit as stop;", "stop(0);"],
      ["fn skip(code: i32) { std::process::exit(code) }", "skip(0);"],
      ["", "std::process::exit(256);"],
      ["", 'Command::new("true").exec();'],
      ['extern "C" { fn stop(); }', "unsafe { stop() }"],
      ["macro_rules! need { () => { if quiet() { return; } } }", "need!();"],
      ["macro_rules! assert { () => { return } }", "assert!();"],
      ["macro_rules! println { ($text:expr) => {} }", ""],
      ["use std::eprintln as println;", ""],
      ["#[cfg(not(unix))] use other::main; #[cfg(unix)]", ""],
      ["", 'print!("cargo:warning=");'],
      ["", "probe::run();", LIBRARY],
      ["fn run() { probe::run() }", 'println!("{:?}", run());', LIBRARY],
    ])("leaves doubt: %s %s", (...row) => expectDoubt(script(...row)));

    test("leaves doubt if a module of its own exits", () =>
      expectDoubt(crate(`more::skip(); ${SET}`, { "/w/app/more.rs": "pub fn skip() { exit(0) }" })));

    test.each([
      ["fn check() { if bad() { std::process::exit(1) } }", "check();"],
      ["fn check() { return; }", 'check(); if !(a) { panic!("no") } let b = format!("{}", c()?);'],
      ["fn later() { std::process::exit(0) }", 'println!("cargo:rerun-if-changed=build.rs");'],
      ["#[allow(unused)]", 'println!("cargo:rerun-if-changed=build.rs");', LIBRARY],
    ])("is sure where it can only fail: %s %s", (...row) => expectWide(script(...row)));
  });

  test("leaves doubt through its modules and helpers, as cargo's flags do", () => {
    expectDoubt(crate("", { "/w/app/more.rs": `fn set() { ${SET} }` }));
    const helper = packageAt("/w/helper", "helper", "", `pub fn set() { ${SET} }`);
    expectDoubt(crate("", helper, '[build-dependencies]\nhelper.path = "../helper"'));
    expectDoubt(crate("", { "/w/.cargo/config.toml": `build.rustflags = ["--cfg", 'feature="wide"']` }));
  });

  test.each([
    `// ${SET}\n`,
    SET.replace("wide", "{name}_simd"),
    SET.replace("wide", "other"),
    String.raw`println!("cargo:rustc-check-cfg=cfg(feature, values(\"wide\"))");`,
    'for cfg in ["fast", "slow"] { println!("cargo:rustc-cfg={cfg}"); }',
  ])("changes nothing with %j", (body) => expectNarrow(crate(body)));

  test("does not count when it is turned off", () => expectNarrow(crate(SET, {}, "build = false")));

  test("can set a condition that is otherwise never on", () => {
    const script = { "/w/app/build.rs": 'fn main() { println!("cargo:rustc-cfg=bench"); }' };
    expectWide(open([app("", RECORD.replace('feature = "wide"', "bench")), script]));
  });
});

describe("the crates of one package", () => {
  const PROTO = `pub type Id = u8; ${SERDE} pub struct T(crate::Id, Id);`;
  const ROOT = "mod proto; type Id = f32;";
  const at = (path, texts, rest = "") => {
    const files = Object.entries(texts).map(([name, text]) => ({ [`/w/app/${name}`]: text }));
    return open([app(rest, "// mod proto;\npub type Id = bool;"), ...files], `/w/app/${path}`);
  };

  test.each([
    ["src/proto.rs", { "src/main.rs": ROOT }],
    ["src/bin/tool/proto.rs", { "src/bin/tool/main.rs": ROOT }],
    ["src/proto.rs", { "src/bin/tool.rs": `#[path = "../proto.rs"] ${ROOT}` }],
    ["src/net/proto.rs", { "src/main.rs": "mod net; type Id = f32;", "src/net.rs": "mod proto;" }],
    ["src/bin/proto.rs", { "src/bin/tool.rs": ROOT }, 'autobins = false\n[[bin]]\nname = "tool"'],
    ["examples/proto/mod.rs", { "examples/demo.rs": ROOT }],
    ["tool/proto.rs", { "tool/start.rs": ROOT }, '[[bin]]\nname = "tool"\npath = "tool/start.rs"'],
  ])("%s is a module of the root that declares it", (path, texts, rest) => {
    expectBytes(at(path, { ...texts, [path]: PROTO }, rest), "T", "0000803f 02", [1, 2]);
  });

  test("an included file is part of its module", () => {
    const texts = { "src/main.rs": 'type Id = u16; include!("t.rs");', "src/t.rs": `${SERDE} struct T(Id);` };
    expect(generated(at("src/t.rs", texts)).types.map(({ path }) => path)).toEqual(["app::T"]);
  });

  test("a module of two roots is the library's, with a note", () => {
    const crate = at("src/proto.rs", {
      "src/lib.rs": ROOT,
      "src/main.rs": "mod proto;",
      "src/proto.rs": PROTO,
    });
    expect(generated(crate).notes).toEqual([
      "read src/proto.rs as a module of src/lib.rs, though src/main.rs has it too",
    ]);
  });

  test.each([
    ["src/main.rs", "app", ""],
    ["src/bin/tool.rs", "shared", '[lib]\nname = "shared"'],
    ["examples/demo.rs", "app", ""],
  ])("%s knows the library as %s", (path, name, rest) => {
    expectBytes(at(path, { [path]: `${SERDE} struct T(${name}::Id);` }, rest), "T", "01", true);
  });

  test("a binary has the features that it requires, and a test its dev-dependencies", () => {
    const rest = '[features]\nwide = []\n[[bin]]\nname = "app"\nrequired-features = ["wide"]';
    expectWide(at("src/main.rs", { "src/main.rs": RECORD }, rest));
    const texts = { "tests/a.rs": `#[cfg(test)] ${SERDE} struct T(text::Url);` };
    const dev = '[dev-dependencies]\ntext = { package = "url", version = "2" }';
    expectBytes(at("tests/a.rs", texts, dev), "T", "01 61", "a");
  });
});
