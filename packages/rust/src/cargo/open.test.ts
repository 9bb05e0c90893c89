import { describe, expect, test } from "vitest";
import { CrateError } from "./crate.js";
import { memoryFiles } from "./files.js";
import { openCrate } from "./open.js";

const manifest = (rest = "") => `[package]\nname = "my-app"\nversion = "1.2.3"\nedition = "2021"\n${rest}`;
const open = (texts, path = "/app", options = {}) => openCrate(memoryFiles(texts), path, options);
const app = (rest) => ({ "/app/Cargo.toml": manifest(rest), "/app/src/lib.rs": "" });

describe("what a path names", () => {
  test.each(["/app", "/app/", "/app/Cargo.toml", "/app/src/..", "/app/src/lib.rs"])(
    "the crate: %s",
    (path) => {
      const crate = open(app(), path);
      expect(crate).toMatchObject({
        name: "my-app",
        version: "1.2.3",
        edition: 2021,
        root: "/app/src/lib.rs",
      });
      expect(crate.focus).toBeUndefined();
      expect(crate.display("/app/src/a/b.rs")).toBe("src/a/b.rs");
    },
  );

  test.each([
    [".", ""],
    ["app", "app/"],
    ["C:/app", "C:/app/"],
    ["/", "/"],
  ])("the folder %s", (folder, prefix) => {
    const crate = open({ [`${prefix}Cargo.toml`]: manifest(), [`${prefix}src/lib.rs`]: "" }, folder);
    expect([crate.root, crate.display(crate.root)]).toEqual([`${prefix}src/lib.rs`, "src/lib.rs"]);
  });

  test.each([
    ['[lib]\npath = "code/root.rs"', "/app/code/root.rs"],
    ["", "/app/src/main.rs"],
    ['[[bin]]\nname = "tool"\npath = "tool.rs"', "/app/tool.rs"],
  ])("the root of %j", (rest, root) => {
    expect(open({ "/app/Cargo.toml": manifest(rest), [root]: "" }).root).toBe(root);
  });

  test("a manifest may start with a BOM, and has cargo's defaults", () => {
    const crate = open({ ...app(), "/app/Cargo.toml": '\uFEFF[package]\r\nname = "old"\r\n' });
    expect(crate).toMatchObject({ version: "0.0.0", edition: 2015 });
  });

  test("a module is read as part of its crate", () => {
    const texts = {
      ...app("[features]\ndefault = []"),
      "/app/src/lib.rs": "pub mod a;",
      "/app/src/a/b.rs": "",
    };
    expect(open(texts, "/app/src/a/b.rs")).toMatchObject({
      root: "/app/src/lib.rs",
      focus: "/app/src/a/b.rs",
      features: new Set(["default"]),
    });
  });

  test("a binary is a root of its own, with the package's manifest", () => {
    const crate = open({ ...app(), "/app/src/bin/tool.rs": "" }, "/app/src/bin/tool.rs");
    expect(crate).toMatchObject({ name: "my-app", root: "/app/src/bin/tool.rs", focus: undefined });
  });

  test("a lone file has the features given, and dependencies without source", () => {
    const crate = open({ "/x/types.rs": "" }, "/x/types.rs", { features: ["a", "serde-with/hex"] });
    expect(crate).toMatchObject({ name: "types", root: "/x/types.rs", features: new Set(["a"]) });
    expect(crate.dependency("serde_with")).toMatchObject({
      package: "serde_with",
      features: new Set(["hex"]),
      source: { missing: expect.stringContaining("name the crate's folder") },
    });
  });
});

describe("features", () => {
  const texts = app(`
    [dependencies]
    implied = { version = "1", optional = true }
    hidden = { version = "1", optional = true }
    [features]
    default = ["a"]
    a = ["b"]
    b = ["a"]
    strong = ["implied/x"]
    weak = ["implied?/x"]
    explicit = ["dep:hidden"]
    through = ["hidden/x"]`);

  test.each([
    [{}, ["a", "b", "default"]],
    [{ defaultFeatures: false }, []],
    [{ defaultFeatures: false, features: ["strong"] }, ["implied", "strong"]],
    [{ defaultFeatures: false, features: ["weak"] }, ["weak"]],
    [{ defaultFeatures: false, features: ["through"] }, ["through"]],
    [{ defaultFeatures: false, features: ["my-app/explicit", "implied/y"] }, ["explicit", "implied"]],
  ])("%j", (options, expected) => {
    expect([...open(texts, "/app", options).features].sort()).toEqual(expected);
  });

  test("one that does not exist is refused, with those that do", () => {
    expect(() => open(texts, "/app", { features: ["hidden"] })).toThrow(
      "`my-app` has no feature `hidden`; it has a, b, default, explicit, implied, strong, through, weak",
    );
    expect(() => open(texts, "/app", { features: ["other/x"] })).toThrow(
      "`my-app` has no dependency `other` to turn on `x` in",
    );
  });
});

describe("what cannot be opened", () => {
  const broken = (text) => ({ ...app(), "/app/Cargo.toml": text });

  test.each([
    [{}, "/app does not exist"],
    [{ "/app": "" }, "/app is neither a .rs file nor a crate's folder"],
    [{ "/app/a.rs": "" }, "/app has no Cargo.toml; name a crate's folder or a .rs file"],
    [{ "/app/Cargo.toml": manifest() }, "/app has neither src/lib.rs nor src/main.rs"],
    [app('[lib]\npath = "gone.rs"'), "/app/gone.rs does not exist"],
    [broken("[package]\nname = "), "/app/Cargo.toml:2:8: invalid TOML: "],
    [broken(""), "/app/Cargo.toml: `package` is missing"],
    [broken("[package]"), "/app/Cargo.toml: `package.name` is missing"],
    [broken('[package]\nname = "a"\nedition = 2021'), "/app/Cargo.toml: `package.edition` must be a string"],
    [
      broken('[workspace]\nmembers = ["a", "b/*"]'),
      "is a workspace, not a crate; name one of its members: a, b/*",
    ],
    [app('[features]\na = "b"'), "/app/Cargo.toml: `features.a` must be a list of strings"],
    [app('[dependencies]\na = "one"'), '`dependencies.a` has the invalid version requirement "one"'],
    [app("[dependencies]\na.workspace = true"), "is inherited from a workspace, but the crate is in none"],
    [app("[dependencies]\na.workspace = true\n[workspace]"), "but /app/Cargo.toml does not declare it"],
    [{ ...app(), "/app/Cargo.lock": "<<<<<<< HEAD" }, "/app/Cargo.lock:1:1: invalid TOML: "],
  ])("case %#", (texts, message) => {
    expect(() => open(texts)).toThrow(CrateError);
    expect(() => open(texts)).toThrow(message);
  });
});
