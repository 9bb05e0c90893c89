// What the built command says of a source that gives nothing.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { projectWithBuiltPackages, ROOT, writeFiles } from "./support.js";

const cwd = projectWithBuiltPackages();
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (line) =>
  spawnSync(process.execPath, [join(ROOT, "dist/bin.js"), "generate", ...line.split(" ")], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, CARGO_HOME: join(cwd, "cargo") },
  });

const SERDE = "#[derive(serde::Serialize, serde::Deserialize)]";
const OPTIONAL = '#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]';

const crate = (folder, source, rest = "") => ({
  [`${folder}/Cargo.toml`]: `[package]\nname = "${folder.split("/").pop()}"\nedition = "2021"\n${rest}`,
  [`${folder}/src/lib.rs`]: source,
});

const endpoints = (request, response) => `
  #![no_std]
  use postcard_rpc::{endpoints, topics, TopicDirection};

  endpoints! {
      list = ENDPOINT_LIST;
      | EndpointTy  | RequestTy | ResponseTy | Path      |
      | ----------  | --------- | ---------- | ----      |
      | SetEndpoint | ${request} | ${response} | "led/set" |
  }

  topics! {
      list = TOPICS_OUT_LIST;
      direction = TopicDirection::ToClient;
      | TopicTy   | MessageTy | Path  |
      | -------   | --------- | ----  |
      | TickTopic | u32       | "tick" |
  }`;

const RPC = '[dependencies]\npostcard-rpc = "0.11"\n';
const FEATURES = `[dependencies]\nserde = { version = "1", optional = true }
  [features]\nall = ["serde", "wire"]\ndefmt = []\nstd = []\nwire = []`;

const FILES = {
  ...crate("model", `pub mod util; ${SERDE} pub struct Led { pub on: bool }`, '[dependencies]\nserde = "1"'),
  "model/src/util.rs": "pub fn nothing() {}",
  ...crate("unused", `${SERDE} pub struct Other(u8);`, '[dependencies]\nserde = "1"'),
  ...crate(
    "icd",
    endpoints("leds::Led", "()"),
    `${RPC}leds = { path = "../model", package = "model" }\nunused.path = "../unused"`,
  ),
  ...crate("bare", endpoints("u8", "()"), RPC),
  ...crate("optional", `${OPTIONAL} pub struct Point(u8);`, FEATURES),
  ...crate("nested", `#[cfg(feature = "wire")] pub mod wire { ${OPTIONAL} pub struct Point(u8); }`, FEATURES),
  ...crate("facade", "pub use optional::*;", '[dependencies]\noptional.path = "../optional"'),
  ...crate(
    "plain",
    "pub struct Marker(core::marker::PhantomData<u8>); pub mod shapes { pub struct Point(u8); }",
    FEATURES,
  ),
  ...crate("root", "", '[workspace]\nmembers = ["crates/*"]'),
  ...crate("root/crates/wire", `${SERDE} pub struct Ping(u8);`, '[dependencies]\nserde = "1"'),
  ...crate("root/crates/tool", "pub fn run() {}"),
  "both.rs": "#[derive(BorshSerialize)] struct A(u8); #[derive(bincode::Encode)] struct B(u8);",
  "lone.rs": `${OPTIONAL} struct A(u8);`,
  "pointer.rs": "struct A(*const u8);",
  "empty.rs": "fn main() {}",
};

writeFiles(cwd, FILES);

test.each([
  [
    "model --format borsh",
    "it has types with serde's traits; use --format bcs, postcard, bincode1 or bincode2",
    "model --format bcs",
  ],
  [
    "both.rs --format bcs",
    "it has types with Borsh's traits; use --format borsh. And it has types with bincode's own traits; use --format bincode2",
    "both.rs --format bincode2",
  ],
  [
    "optional --format bcs",
    "it has types with its traits under a feature that is off; use --features serde",
    "optional --format bcs --features serde",
  ],
  [
    "lone.rs --format bcs",
    "under a feature that is off; use --features serde",
    "lone.rs --format bcs --features serde",
  ],
  [
    "nested --format bcs",
    "under features that are off; use --features serde,wire",
    "nested --format bcs --features serde,wire",
  ],
  [
    "optional --format borsh",
    "serde's traits under a feature that is off; use --features serde and --format bcs, postcard, bincode1 or bincode2",
    "optional --format postcard --features serde",
  ],
  [
    "icd --format postcard",
    "the types that it uses are declared in another crate; generate from model",
    "model --format postcard",
  ],
  [
    "facade --format bcs",
    "declared in another crate; generate from optional with --features serde",
    "optional --format bcs --features serde",
  ],
  [
    "root --format bcs",
    "it is the root of a workspace, whose members have the types; generate from root/crates/wire",
    "root/crates/wire --format bcs",
  ],
  [
    "model/src/util.rs --format bcs",
    "its types are in other files of the crate; generate from model/src/lib.rs",
    "model/src/lib.rs --format bcs",
  ],
  [
    "plain --format bcs",
    "none has a derive or an impl for any format; name those to take field by field, as in --type shapes::Point",
    "plain --format bcs --type shapes::Point",
  ],
])("%s is told a remedy that works", (line, ending, remedy) => {
  const { status, stdout, stderr } = run(line);
  expect([status, stdout, stderr.slice(-ending.length - 1)]).toEqual([1, "", `${ending}\n`]);
  expect(run(remedy).stdout).toContain("export const");
});

test.each([
  [
    "empty.rs",
    /^error: no type of `empty` is serialized with postcard: it declares no struct or enum that holds data\n$/,
  ],
  ["bare", /holds data, but code that cannot be expanded may declare some \(src\/lib.rs:5: .*endpoints/],
  ["pointer.rs", /none has a derive or an impl for any format; cannot generate A/],
])("%s is told of no flag, since none would help", (source, message) => {
  const { status, stderr } = run(`${source} --format postcard`);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/--format|--features|--type/);
});
