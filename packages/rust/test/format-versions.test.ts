import { describe, expect, test } from "vitest";
import { app, lock, open, packageAt } from "./packages.js";
import { BORSH, expectBytes, generated, refusal, SERDE } from "./support.js";

const on = (dependencies, source, ...parts) =>
  open([app(`[dependencies]\n${dependencies}`, source), ...parts]);
const cause = (crate, format) => refusal(crate, "T", { format }).replace(/^.*?\.rs:\d+:\d+: /, "");

describe("postcard before 1", () => {
  const options = { format: "postcard" };
  const pair = `${SERDE} pub struct T { a: u16, b: u8 }`;
  const [old, current] = [
    (crate) => expectBytes(crate, "T", "8001 07", { a: 384, b: 7 }, options),
    (crate) => expectBytes(crate, "T", "8003 07", { a: 384, b: 7 }, options),
  ];
  const DOUBT =
    "`postcard` 0.7 writes integers at their full width, unlike the format postcard; give it a codec with --override T.a=./mine.ts#a";

  test("has integers of full width, where the crate links it", () => {
    old(on('postcard = "0.7"', pair));
    old(on('wire = { package = "postcard", version = "0.5" }', pair));
    old(on('postcard = "*"', pair, lock(["postcard", "0.7.3"])));
    old(
      on("postcard.workspace = true", pair, {
        "/w/Cargo.toml": '[workspace.dependencies]\npostcard = "0.7"',
      }),
    );
    old(on('postcard = "0.7"\n[dev-dependencies]\nnew = { package = "postcard", version = "1" }', pair));
    expect(generated(on('postcard = "0.7"', pair), options).notes).toEqual([
      "integers have their full width, as `postcard` 0.7 writes them",
    ]);
  });

  test("keeps varints for lengths and tags, but not for a repr", () => {
    const source = `${SERDE} struct T(Vec<i32>, E, R, usize, std::num::NonZeroU16);
      ${SERDE} enum E { A, B(char) }
      #[derive(Serialize_repr, Deserialize_repr)] #[repr(u16)] enum R { X = 5 }`;
    const value = [[-2], { tag: "B", value: "a" }, "X", 3n, 9];
    expectBytes(
      on('postcard = "0.7"', source),
      "T",
      "01feffffff 010161 0500 0300000000000000 0900",
      value,
      options,
    );
    expect(cause(on('postcard = "0.7"', `${SERDE} struct T { a: core::time::Duration }`), "postcard")).toBe(
      DOUBT,
    );
  });

  test.each([
    ["a dev-dependency", '[dev-dependencies]\npostcard = "0.7"', []],
    ["an optional one that is off", 'postcard = { version = "0.7", optional = true }', []],
    [
      "that of one target",
      '[target.a.dependencies]\npostcard = "0.7"\n[target.b.dependencies]\npostcard = "1"',
      [],
    ],
    [
      "that of another member",
      "",
      [
        { "/w/Cargo.toml": '[workspace]\nmembers = ["*"]' },
        packageAt("/w/board", "board", '[dependencies]\npostcard = "0.7"'),
      ],
    ],
  ])("as %s, refuses only what differs", (_, dependencies, parts) => {
    expect(cause(on(dependencies, pair, ...parts), "postcard")).toBe(DOUBT);
    expectBytes(
      on(dependencies, `${SERDE} struct T(u8, String);`, ...parts),
      "T",
      "01 0161",
      [1, "a"],
      options,
    );
  });

  test("counts in the lock file, and in the crate that defines the type", () => {
    expect(cause(on("", pair, lock(["postcard", "0.7.3"])), "postcard")).toContain("`postcard` 0.7.3 writes");
    const model = packageAt("/w/model", "model", '[dependencies]\npostcard = "0.7"', pair);
    const through = (own) => on(`model.path = "../model"\n${own}`, "pub use model::T;", model);
    expect(cause(through(""), "postcard")).toBe(DOUBT);
    current(through('postcard = "1"'));
  });

  test("does not count where cargo takes version 1", () => {
    current(on('postcard = ">=0.7"', pair));
    current(on('postcard = "1"\nold = { package = "postcard", version = "0.7" }', pair));
  });
});

