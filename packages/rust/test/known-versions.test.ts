import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { app, CRATES_IO, lock, open, packageAt } from "./packages.js";
import { BORSH, expectBytes, expressionOf, refusal, SERDE } from "./support.js";

const on = (dependencies, type, ...parts) =>
  open([app(`[dependencies]\n${dependencies}`, `${SERDE} struct T(${type});`), ...parts]);
const cause = (crate, options) => refusal(crate, "T", options).replace(/^.*?\.rs:\d+:\d+: |; give it.*/g, "");

describe("the version of a known type", () => {
  const NIL = "00000000-0000-0000-0000-000000000000";

  test("picks its row", () => {
    const text = `24 ${Buffer.from(NIL).toString("hex")}`;
    expectBytes(on('uuid = "0.5"', "uuid::Uuid"), "T", text, NIL);
    expectBytes(
      on('id = { package = "uuid", version = "*" }', "id::Uuid", lock(["uuid", "0.5.1"])),
      "T",
      text,
      NIL,
    );
    for (const requirement of ["0.6", "1", ">=0.5", "*"])
      expectBytes(on(`uuid = "${requirement}"`, "uuid::Uuid"), "T", `10 ${"00".repeat(16)}`, NIL);
  });

  test("is that of the crate which names it", () => {
    const model = packageAt(
      "/w/model",
      "model",
      'edition = "2021"\n[dependencies]\nuuid = "0.5"',
      "pub use uuid::Uuid;",
    );
    expect(
      expressionOf(on('uuid = "1"\nmodel.path = "../model"', "uuid::Uuid, model::Uuid", model), "T"),
    ).toBe("tuple(uuid, string)");
  });

  test.each([
    ['uuid = "0.4"', "uuid::Uuid", "the layout of `uuid::Uuid` is not known for `uuid` 0.4"],
    [
      'uuid = "=1.0.0-alpha.1"',
      "uuid::Uuid",
      "the layout of `uuid::Uuid` is not known for `uuid` 1.0.0-alpha.1",
    ],
    ['url = "3"', "url::Url", "the layout of `url::Url` is not known for `url` 3"],
    [
      '[target.a.dependencies]\nuuid = "0.5"\n[target.b.dependencies]\nuuid = "1"',
      "uuid::Uuid",
      "the layout of `uuid::Uuid` differs between `uuid` 0.5 and `uuid` 1, which targets choose from",
    ],
  ])("%s is refused", (dependencies, type, reason) => expect(cause(on(dependencies, type))).toBe(reason));

  test.each([
    ['arrayvec = "0.5"', "arrayvec::ArrayVec<[u16; 2]>", "bounded(2, vec(u16))"],
    ['arrayvec = "0.4"', "arrayvec::ArrayString<[u8; 3]>", "bounded(3, string)"],
    ['heapless = "0.6"', "heapless::Vec<u8, heapless::consts::U16>", "bounded(16, bytes)"],
    ['heapless = "0.5"\ntypenum = "1"', "heapless::String<typenum::U2048>", "bounded(2048, string)"],
  ])("%s has its capacity as a type", (dependencies, type, expression) =>
    expect(expressionOf(on(dependencies, type), "T")).toBe(expression),
  );
});

