// The built command, as a shell would run it.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inspect } from "node:util";
import { afterAll, expect, test } from "vitest";
import { COMMITTED, readLines } from "./interop/verdicts.js";
import { projectWithBuiltPackages, ROOT } from "./support.js";

const BIN = join(ROOT, "dist/bin.js");
const ALICE = "7b0000000b616c69636501012a00";
const ALICE_BASE58 = "nDhevUx4xSH1XvdvEqd";
const ALICE_JSON = '{"id":123,"username":"alice","active":true,"preferences":42}';

const cwd = projectWithBuiltPackages();
afterAll(() => rmSync(cwd, { recursive: true }));
writeFileSync(
  join(cwd, "schema.ts"),
  'import { type Codec, string, u64, vec } from "bytetrail"; export const Ids: Codec<bigint[]> = vec(u64); export default string;',
);
writeFileSync(
  join(cwd, "native.ts"),
  `import { borsh, nativeFormat, postcard, tuple, u8, vec } from "bytetrail";
  export const Levels = vec(nativeFormat(borsh, u8));
  export const Mixed = vec(tuple(Levels, nativeFormat(postcard, u8)));`,
);
writeFileSync(join(cwd, "broken.js"), 'throw new Error("no\\u001b[2J")');

function run(line, input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...line.split(" ").filter(Boolean)], {
    cwd,
    input,
    timeout: 60_000,
  });
  expect(String(stderr)).not.toMatch(/\n\s+at .*:\d+|[^\P{Cc}\n]/u);
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
}

test("decode then encode gives the same bytes", () => {
  const decoded = run("decode user", Buffer.from(ALICE, "hex"));
  expect(decoded).toMatchObject({
    status: 0,
    stderr: "",
    stdout: `${JSON.stringify(JSON.parse(ALICE_JSON), null, 2)}\n`,
  });
  expect(run("encode user", decoded.stdout).bytes.toString("hex")).toBe(ALICE);
  expect(run("encode user --output base64", Buffer.from(`\ufeff${ALICE_JSON}\r\n`, "utf16le")).stdout).toBe(
    "ewAAAAthbGljZQEBKgA=\n",
  );
});

test("a type comes from a TypeScript module, in any format", () => {
  expect(run("encode ./schema.ts#Ids --format postcard --output hex", '["300"]').stdout).toBe("01ac02\n");
  expect(run("encode ./schema.ts#Ids --format bincode2-be --output hex", '["300"]').stdout).toBe(
    "01fb012c\n",
  );
  expect(run("decode schema.ts --input hex", "07 1b c29b").stdout).toBe('"\\u001b\\u009b"\n');
});

test("a type's native format holds unless --format names another", () => {
  expect(run("encode native.ts#Levels --output hex", "[7]").stdout).toBe("0100000007\n");
  expect(run("decode native.ts#Levels --input hex --many", "0100000007").stdout).toBe("[7]\n");
  expect(run("explain native.ts#Levels --input hex", "0100000007").stdout).toContain("in the borsh format");
  expect(run("decode native.ts#Levels --input hex --many --format winter", "0307").stdout).toBe("[7]\n");
});

test.each(["rpo256", "poseidon2"])("a tree of %s shows Rust's root", (hasher) => {
  const { hex, root } = readLines(COMMITTED, hasher).find((row) => row.updates);
  const { stdout } = run(`decode tree:${hasher} --input hex`, hex);
  expect(JSON.parse(stdout).root).toBe(`0x${root}`);
  expect(run(`encode tree:${hasher} --output hex`, stdout).stdout).toBe(`${hex}\n`);
});

