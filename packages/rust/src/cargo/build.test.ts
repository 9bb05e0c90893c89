import { describe, expect, test } from "vitest";
import { memoryFiles } from "./files.js";
import { openCrate } from "./open.js";

const REGISTRY = "registry+https://github.com/rust-lang/crates.io-index";

const crateAt = (folder, name, version, rest = "") => ({
  [`${folder}/Cargo.toml`]: `[package]\nname = "${name}"\nversion = "${version}"\n${rest}`,
  [`${folder}/src/lib.rs`]: "",
});
const app = (rest) => crateAt("/w/app", "app", "0.1.0", `edition = "2021"\n${rest}`);
const local = (name, rest) => crateAt(`/w/${name}`, name, "1.0.0", rest);
const unpacked = (name, version, rest) =>
  crateAt(`/cargo/registry/src/r/${name}-${version}`, name, version, rest);
const lock = (edges, ...packages) => ({
  "/w/app/Cargo.lock": [
    `[[package]]\nname = "app"\nversion = "0.1.0"\ndependencies = ${JSON.stringify(edges)}`,
    ...packages.map(
      ([name, version, source = REGISTRY]) =>
        `[[package]]\nname = "${name}"\nversion = "${version}"\n${source && `source = "${source}"`}`,
    ),
  ].join("\n"),
});
const filesOf = (parts) => ({ ...memoryFiles(Object.assign({}, ...parts)), cargoHome: "/cargo" });
const open = (parts, options) => openCrate(filesOf(parts), "/w/app", options);

describe("names", () => {
  test("a package is known by its key, a rename or its library's name", () => {
    const crate = open([
      app(`[dependencies]
        my-types = { path = "../my-types" }
        old = { package = "heap-less", version = "0.7.2" }
        odd = { path = "../odd" }
        [dev-dependencies]
        tests = "1"
        [target.'cfg(any())'.dependencies]
        never = "1"`),
      local("my-types"),
      local("odd", '[lib]\nname = "even"'),
    ]);
    const { crate: types } = crate.dependency("my_types").source;
    expect(types.display(types.root)).toBe("my-types-1.0.0/src/lib.rs");
    expect(crate.dependency("even").package).toBe("odd");
    expect(crate.dependency("old")).toMatchObject({
      package: "heap_less",
      requirement: "0.7.2",
      version: "0.7.2",
      source: {
        missing: "cargo has not unpacked the source of `heap-less` 0.7.2; run `cargo fetch` in the crate",
      },
    });
    for (const name of ["heap_less", "tests", "never", "constructor"]) {
      expect(crate.dependency(name)).toBeUndefined();
    }
  });

  test("a member inherits from its workspace, whose paths start at its root", () => {
    const crate = open([
      app(""),
      {
        "/w/Cargo.toml": `[workspace]
          package = { version = "3.0.0", edition = "2024" }
          dependencies.types = { path = "types", features = ["a"], default-features = false }`,
        "/w/app/Cargo.toml": `package = { name = "app", version.workspace = true, edition.workspace = true }
          dependencies.types = { workspace = true, features = ["b"] }`,
      },
      local("types", "[features]\ndefault = []\na = []\nb = []"),
    ]);
    expect(crate).toMatchObject({ version: "3.0.0", edition: 2024 });
    expect(crate.dependency("types").features).toEqual(new Set(["a", "b"]));
  });

  test.each([
    [
      'a = { version = "1", optional = true }',
      [],
      "`a` is an optional dependency of `app` that is off; turn on",
    ],
    ['a.path = "../a"', [], "`a` should be in /w/a, which has no Cargo.toml"],
    ['a.path = "../b"', [local("b")], "/w/b holds `b`, not `a`"],
    ['a.path = "../a"', [local("a", "[[")], "/w/a/Cargo.toml:4:3: invalid TOML"],
    ['a.git = "https://example.com/a"', [], "cargo has not checked out the git dependency `a`"],
    [
      'a = "1"',
      [unpacked("a", "1.0.0"), lock(["a"], ["a", "1.0.0", ""])],
      "the lock file takes `a` from a source",
    ],
    [
      '[target.x.dependencies]\na = "1"\n[target.y.dependencies]\na = "2"',
      [unpacked("a", "1.0.0"), unpacked("a", "2.0.0")],
      "`a` is not the same crate for x and y",
    ],
  ])("%s has no source", (declaration, parts, missing) => {
    const { source } = open([app(`[dependencies]\n${declaration}`), ...parts]).dependency("a");
    expect(source.missing).toContain(missing);
  });

  test("no other manifest is read until a dependency is asked for", () => {
    const files = filesOf([app('[dependencies]\na.path = "../a"'), local("a")]);
    const read = [];
    const crate = openCrate({ ...files, read: (path) => read.push(path) && files.read(path) }, "/w/app");
    expect(crate.features).toEqual(new Set());
    expect(read).not.toContain("/w/a/Cargo.toml");
  });
});