test("a copy of the format's crate may write anything", () => {
  const source = `${SERDE} struct T(u8);`;
  const repository = 'repository = "https://github.com/jamesmunns/postcard"\n';
  const fork = packageAt("/w/fork", "postcard", repository);
  expect(
    cause(on('postcard = "1"\n[patch.crates-io]\npostcard.path = "../fork"', source, fork), "postcard"),
  ).toBe(
    "`postcard` 1.0.0 comes from a path, so its bytes may not be those of postcard; if they are, generate from a copy of the source that has no manifest",
  );
  expectBytes(
    open([app(`${repository}[dependencies]\npostcard.path = "../fork"`, source), fork]),
    "T",
    "07",
    7,
  );
  expectBytes(on('bcs.git = "https://github.com/aptos-labs/bcs.git"', source), "T", "07", 7, {
    format: "bcs",
  });
});

describe("bincode", () => {
  const BINCODE = "#[derive(bincode::Encode, bincode::Decode)]";
  const options = { format: "bincode2" };
  const tagged = `${BINCODE} enum T { A = 1, B = 5, C }`;

  test("writes discriminants up to 2.0.0-rc.2, by the version of its derive", () => {
    const rc2 = 'bincode = "=2.0.0-rc.2"';
    expectBytes(on(`${rc2}\nbincode_derive = "=2.0.0-rc.2"`, tagged), "T", "06", "C", options);
    const locked = (derive) => lock(["bincode", "2.0.0-rc.2"], ["bincode_derive", derive]);
    expectBytes(on('bincode = "2.0.0-rc.1"', tagged, locked("2.0.0-rc.2")), "T", "01", "A", options);
    expectBytes(on('bincode = "2.0.0-rc.1"', tagged, locked("2.0.0-rc.3")), "T", "00", "A", options);
    expectBytes(on('bincode = "2.0.0-rc.1"', tagged), "T", "00", "A", options);
    expect(cause(on(rc2, tagged), "bincode2")).toBe(
      "`T` has discriminants, which bincode's derive writes only up to 2.0.0-rc.2; run `cargo fetch` in the crate, so that a lock file has the version of `bincode_derive`",
    );
  });

  test("may write an array's length until then, but not through serde", () => {
    const rc2 = (derive) => on('bincode = "=2.0.0-rc.2"', `${derive} struct T([u8; 1]);`);
    expect(cause(rc2(BINCODE), "bincode2")).toContain(
      "`bincode` 2.0.0-rc.2 writes an array with its length, unless it is configured not to, unlike the format bincode2",
    );
    expectBytes(rc2(SERDE), "T", "07", Uint8Array.of(7), options);
  });

  test("before 1 is read by humans, and before 0.8 is not known", () => {
    const source = `${SERDE} struct T(std::net::Ipv4Addr);`;
    expect(cause(on('bincode = "0.9"', source), "bincode1")).toContain(
      "`bincode` 0.9 writes `Ipv4Addr` as it would for humans, unlike the format bincode1",
    );
    expectBytes(on('bincode = "0.9"', `${SERDE} struct T(u16);`), "T", "0700", 7, { format: "bincode1" });
    expect(cause(on('bincode = "0.6"', source), "bincode1")).toContain(
      "`bincode` 0.6 is not known to write the bytes of bincode1",
    );
  });

  test("of the other major version gives a note", () => {
    const notes = (dependencies, format) =>
      generated(on(dependencies, `${SERDE} struct T(u8);`), { format }).notes;
    expect(notes('bincode = "2"', "bincode1")).toEqual([
      "the crate has `bincode` 2, which writes bincode1 only if it is configured to",
    ]);
    expect(notes('bincode = "1.3"', "bincode2-be")).toHaveLength(1);
    expect(notes('bincode = "2"\nold = { package = "bincode", version = "1" }', "bincode1")).toEqual([]);
  });
});

