// The built command when a type changes: diff, and generate with --check and --watch.
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { ROOT, read as readOfProject, writeFiles } from "./support.js";

// Nothing is installed here, as in a CI job that has only the command.
const cwd = mkdtempSync(join(tmpdir(), "bytetrail-changes-"));
afterAll(() => rmSync(cwd, { recursive: true }));
const COMMAND = join(ROOT, "dist/bin.js");

const write = (texts) => writeFiles(cwd, texts);

const read = (path) => readFileSync(join(cwd, path), "utf8");

function run(line) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...line.split(" ")], {
    cwd,
    encoding: "utf8",
  });
  expect(stdout + stderr).not.toMatch(/\n\s+at .*:\d+|[^\P{Cc}\n]/u);
  return { status, stdout, stderr };
}

const derived = (...items) =>
  items.map((item) => `#[derive(serde::Serialize, serde::Deserialize)] pub ${item}\n`).join("");

const SHOP = derived(
  "struct Order { id: u8, lines: Vec<Line> }",
  "struct Line { price: u32 }",
  "struct Position { lat: f32, lon: f32 }",
  "enum Status { Open, Paid(uuid::Uuid) }",
);

/** Compares the shop with itself after these replacements. */
function diff(flags, ...edits) {
  write({ "old.rs": SHOP, "new.rs": edits.reduce((text, [from, to]) => text.replaceAll(from, to), SHOP) });
  return run(`diff old.rs new.rs ${flags}`);
}

const WIDER = ["price: u32", "price: u64"];
const SWAPPED = ["lat: f32, lon: f32", "lon: f32, lat: f32"];