test("--many streams JSON Lines, and delivers the records before a fault", () => {
  expect(run("encode user --many --output hex", `${ALICE_JSON}\r\n\r\n  \n${ALICE_JSON}`).stdout).toBe(
    `${ALICE}\n${ALICE}\n`,
  );
  expect(run("encode user --many --output hex", `${ALICE_JSON}\n\n{"id":1.5}`)).toMatchObject({
    status: 1,
    stdout: `${ALICE}\n`,
    stderr:
      "error: failed to deserialize user → id → invalid value: number 1.5, expected u32 (an integer from 0 to 4294967295)\n  at line 3, column 7\n",
  });
  expect(run("decode user --many --input hex", `${ALICE} 7b00`)).toMatchObject({
    status: 1,
    stdout: `${ALICE_JSON}\n`,
    stderr: expect.stringContaining(
      "error: failed to deserialize record[1] → id → unexpected EOF\n  at byte 14\n",
    ),
  });
  expect(run("explain user --many --input hex", ALICE + ALICE)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("[1].username"),
  });
});

test.each([
  ["decode user", ALICE, "hint: the input looks like hex text; try --input hex"],
  ["explain user", "[123, 0, 0]", "hint: the input looks like hex text; try --input hex"],
  ["decode user --input hex --budget 4", ALICE, "input exceeds the budget of 4 bytes"],
  ["decode user --input hex --canonical", "7b000000 0200 01 00", "non-canonical encoding"],
  ["decode user --input hex", "7b\x1bz", 'invalid hex on line 1: found "7b\\u001bz"'],
  ["encode user", `${ALICE_JSON}\n${ALICE_JSON}`, "hint: for JSON Lines, use --many"],
  ["encode user", `[${ALICE_JSON}]`, "hint: for a JSON array of records, use --many"],
  ["decode user", "<Buffer 7b 00>", "try --input auto"],
  ["decode user --input hex", `${ALICE}00`, "hint: --allow-trailing"],
  ["explain user --input hex", `${ALICE}00`, "hint: --allow-trailing"],
  ["decode user --input auto", "[123, 0]", "the input was read as: decimal list"],
  ["decode user --input auto", "AAAA", "as base58; say which it is\nhint: use --input hex"],
  ["explain user --input auto", "<Buffer 7b ... 20 more bytes>", "the printout is shortened"],
  ["encode schema.ts --output base58", `"${"a".repeat(5000)}"`, "over base58's limit of 4096"],
  ["encode user --budget 4", ALICE_JSON, "the value takes 14 bytes, over the budget of 4"],
  ["encode user", Buffer.from('{"username":"\xe9"}', "latin1"), "the input is not UTF-8 or UTF-16 text"],
])("bad data for %s exits with 1", (line, input, message) => {
  expect(run(line, input)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test.each([
  ["", "Usage: bytetrail"],
  ["decode", "missing required argument 'type'"],
  ["decode user --format json", "Allowed choices are winter, borsh"],
  ["decode user --budget lots", "Expected a number of bytes"],
  ["decode user --many --allow-trailing", "cannot be used with option '--many'"],
  ["decode user --recover", "cannot use --recover"],
  [
    "decode native.ts#Mixed",
    "give --format: this codec holds types whose native formats are postcard and borsh",
  ],
  ["decode tree", "expected user, tree:rpo256, tree:poseidon2"],
  ["decode ./schema.ts#Nope", 'exports no codec or class named "Nope"; it has '],
  ["decode ./broken.js#X", "cannot load ./broken.js: no\\u001b[2J"],
  ["decode user missing.bin", "cannot read missing.bin: no such file or directory"],
  ["decode user --many -o no/such/folder", "cannot write no/such/folder"],
])("bad usage %j exits with 2", (line, message) => {
  expect(run(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("--help has examples", () => {
  expect(run("decode --help")).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:") });
});

test("a module's live timer does not keep the command alive, nor cut its output short", () => {
  writeFileSync(
    join(cwd, "timer.ts"),
    'export { string as default } from "bytetrail"; setInterval(() => {}, 1000);',
  );
  const { status, bytes } = run("encode timer.ts --format borsh", `"${"a".repeat(500_000)}"`);
  expect([status, bytes.length]).toEqual([0, 500_004]);
});

test("a module's imports follow the paths of its tsconfig.json, and survive a broken one", () => {
  const files = {
    "app/tsconfig.json": '{ "extends": "./base.json", /* a comment */ }',
    "app/base.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "app/src/id.ts": 'export { u16 as Id } from "bytetrail";',
    "app/src/schema.ts": 'export { Id } from "@/id";',
    "odd/tsconfig.json": '{ "extends": "@not/installed" }',
    "odd/schema.ts": 'export { u16 as Id } from "bytetrail";',
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  for (const schema of ["app/src/schema.ts", "odd/schema.ts"])
    expect(run(`decode ${schema}#Id --input hex`, "0100")).toMatchObject({ stderr: "", stdout: "1\n" });
});

test.each([
  ["auto", inspect(Buffer.from(ALICE, "hex"))],
  [
    "auto",
    Buffer.from(`\ufeff00000000: 7b00 0000 0b61 6c69 6365 0101 2a00       {....alice..*.\r\n`, "utf16le"),
  ],
  ["base58", `${ALICE_BASE58}\n`],
])("--input %s reads %s", (spelling, input) => {
  expect(JSON.parse(run(`decode user --input ${spelling}`, input).stdout)).toEqual(JSON.parse(ALICE_JSON));
});

test("in base58, each record has a line", () => {
  const lines = `${ALICE_JSON}\n${ALICE_JSON}\n`;
  const { stdout } = run("encode user --many --output base58", lines);
  expect(stdout).toBe(`${ALICE_BASE58}\n${ALICE_BASE58}\n`);
  expect(run("decode user --many --input base58", stdout).stdout).toBe(lines);
});

test("--recover reports each damaged frame, and writes the good records", () => {
  writeFileSync(join(cwd, "line.ts"), 'import { bool, cobs } from "bytetrail"; export default cobs(bool);');
  const line = "020100 020700 010100 020900 020100";
  const damage = /^error: .*record\[1\].*\n {2}at byte 4\nerror: .*record\[3\].*\n {2}at byte 10\n$/;
  const failed = { status: 1, stderr: expect.stringMatching(damage) };
  expect(run("decode line.ts --input hex --recover -o good.jsonl", line)).toMatchObject(failed);
  expect(readFileSync(join(cwd, "good.jsonl"), "utf8")).toBe("true\nfalse\ntrue\n");
  expect(run("explain line.ts --input hex --many --recover", line)).toMatchObject(failed);
  expect(run("decode line.ts --input hex --recover", "00 020100")).toMatchObject({
    status: 0,
    stdout: "true\n",
  });
});

test("--allow-trailing ignores slack, but not damage", () => {
  const flags = "user --input hex --allow-trailing --canonical --budget 14";
  expect(JSON.parse(run(`decode ${flags}`, `${ALICE}0000`).stdout)).toEqual(JSON.parse(ALICE_JSON));
  expect(run(`explain ${flags}`, `${ALICE}0000`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("read 14 bytes in the winter format; the rest of the input is ignored"),
  });
  expect(run(`decode ${flags}`, "7b00").status).toBe(1);
  expect(run(`decode ${flags}`, "7b000000 0200 01 00 ff").stderr).toContain("non-canonical");
});

test("--many takes a JSON array of records, or names it as the cause", () => {
  const encode = (input) => run("encode user --many --output hex", input);
  expect(encode(`[${ALICE_JSON}, ${ALICE_JSON}]`).stdout).toBe(`${ALICE}\n${ALICE}\n`);
  expect(encode(`[\n  ${ALICE_JSON},\n  {"id":1.5}\n]`)).toMatchObject({
    status: 1,
    stdout: `${ALICE}\n`,
    stderr: expect.stringContaining("at line 3, column 9"),
  });
  expect(run("encode schema.ts#Ids --many --output hex", "[]\n[]").stdout).toBe("01\n01\n");
  expect(run("encode schema.ts#Ids --many", "[[1], [2]]").stderr).toContain("a JSON array of records");
});
