// The built command on Rust source, as a shell would run it.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { projectWithBuiltPackages, ROOT, writeFiles } from "./support.js";

const cwd = projectWithBuiltPackages();
afterAll(() => rmSync(cwd, { recursive: true }));

const write = (texts) => writeFiles(cwd, texts);

const read = (path) => readFileSync(join(cwd, path), "utf8");
const exportsOf = (code) =>
  [...code.matchAll(/^export (?:const|function) (\w+)/gm)].map(([, name]) => name).sort();

function run(line, input = "", nodeFlags = []) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...nodeFlags, join(ROOT, "dist/bin.js"), ...line.split(" ")],
    { cwd, input, encoding: "utf8", env: { ...process.env, CARGO_HOME: join(cwd, "cargo") } },
  );
  expect(stderr).not.toMatch(/\n\s+at .*:\d+|[^\P{Cc}\n]/u);
  return { status, stdout, stderr };
}

const DERIVE = "#[derive(serde::Serialize, serde::Deserialize)]";

write({
  "shop/Cargo.toml": `[package]
    name = "shop"
    edition = "2021"
    [dependencies]
    serde = "1"
    money = "1.1"
    [features]
    default = ["gifts"]
    gifts = []
    notes = []`,
  "shop/src/lib.rs": `pub mod item;
    ${DERIVE} pub struct Order {
      pub item: item::Item,
      #[cfg(feature = "gifts")] pub gift: bool,
      #[cfg(feature = "notes")] pub note: String,
    }`,
  "shop/src/item.rs": `${DERIVE} pub struct Item { pub price: money::Cents }`,
  "cargo/registry/src/any/money-1.2.0/Cargo.toml":
    'package = { name = "money", version = "1.2.0", edition = "2021" }\ndependencies.serde = "1"',
  "cargo/registry/src/any/money-1.2.0/src/lib.rs": `${DERIVE} pub struct Cents(pub u32);`,
  "users.rs": [
    `${DERIVE} pub struct User { pub email: Email }`,
    `${DERIVE} pub struct Team { pub lead: User }`,
    `${DERIVE} pub struct Pair<A, B>(pub A, pub B);`,
    `${DERIVE} pub struct Id(pub u16);`,
    "pub struct Email(String);",
    "impl serde::Serialize for Email { fn serialize<S>(&self, to: S) -> Result<S::Ok, S::Error> { todo!() } }",
  ].join("\n"),
  "mine.ts": 'export { string as email } from "bytetrail";',
  "out/.keep": "",
});

describe("generate", () => {
  test("writes a module that the other commands can use", () => {
    expect(run("generate shop --format postcard -o out/shop.ts")).toEqual({
      status: 0,
      stdout: "",
      stderr: 'note: read `money` 1.2.0, the newest at hand for "1.1": no lock file pins it\n',
    });
    expect(exportsOf(read("out/shop.ts"))).toEqual(["Cents", "Item", "Order"]);
    expect(run("encode out/shop.ts#Order --output hex", '{"item":{"price":300},"gift":true}').stdout).toBe(
      "ac0201\n",
    );
    expect(run("generate ./shop/Cargo.toml --format postcard -o -").stdout).toBe(read("out/shop.ts"));
  });

  test("a module of a crate gives its own types and what they need", () => {
    expect(exportsOf(run("generate shop/src/item.rs --format bcs").stdout)).toEqual(["Cents", "Item"]);
  });

  test("--type picks types, and may hold commas of their own", () => {
    const { status, stdout } = run("generate users.rs --format bcs --type Id,Pair<u8,Id>");
    expect(status).toBe(0);
    expect(exportsOf(stdout)).toEqual(expect.arrayContaining(["Id", "Pair"]));
  });

  test("a refusal writes nothing, and leaves an earlier file as it was", () => {
    write({ "kept/users.ts": "earlier" });
    const { status, stdout, stderr } = run("generate users.rs --format bcs -o kept/users.ts");
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(
      /^error: cannot generate Team → lead → email: users.rs:\d+:\d+: .*--override Email=/m,
    );
    expect(stderr).toContain("error: nothing was written; --keep-going writes the other 2 types\n");
    expect([readdirSync(join(cwd, "kept")), read("kept/users.ts")]).toEqual([["users.ts"], "earlier"]);
    expect(run("generate users.rs --format bcs").stdout).toBe("");
  });

  test("--keep-going writes the rest, and lists what is left out by root cause", () => {
    const { status, stdout, stderr } = run("generate users.rs --format bcs --keep-going");
    expect([status, exportsOf(stdout)]).toEqual([0, ["Id", "Pair"]]);
    expect(stderr).toMatch(
      /^note: generated 2 types and left out 3:\n {2}users.rs:.*by hand.*\n {4}User, Team, Email\n$/,
    );
  });

  test("--override is imported from where the output lies", () => {
    expect(
      run("generate users.rs --format bcs --override Email=./mine.ts#email -o out/users.ts").status,
    ).toBe(0);
    expect(read("out/users.ts")).toContain('from "../mine.js";');
    expect(run("decode out/users.ts#User --input hex", "0161").stdout).toBe('{\n  "email": "a"\n}\n');
    expect(run("generate users.rs --format bcs --override Email=bytetrail/std#uuid").stdout).toContain(
      'from "bytetrail/std";',
    );
    expect(run("generate users.rs --format bcs --override Email=./later.ts#email").stderr).toBe(
      "note: ./later.ts does not exist yet, and the generated module imports it\n",
    );
  });

  test("--check compares, and never writes", () => {
    const line = "generate users.rs --format bcs --type Id -o out/id.ts";
    const stale = (state) => ({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(`out/id.ts ${state}`),
    });
    expect(run(`${line} --check`)).toEqual(stale("does not exist"));
    expect(existsSync(join(cwd, "out/id.ts"))).toBe(false);
    run(line);
    write({ "out/id.ts": read("out/id.ts").replaceAll("\n", "\r\n") });
    expect(run(`${line} --check`)).toEqual({ status: 0, stdout: "", stderr: "" });
    const edited = read("out/id.ts").replaceAll("u16", "u32");
    write({ "out/id.ts": edited });
    expect(run(`${line} --check`)).toEqual(stale("is out of date from line"));
    expect(read("out/id.ts")).toBe(edited);
  });

  test("a crate with nothing in the format is an error, not an empty module", () => {
    expect(run("generate shop --format borsh")).toEqual({
      status: 1,
      stdout: "",
      stderr:
        "error: no type of `shop` is serialized with borsh: it has types with serde's traits; use --format bcs, postcard, bincode1 or bincode2\n",
    });
  });
});