describe("diff", () => {
  test("tells each break once, with bytes that show it, as the manual does", () => {
    const { status, stdout } = diff("--format bincode1", WIDER, SWAPPED, ["Uuid) }", "Uuid), Refunded }"]);
    const [, shown] = /\$ npx bytetrail diff [^\n]*\n(.*?)```/s.exec(readOfProject("docs/changes.md"));
    expect({ status, stdout }).toEqual({ status: 1, stdout: shown });
  });

  test("the answer depends on the format and the direction", () => {
    expect(diff("--format postcard", WIDER)).toEqual({
      status: 0,
      stdout: "note: Line → price: was u32, is u64\nsafe: stored bytes still read, in 4 types\n",
      stderr: "",
    });
    const both = diff("--format postcard --both", WIDER);
    expect([both.status, both.stdout.split("\n")[0]]).toEqual([
      1,
      "Order → lines[] → price: was u32, is u64; the old type cannot read new bytes",
    ]);
  });

  test("a comment, a box and a new type are no change", () => {
    const edits = [
      ["lines: Vec<Line>", "\n/// All of them.\nlines: Box<Vec<Line>>"],
      ["Uuid) }", `Uuid) } ${derived("struct New;")}`],
    ];
    expect(diff("--format postcard --both", ...edits).stdout).toBe(
      "safe: old and new read each other's bytes, in 4 types\n",
    );
  });

  test.each([
    [[["Position", "Place"]], 0, "note: `Position` is gone, but `Place` reads its bytes"],
    [
      [["Position", "Place"], SWAPPED],
      1,
      "`Position` is gone, and no new type is known to read its stored bytes",
    ],
    [
      [["Position { lat: f32, lon", "Size { width: f32, height"]],
      1,
      expect.stringContaining("no new type is known"),
    ],
    [
      [
        [
          derived("struct Position { lat: f32, lon: f32 }"),
          `mod a { ${derived("struct Position { lat: f32, lon: f32 }")} } mod b { ${derived("struct Position { lat: f64, lon: f32 }")} }`,
        ],
      ],
      1,
      "`Position` is gone, and `BPosition`, which may be its new name, does not read its stored bytes",
    ],
    [[["lat: f32", "lat: serde_json::Value"]], 1, expect.stringMatching(/^cannot generate Position → lat: /)],
  ])("a type that the new side lacks: %j", (edits, status, line) => {
    const found = diff("--format postcard", ...edits);
    expect([found.status, found.stdout.split("\n")[0]]).toEqual([status, line]);
  });

  test("what cannot be generated or is written by hand is not called safe", () => {
    write({
      "ids.rs": `${derived("struct User { id: Id }", "struct Any(serde_json::Value);")} pub struct Id(u8);`,
      "id.ts": `import { custom, u8 } from "bytetrail";
        export const id = custom("Id", { read: (source) => source.read(u8), write: (to, id: number) => to.writeU8(id) });`,
    });
    const { status, stdout } = run("diff ids.rs ids.rs --format bcs --override Id=./id.ts#id");
    expect([status, ...stdout.trim().split("\n")]).toEqual([
      0,
      "warning: User → id: Id was not compared, as it is written by hand",
      "warning: `Any` was not compared, as it cannot be generated",
      "warning: both sides import id.ts, so a change to that file cannot be seen",
      "no break was found in 1 type, but some parts were not compared",
    ]);
  });

  const WRONGLY = "Rust reads stored bytes as another value, or not at all";
  const flags = (list) =>
    `bitflags::bitflags! { ${derived(`struct Mode: u8 { ${list.map((flag) => `const ${flag};`).join(" ")} }`)} }`;
  const stamp = (unit) =>
    derived(`struct Log { #[serde(with = "chrono::serde::ts_${unit}")] at: chrono::DateTime<chrono::Utc> }`);
  const timer = (fields) => derived("struct Secs(u32);", "struct Millis(u32);", `struct Timer { ${fields} }`);
  const CONVERTED =
    '#[derive(serde::Serialize, serde::Deserialize)] #[serde(from = "u8", into = "u8")] pub enum Level { Low }';

  test.each([
    [
      flags(["READ = 1", "WRITE = 1 << 1"]),
      flags(["READ = 0b1", "WRITE = 2", "RUN = 4"]),
      0,
      expect.stringMatching(/^safe/),
    ],
    [
      flags(["READ = 1"]),
      flags(["ADMIN = 1", "READ = 2"]),
      1,
      `Mode: the flag \`READ\` was 1, is 2; ${WRONGLY}`,
    ],
    [flags(["READ = 1"]), flags(["VIEW = 1"]), 0, "note: Mode: `READ` is now `VIEW`"],
    [
      stamp("seconds"),
      stamp("milliseconds"),
      1,
      `Log → at: was \`ts_seconds\`, is \`ts_milliseconds\`; ${WRONGLY}`,
    ],
    [
      derived("struct Link(String);"),
      derived("struct Link(url::Url);"),
      0,
      "warning: Link: Rust reads it as `Url`, and the old side does not say that it was one",
    ],
    [
      CONVERTED,
      CONVERTED,
      0,
      "warning: Level: its layout was compared, but not the checks and conversions that Rust has by hand",
    ],
    [
      timer("wait: Secs"),
      timer("wait: Millis"),
      1,
      "Timer → wait: was Secs, is Millis, which is another type and not a new name; stored bytes no longer read as they did",
    ],
  ])(
    "a meaning that only Rust has is compared too, in source and in modules: %#",
    (before, after, status, line) => {
      write({ "a.rs": before, "b.rs": after });
      for (const side of "ab") run(`generate ${side}.rs --format postcard -o ${side}.ts`);
      for (const sides of ["a.rs b.rs --format postcard", "a.ts b.ts"]) {
        const found = run(`diff ${sides}`);
        expect([found.status, found.stdout.split("\n")[0]]).toEqual([status, line]);
      }
    },
  );

  test("with #Type, so is that of the types which it holds, and of no other", () => {
    const others = derived("struct Book { logs: Vec<Log> }", "struct Apart(u8);");
    write({ "a.rs": stamp("seconds") + others, "b.rs": stamp("nanoseconds") + others });
    run("generate a.rs --format bcs -o a.ts");
    const statuses = ["a.rs#Book b.rs --format bcs", "a.ts#Book b.rs", "a.ts#Apart b.rs"].map(
      (sides) => run(`diff ${sides}`).status,
    );
    expect(statuses).toEqual([1, 1, 0]);
  });

  test("codecs in an exported object are compared", () => {
    const module = (type) => `import { ${type} } from "bytetrail"; export const all = { id: ${type} };`;
    write({ "a.ts": module("u8"), "b.ts": module("u16") });
    expect(run("diff a.ts b.ts --format borsh").stdout).toMatch(/^all\.id: was u8, is u16; /);
  });

  test("a generic type is compared for any arguments", () => {
    const page = (fields) => derived(`struct Page<K, V, const N: usize> { ${fields} }`);
    write({ "a.rs": page("keys: [K; N], last: V"), "b.rs": page("keys: [K; N], last: K, more: Option<V>") });
    expect(run("diff a.rs a.rs --format postcard").status).toBe(0);
    expect(run("diff a.rs b.rs --format postcard").stdout).toContain("Page: `more` is new; ");
  });

  test("a type may have the name of a global", () => {
    write({ "sui.rs": derived("struct Object(u8);", "struct Promise(Object);", "struct Map(Promise);") });
    expect(run("diff sui.rs sui.rs --format bcs").stdout).toBe("safe: stored bytes still read, in 3 types\n");
  });

  test("a side may be a module, in any encoding, and #Type holds for both", () => {
    diff("--format bincode1", SWAPPED);
    run("generate old.rs --format bincode1 -o released.ts");
    write({ "utf16.ts": Buffer.from(`\ufeff${read("released.ts").replaceAll("\n", "\r\n")}`, "utf16le") });
    const statuses = [
      "released.ts new.rs",
      "utf16.ts new.rs",
      "released.ts#Order new.rs",
      "utf16.ts released.ts",
    ];
    expect(statuses.map((sides) => run(`diff ${sides}`).status)).toEqual([1, 1, 0, 0]);
    expect(run("diff released.ts#Position new.rs#Line").status).toBe(1);
  });

  test("an IDL is compared with an earlier one", () => {
    const idl = readOfProject("test/anchor/market/idl.json");
    write({
      "idl.json": idl,
      "next.json": idl
        .replace('"maker_bps"', '"swap"')
        .replace('"taker_bps"', '"maker_bps"')
        .replace('"swap"', '"taker_bps"'),
    });
    expect(run("diff idl.json idl.json --both").stdout).toMatch(/^safe: /);
    expect(run("diff idl.json next.json").stdout).toMatch(
      /`maker_bps` and `taker_bps` have changed places.*breaking: 3 changes, in 2 of 15 types/s,
    );
  });

  test.each([
    ["old.rs new.rs", "Rust source does not say which format it is written in; give --format"],
    ["empty.ts new.rs --format bcs", "empty.ts exports no codec or class"],
    ["none.ts new.rs --format bcs", "cannot load none.ts: no such file or directory"],
    [
      "old.rs new.rs --format borsh",
      "no type of `old` is serialized with borsh: it has types with serde's traits; use --format bcs, postcard, bincode1 or bincode2",
    ],
  ])("%s is bad usage, and never safe", (sides, message) => {
    write({ "empty.ts": "", "old.rs": SHOP, "new.rs": SHOP });
    expect(run(`diff ${sides}`)).toEqual({ status: 2, stdout: "", stderr: `error: ${message}\n` });
  });
});

test.each([
  [["#[derive", "/// Docs.\n#[derive"], "only the text has changed, and the bytes are the same"],
  [["price", "cost"], "only the text has changed, and the bytes are the same"],
  [
    ["Uuid) }", `Uuid) } ${derived("struct New;")}`],
    "it lacks new types, but the bytes of the others are the same",
  ],
  [WIDER, "the bytes have changed, but stored ones still read"],
  [SWAPPED, "the bytes have changed, and stored ones break"],
])("--check says what %j does to the bytes", ([from, to], verdict) => {
  const line = "generate checked.rs --format postcard -o checked.ts";
  write({ "checked.rs": SHOP });
  run(line);
  write({ "checked.rs": SHOP.replace(from, to) });
  const { status, stderr } = run(`${line} --check`);
  expect([
    status,
    stderr
      .replace(/line \d+/, "line N")
      .trim()
      .split("\n")
      .at(-1),
  ]).toEqual([
    1,
    `error: checked.ts is out of date from line N: ${verdict}; run the same command without --check`,
  ]);
});

test("--check does not run a file that generate did not write", () => {
  write({ "checked.rs": SHOP, "own.ts": "process.exit(7);" });
  const { status, stderr } = run("generate checked.rs --format postcard -o own.ts --check");
  expect([status, stderr]).toEqual([1, expect.stringContaining("it is no generated module")]);
});

test("the manual's steps for CI stop a break of the last release, and pass its remedy", () => {
  const [, steps] = /## In CI\n.*?```sh\n(.*?)```/s.exec(readOfProject("docs/changes.md"));
  const shell = (script) =>
    spawnSync("sh", ["-ec", script.replaceAll("npx bytetrail", `"${process.execPath}" "${COMMAND}"`)], {
      cwd: join(cwd, "repository"),
      encoding: "utf8",
    });
  const generate = (fields, flags = "", type = "u8") => {
    write({
      "repository/program/Cargo.toml":
        '[package]\nname = "program"\nedition = "2021"\n[dependencies]\nborsh = "1"',
      "repository/program/src/lib.rs": `#[derive(borsh::BorshSerialize, borsh::BorshDeserialize)] pub struct Profile { ${fields} }`,
      "repository/src/mine.ts": `import { trailing, ${type} } from "bytetrail"; export const level = trailing(${type}, 1);`,
    });
    expect(shell(`npx bytetrail generate ./program --format borsh -o src/types.ts ${flags}`).status).toBe(0);
    shell("rm -rf .released; git worktree prune");
    return shell(steps.replace("--check", `--check ${flags}`));
  };
  generate("id: u32");
  const release = (tag) =>
    shell(`git add program src; git -c user.name=a -c user.email=a@b commit -qm ${tag}; git tag ${tag}`);
  shell("git init -q");
  release("v1");

  expect(generate("id: u32").status).toBe(0);
  expect(generate("id: u32, level: u8")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("`level` is new"),
  });
  expect(generate("id: u32, level: u8", "--override Profile.level=./src/mine.ts#level")).toMatchObject({
    status: 0,
    stdout: "note: Profile: `level` is new\nsafe: stored bytes still read, in 1 type\n",
  });

  release("v2");
  expect(generate("id: u32, level: u8", "--override Profile.level=./src/mine.ts#level", "u16")).toMatchObject(
    {
      status: 1,
      stdout: expect.stringContaining("level: was u8, is u16"),
    },
  );
});