describe("Borsh", () => {
  const options = { format: "borsh" };
  const ANCHOR = "use anchor_lang::prelude::*; #[derive(AnchorSerialize, AnchorDeserialize)]";
  const BOTH = 'borsh = "1"\nold = { package = "borsh", version = "0.10" }';
  const derive = (...names) =>
    `#[derive(${names.map((name) => `${name}::BorshSerialize, ${name}::BorshDeserialize`)})]`;

  test.each([
    ['borsh = "0.10"', BORSH],
    ['borsh = "0.9"', derive("borsh")],
    [BOTH, derive("old")],
    ['anchor-lang = "0.30"\nborsh = "1"', ANCHOR],
    ['near-sdk = "4"', derive("near_sdk::borsh")],
    ["", BORSH],
  ])("before 1 skips everywhere but in a tuple struct: %s", (dependencies, head) => {
    const of = (item) => on(dependencies, `${head} ${item}`);
    expectBytes(of("struct T(u8, #[borsh_skip] u16);"), "T", "01 0200", [1, 2], options);
    expectBytes(of("struct T { a: u8, #[borsh_skip] b: u16 }"), "T", "01", { a: 1 }, options);
    expectBytes(of("enum T { A(u8, #[borsh_skip] u16) }"), "T", "00 01", { tag: "A", value: 1 }, options);
  });

  test.each([
    [BOTH, derive("borsh")],
    ['anchor-lang = "1"', ANCHOR],
    ['near-sdk = "5"', "#[near_sdk::near]"],
  ])("from 1 on skips there too: %s", (dependencies, head) => {
    expectBytes(on(dependencies, `${head} struct T(u8, #[borsh(skip)] u16);`), "T", "01", 1, options);
  });

  test("does not take the attribute of another version", () => {
    expect(cause(on(BOTH, `${derive("old")} struct T { #[borsh(skip)] a: u8 }`), "borsh")).toContain(
      "`borsh(skip)` is for another version of Borsh than the one that derives `T`",
    );
  });

  test("that cannot be traced goes by its attributes, whatever else the lock file has", () => {
    const both = lock(["borsh", "0.10.4"], ["borsh", "1.5.0"]);
    const of = (item) => on("", `${BORSH} ${item}`, both);
    expectBytes(of("struct T(u8, #[borsh(skip)] u8);"), "T", "01", 1, options);
    expectBytes(of("#[borsh(use_discriminant = true)] enum T { A = 4 }"), "T", "04", "A", options);
  });

  test("that is written by one version and read by another must agree", () => {
    const of = (item) => on(BOTH, `#[derive(borsh::BorshSerialize, old::BorshDeserialize)] ${item}`);
    expectBytes(of("struct T { a: u8, #[borsh(skip)] #[borsh_skip] b: u8 }"), "T", "01", { a: 1 }, options);
    for (const item of [
      "struct T(#[borsh(skip)] #[borsh_skip] u8);",
      "#[borsh(use_discriminant = true)] enum T { A = 1 }",
    ])
      expect(cause(of(item), "borsh")).toContain(
        "`T` derives two versions of Borsh, whose bytes differ here",
      );
  });

  test("0.11 is in doubt under any name", () => {
    const of = (item) => on('b = { package = "borsh", version = "0.11" }', `${derive("b")} ${item}`);
    expect(cause(of("enum T { A = 1 }"), "borsh")).toContain("does not say whether Borsh writes them");
    expect(cause(of("struct T(#[borsh_skip] u8);"), "borsh")).toContain("whether Borsh 0.11 skips a field");
  });
});

describe("Winterfell before 0.8", () => {
  const options = { format: "winter" };
  const holding = (type, path) => `use ${path}::Serializable; struct T { a: ${type} }
    impl Serializable for T { fn write_into<W: ByteWriter>(&self, to: &mut W) { self.a.write_into(to); } }`;

  test.each([
    ['utils = { package = "winter-utils", version = "0.7" }', "utils", "`winter_utils` 0.7"],
    ['winterfell = "0.6"', "winterfell", "`winterfell` 0.6"],
    ['miden-crypto = "0.7"\nwinter-utils = "0.13"', "miden_crypto::utils", "`miden_crypto` 0.7"],
    ['common.path = "../common"', "common", "`winter_utils` 0.7"],
  ])("writes no lengths: %s", (dependencies, path, subject) => {
    const common = packageAt(
      "/w/common",
      "common",
      'edition = "2021"\n[dependencies]\nwinter-utils = "0.7"',
      "pub use winter_utils::Serializable;",
    );
    expect(cause(on(dependencies, holding("Option<Vec<u8>>", path), common), "winter")).toContain(
      `${subject} writes a list without its length, unlike the format winter`,
    );
    expectBytes(on(dependencies, holding("u16", path), common), "T", "0700", { a: 7 }, options);
  });

  test("is not told by the version of a crate of one's own", () => {
    const rest = 'edition = "2021"\n[dependencies]\nwinter-utils = "0.13"';
    const own = packageAt("/w/own", "miden", rest, "pub use winter_utils::Serializable;", "0.1.0");
    const crate = on('miden.path = "../own"', holding("Vec<u8>", "miden"), own);
    expectBytes(crate, "T", "03 07", { a: Uint8Array.of(7) }, options);
  });

  test("is not what a young Miden crate has", () => {
    const crate = on('miden-objects = "0.1"', holding("Vec<u8>", "miden_objects::utils"));
    expectBytes(crate, "T", "03 07", { a: Uint8Array.of(7) }, options);
  });
});