describe("a copy of a known crate is read from its own source", () => {
  const SWAPPED = `${SERDE} pub enum Either<L, R> { Right(R), Left(L) }`;
  const fork = (folder, version = "1.9.0") => packageAt(folder, "either", "", SWAPPED, version);
  const crate = (dependencies, ...parts) => on(dependencies, "either::Either<u8, u8>", ...parts);
  const expectLeft = (hex, source) => expectBytes(source, "T", hex, { tag: "Left", value: 7 });
  const PATCH = '[patch.crates-io]\neither.path = "fork"';
  const VENDOR = {
    "/w/.cargo/config.toml": 'source.crates-io.replace-with = "own"\nsource.own.directory = "vendor"',
  };
  const MINE = { "/cargo/config.toml": 'registries.mine.index = "sparse+https://crates.example/index/"' };

  test.each([
    ["a path", 'either.path = "../fork"', [fork("/w/fork")]],
    ["a patch", `either = "1"\n${PATCH}`, [fork("/w/app/fork")]],
    [
      "the workspace's patch",
      'either = "1"',
      [{ "/w/Cargo.toml": `[workspace]\n${PATCH}` }, fork("/w/fork")],
    ],
    ["a configured patch", 'either = "1"', [{ "/w/app/.cargo/config.toml": PATCH }, fork("/w/app/fork")]],
    ["one further up", 'either = "1"', [{ "/.cargo/config": PATCH }, fork("/fork")]],
    ["one in cargo's home", 'either = "1"', [{ "/cargo/config.toml": PATCH }, fork("/fork")]],
    [
      "an included one",
      'either = "1"',
      [{ "/w/.cargo/config.toml": 'include = ["more.toml"]', "/w/.cargo/more.toml": PATCH }, fork("/w/fork")],
    ],
    [
      "a path override",
      'either = "1"',
      [{ "/w/.cargo/config.toml": 'paths = ["forks"]' }, fork("/w/forks/a")],
    ],
    ["a replacement", 'either = "=1.9.0"\n[replace]\n"either:1.9.0".path = "fork"', [fork("/w/app/fork")]],
    ["a changed vendored folder", 'either = "1"', [VENDOR, fork("/w/vendor/either")]],
    [
      "another registry",
      'either = { version = "1", registry = "mine" }',
      [MINE, fork("/cargo/registry/src/crates.example-0a/either-1.9.0")],
    ],
    [
      "git",
      'either.git = "https://example.com/either"',
      [
        lock(["either", "1.9.0", "git+https://example.com/either#abc123"]),
        fork("/cargo/git/checkouts/e-1/abc"),
      ],
    ],
  ])("%s", (_, dependencies, parts) => expectLeft("01 07", crate(dependencies, ...parts)));

  test.each([
    [
      'either.git = "https://example.com/either"',
      [],
      "cargo has not checked out the git dependency `either`",
    ],
    [
      'either = { version = "1", registry = "mine" }',
      [MINE, fork("/cargo/registry/src/index.crates.io-0a/either-1.9.0")],
      "cargo has not unpacked",
    ],
    [
      'either = "1"',
      [lock(["either", "1.9.0", ""])],
      "the lock file takes `either` from a source that no `[patch]` in sight names",
    ],
    [
      'either = "1"\n[replace]\n"either@1.9.0".path = "fork"',
      [fork("/w/app/fork")],
      "no lock file says whether the `[replace]` of `either` holds",
    ],
    ['either = { git = "https://github.com/rayon-rs/either", rev = "abc" }', [], "cargo has not checked out"],
  ])("or refused without one: %s", (dependencies, parts, reason) =>
    expect(cause(crate(dependencies, ...parts))).toContain(reason),
  );

  test("unless it is not what cargo takes, or is the original", () => {
    expectLeft("00 07", crate(`either = "1"\n${PATCH}`, fork("/w/app/fork", "2.0.0")));
    const unused = `${lock(["either", "1.8.0"])["/w/app/Cargo.lock"]}\n[[patch.unused]]\nname = "either"\nversion = "1.9.0"`;
    expectLeft(
      "00 07",
      crate(`either = "1"\n${PATCH}`, fork("/w/app/fork"), { "/w/app/Cargo.lock": unused }),
    );
    expectLeft(
      "00 07",
      crate('either = "1"\n[replace]\n"either:1.9.0".path = "fork"', lock(["either", "1.8.0", CRATES_IO])),
    );
    expectLeft("00 07", crate('either = { version = "1", git = "https://github.com/rayon-rs/either" }'));
  });

  test("a vendored folder that has its checksums is the original", () => {
    const source = "pub struct Url; impl Serialize for Url {}";
    const sums = {
      package: "0a",
      files: { "src/lib.rs": createHash("sha256").update(source).digest("hex") },
    };
    const vendored = (text) =>
      on('url = "2"', "url::Url", VENDOR, packageAt("/w/vendor/url", "url", "", text, "2.5.0"), {
        "/w/vendor/url/.cargo-checksum.json": JSON.stringify(sums),
      });
    expectBytes(vendored(source), "T", "01 61", "a");
    expect(cause(vendored(`${source} `))).toBe(
      "`Url` implements Serialize by hand: its `serialize` cannot be found",
    );
  });

  test("nor is a copy of an adapter known", () => {
    const copy = packageAt("/w/hex", "hex", "", "pub fn serialize() {}", "0.4.3");
    expect(cause(on('hex.path = "../hex"', '#[serde(with = "hex")] Vec<u8>', copy))).toBe(
      '`with = "hex"` runs code whose layout is not known: it cannot be followed into `hex::deserialize`',
    );
  });
});

describe("a protocol's own workspace", () => {
  const options = { format: "borsh" };
  const withKey = (definition) =>
    open([
      app(
        '[dependencies]\nsolana-program.path = "../sdk"',
        `${BORSH} struct T(solana_program::pubkey::Pubkey);`,
      ),
      packageAt(
        "/w/sdk",
        "solana-program",
        'repository = "https://github.com/anza-xyz/agave"',
        `pub mod pubkey { ${definition} }`,
      ),
    ]);

  test("keeps the row of a key that is unchanged", () => {
    expect(expressionOf(withKey(`${BORSH} pub struct Pubkey(pub(crate) [u8; 32]);`), "T", options)).toBe(
      "pubkey",
    );
    expect(
      expressionOf(withKey("pub struct Pubkey([u8; 32]); impl BorshSerialize for Pubkey {}"), "T", options),
    ).toBe("pubkey");
    expectBytes(withKey(`${BORSH} pub struct Pubkey([u8; 2]);`), "T", "0102", Uint8Array.of(1, 2), options);
  });

  test("is believed where only the table can say", () => {
    const withId = (rest) =>
      on(
        'near-account-id.path = "../id"',
        "near_account_id::AccountId",
        packageAt("/w/id", "near-account-id", rest, "pub struct AccountId; impl Serialize for AccountId {}"),
      );
    expectBytes(withId('repository = "https://github.com/near/nearcore"'), "T", "01 61", "a");
    expect(cause(withId(""))).toBe(
      "`AccountId` implements Serialize by hand: its `serialize` cannot be found",
    );
  });
});