describe("--watch", () => {
  /** Starts the command. The function that it gives makes an edit, and waits for the run that follows. */
  function watching(line) {
    const child = spawn(process.execPath, [COMMAND, ...line.split(" ")], { cwd });
    onTestFinished(() => child.kill());
    let said = "";
    child.stderr.on("data", (text) => {
      said += text;
    });
    return async (edit) => {
      edit?.();
      await expect.poll(() => said, { timeout: 60_000 }).toMatch(/watching for changes\n$/);
      const all = said;
      said = "";
      return all;
    };
  }

  test("follows every file that was read, and outlives those that are half typed", async () => {
    const manifest = (name, more = "") =>
      `[package]\nname = "${name}"\nedition = "2021"\n[dependencies]\nserde = "1"\n${more}`;
    write({
      "app/Cargo.toml": manifest("app", 'money = { path = "../money" }'),
      "app/src/lib.rs": derived("struct Order { total: money::Cents }"),
      "money/Cargo.toml": manifest("money"),
      "money/src/lib.rs": derived("struct Cents(u32);"),
    });
    const after = watching("generate app --format bcs -o out.ts --watch");
    expect(await after()).toBe("wrote out.ts, with 2 types; watching for changes\n");

    // As an editor that saves by renaming.
    write({ "money/draft": derived("struct Cents(u64);") });
    await after(() => renameSync(join(cwd, "money/draft"), join(cwd, "money/src/lib.rs")));
    const good = read("out.ts");
    expect(good).toContain("u64");

    const lib = read("app/src/lib.rs");
    for (const broken of [
      { "app/Cargo.toml": "[package" },
      { "app/Cargo.toml": read("app/Cargo.toml"), "app/src/lib.rs": lib.slice(0, -9) },
    ]) {
      expect(await after(() => write(broken))).toMatch(/^error: .*out\.ts is left as it is; /s);
      expect(read("out.ts")).toBe(good);
    }
    const written = statSync(join(cwd, "out.ts")).mtimeMs;
    expect(await after(() => write({ "app/src/lib.rs": lib }))).toContain("out.ts is up to date");
    expect(statSync(join(cwd, "out.ts")).mtimeMs).toBe(written);

    await after(() => write({ "app/src/lib.rs": `mod later;\n${lib}` }));
    await after(() => write({ "app/src/later/mod.rs": derived("struct Later;") }));
    expect(read("out.ts")).toContain("export const Later");
  });

  test("with --keep-going, a half-typed type stays in the module, and one that is deleted goes", async () => {
    write({ "kept.rs": SHOP });
    const after = watching("generate kept.rs --format postcard -o kept.ts --watch --keep-going");
    await after();
    expect(await after(() => write({ "kept.rs": SHOP.replace("lon: f32", "lon: f3") }))).toContain(
      "this would take out 1 type",
    );
    expect(read("kept.ts")).toContain("Position");
    await after(() => write({ "kept.rs": SHOP.replace(/.*Position.*/, "") }));
    expect(read("kept.ts")).not.toContain("Position");
  });

  test.each([
    ["old.rs --format bcs --watch", "--watch needs a file to write"],
    ["old.rs --format bcs --watch --check -o a.ts", "cannot be used with"],
    ["nowhere.rs --format bcs --watch -o a.ts", "nowhere.rs"],
  ])("generate %s ends at once", (line, message) => {
    expect(run(`generate ${line}`)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});