describe("versions", () => {
  const all = ["0.0.3", "0.0.4", "0.9.3", "0.10.4", "1.2.0", "1.10.0+meta", "1.11.0-rc.1", "2.0.0"];
  const source = (requirement, ...parts) =>
    open([
      app(`[dependencies]\nsha-1 = "${requirement}"`),
      ...all.map((version) => unpacked("sha-1", version)),
      ...parts,
    ]).dependency("sha_1").source;

  test.each([
    ["1", "1.10.0+meta"],
    ["1.2.0", "1.10.0+meta"],
    ["0", "0.10.4"],
    ["0.9", "0.9.3"],
    ["0.0.3", "0.0.3"],
    ["= 1.2.0", "1.2.0"],
    ["~1.2", "1.2.0"],
    ["1.2.*", "1.2.0"],
    [">= 0.9, < 1.0", "0.10.4"],
    ["1.11.0-rc.0", "1.11.0-rc.1"],
    ["*", "2.0.0"],
    ["3", undefined],
  ])("%s takes %s", (requirement, version) => {
    expect(source(requirement).crate?.version).toBe(version);
  });

  test("the lock file's version needs no note", () => {
    const pins = lock(["sha-1 0.9.3"], ["sha-1", "0.9.3"], ["sha-1", "1.2.0"]);
    expect(source(">=0.9", pins)).toMatchObject({ crate: { version: "0.9.3" }, note: undefined });
  });

  test("any other has one", () => {
    expect(source("2").note).toBe('read `sha-1` 2.0.0, the newest at hand for "2": no lock file pins it');
    expect(source("2", lock(["sha-1"], ["sha-1", "2.1.0"])).note).toContain(
      "the lock file's 2.1.0 is not unpacked",
    );
  });

  test("a git dependency is the checkout of its locked commit", () => {
    const { source } = open([
      app('[dependencies]\na.git = "https://example.com/repo"'),
      lock(["a"], ["a", "1.0.0", "git+https://example.com/repo#bbbbbbb123"]),
      crateAt("/cargo/git/checkouts/repo-1/aaaaaaa/crates/a", "a", "1.0.0"),
      crateAt("/cargo/git/checkouts/repo-1/bbbbbbb/crates/a", "a", "1.0.0"),
    ]).dependency("a");
    expect(source.crate.folder).toBe("/cargo/git/checkouts/repo-1/bbbbbbb/crates/a");
  });

  test("a patch holds throughout the build, for the versions that it fits", () => {
    const crate = open([
      app('[dependencies]\na = "2"\nb = "1"\n[patch.crates-io]\na.path = "../a"'),
      local("a"),
      unpacked("a", "1.5.0"),
      unpacked("a", "2.0.0"),
      unpacked("b", "1.0.0", '[dependencies]\na = "1"'),
    ]);
    expect(crate.dependency("a").version).toBe("2.0.0");
    expect(crate.dependency("b").source.crate.dependency("a").source.crate.folder).toBe("/w/a");
  });
});

describe("features of dependencies", () => {
  const shared = local("shared", "[features]\ndefault = []\nx = []\ny = []\nz = []");
  const bare = 'shared = { path = "../shared", default-features = false';

  test("a package is one crate, with all that any dependent asks for", () => {
    const crate = open([
      app(
        `[dependencies]\n${bare} }\nother.path = "../other"\n[features]\ndefault = ["shared/x", "other/wide"]`,
      ),
      local("other", `[dependencies]\n${bare} }\n[features]\nwide = ["shared/y"]`),
      shared,
    ]);
    const direct = crate.dependency("shared").source.crate;
    expect(direct.features).toEqual(new Set(["x", "y"]));
    expect(crate.dependency("other").source.crate.dependency("shared").source.crate).toBe(direct);
  });

  test("a weak feature waits for its dependency", () => {
    const parts = [
      app(`[dependencies]\n${bare}, optional = true }\n[features]\ndefault = ["shared?/x"]`),
      shared,
    ];
    expect(open(parts).dependency("shared").source.crate).toBeUndefined();
    expect(open(parts, { features: ["shared"] }).dependency("shared").features).toEqual(new Set(["x"]));
  });

  test("macros, tests and build scripts ask for nothing", () => {
    const asking = `${bare}, features = ["x"] }`;
    const crate = open([
      app(
        `[dependencies]\n${bare} }\nm.path = "../m"\n[dev-dependencies]\n${asking}\n[build-dependencies]\n${asking}`,
      ),
      local("m", `[lib]\nproc-macro = true\n[dependencies]\n${asking}`),
      shared,
    ]);
    expect(crate.dependency("shared").features).toEqual(new Set());
  });

  test("those that only some targets have are told apart", () => {
    const { crate } = open([
      app(
        `[dependencies]\n${bare}, features = ["x"] }\n[target.'cfg(unix)'.dependencies]\n${bare}, features = ["z"] }`,
      ),
      shared,
    ]).dependency("shared").source;
    expect([crate.features, crate.targetFeatures]).toEqual([new Set(["x", "z"]), new Set(["z"])]);
  });

  test("a cycle of packages ends", () => {
    const crate = open([
      app('[dependencies]\na.path = "../a"'),
      local("a", '[dependencies]\nb.path = "../b"\n[features]\nx = []'),
      local("b", '[dependencies]\na = { path = "../a", features = ["x"] }\napp.path = "../app"'),
    ]);
    expect(crate.dependency("a").features).toEqual(new Set(["x"]));
  });
});