describe("a type from Rust source", () => {
  test.each([
    ["", '{"item":{"price":1},"gift":true}', "0100000001"],
    [" --no-default-features", '{"item":{"price":1}}', "01000000"],
    [" --no-default-features --features notes", '{"item":{"price":1},"note":"a"}', "010000000161"],
  ])("follows the features%s", (flags, json, hex) => {
    expect(run(`encode shop#Order --format bcs --output hex${flags}`, json).stdout).toBe(`${hex}\n`);
    expect(run(`decode shop#Order --format bcs --input hex --many${flags}`, hex).stdout).toBe(`${json}\n`);
  });

  test("is explained with its field names", () => {
    const { status, stdout } = run("explain shop#item::Item --format postcard --input hex", "ac02");
    expect([status, stdout]).toEqual([0, expect.stringMatching(/ac 02 .*price.*300/)]);
  });

  test("takes overrides, from a file or a package", () => {
    const line = "encode users.rs#User --format bcs --output hex --override";
    expect(run(`${line} Email=./mine.ts#email`, '{"email":"a"}').stdout).toBe("0161\n");
    expect(run(`${line} Email=bytetrail#u16`, '{"email":1}').stdout).toBe("0100\n");
  });

  test("bad data is still exit status 1", () => {
    expect(run("decode users.rs#Id --format bcs --input hex", "01").status).toBe(1);
  });

  test("other types do not load the generator", () => {
    write({
      "hooks.js": `export function resolve(specifier, context, next) {
        if (/rust|lezer|toml|semver/.test(specifier.split("/").slice(-2).join("/"))) throw new Error("loaded the generator");
        return next(specifier, context);
      }`,
      "watch.js": 'import { register } from "node:module"; register("./hooks.js", import.meta.url);',
    });
    const watched = (line) => run(line, "0100", ["--import", "./watch.js"]).stderr;
    expect(watched("decode users.rs#Id --format bcs --input hex")).toContain("loaded the generator");
    expect(watched("decode user --input hex")).toContain("unexpected EOF");
  });
});

write({
  "broken/Cargo.toml": "[package]\nname = ",
  "latin1.rs": Buffer.from("// caf\xe9", "latin1"),
});

test.each([
  ["generate shop", "required option '--format <name>' not specified"],
  ["generate nowhere --format bcs", "nowhere does not exist"],
  ["generate out --format bcs", "out has no Cargo.toml"],
  ["generate broken --format bcs", "Cargo.toml:2:8: invalid TOML"],
  ["generate latin1.rs --format bcs", "latin1.rs: it is not UTF-8"],
  ["generate shop --format bcs --features nope\u001b", "`shop` has no feature `nope"],
  ["generate shop --format bcs --check", "--check needs the file to compare with"],
  ["generate shop --format bcs --override Email", "Expected Name=./module.ts#export."],
  ["generate shop --format bcs --override A=./a.ts#a --override A=./a.ts#b", "A already has an override."],
  ["generate shop --format bcs -o nowhere/shop.ts", "cannot write nowhere/shop.ts"],
  ["generate users.rs --format bcs -o users.rs", "would replace users.rs"],
  ["generate users.rs --format bcs --override Email=./mine.ts#email -o mine.ts", "mine.ts holds an override"],
  ["decode users.rs#Team --format bcs", "cannot generate Team → lead → email: users.rs:"],
  ["decode users.rs#Nobody --format bcs", "Nobody"],
  ["decode users.rs#User --format bcs --override Email=./mine.ts#nope", 'function named "nope"'],
  [
    "decode users.rs#Id",
    "cannot generate Id: Rust source does not say which format it is written in; give --format",
  ],
  ["decode shop --format bcs", "name a type of shop, as in shop#Order"],
  ["decode user --features a", "are only for a type from Rust source"],
])("bad usage: %s", (line, message) => {
  expect(run(line)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
