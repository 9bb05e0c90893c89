// The built command, as a shell would run it.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { COMMITTED, readLines } from "./interop/verdicts.js";
import { projectWithBuiltPackages, ROOT } from "./support.js";

const BIN = join(ROOT, "dist/bin.js");
const ALICE = "7b0000000b616c69636501012a00";
const ALICE_JSON = '{"id":123,"username":"alice","active":true,"preferences":42}';

const cwd = projectWithBuiltPackages();
afterAll(() => rmSync(cwd, { recursive: true }));
writeFileSync(
  join(cwd, "schema.ts"),
  'import { type Codec, string, u64, vec } from "bytetrail"; export const Ids: Codec<bigint[]> = vec(u64); export default string;',
);
writeFileSync(join(cwd, "broken.js"), 'throw new Error("no\\u001b[2J")');

function run(line, input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...line.split(" ").filter(Boolean)], {
    cwd,
    input,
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
  expect(run("decode schema.ts --input hex", "07 1b c29b").stdout).toBe('"\\u001b\\u009b"\n');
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

test("-o writes all or nothing, and keeps the file's mode", () => {
  const file = join(cwd, "out.bin");
  writeFileSync(file, "old");
  chmodSync(file, 0o600);
  expect(run("encode user --many -o out.bin", `${ALICE_JSON}\n{`).status).toBe(1);
  expect(readFileSync(file, "utf8")).toBe("old");
  expect(run("encode user --many -o out.bin", ALICE_JSON).status).toBe(0);
  expect([readFileSync(file, "hex"), statSync(file).mode & 0o777]).toEqual([ALICE, 0o600]);
  expect(readdirSync(cwd).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test("an interrupted -o leaves nothing behind", async () => {
  const child = spawn(process.execPath, [BIN, "decode", "user", "--many", "-o", "never.jsonl"], { cwd });
  const traces = () => readdirSync(cwd).filter((name) => name.includes("never"));
  await expect.poll(traces, { timeout: 20_000 }).toHaveLength(1);
  child.kill("SIGINT");
  await once(child, "close");
  expect(traces()).toEqual([]);
});

test("a closed pipe ends quietly", async () => {
  writeFileSync(join(cwd, "many.bin"), ALICE.repeat(50_000), "hex");
  const child = spawn(process.execPath, [BIN, "decode", "user", "many.bin", "--many"], { cwd });
  const complaints = [];
  child.stderr.on("data", (chunk) => complaints.push(String(chunk)));
  child.stdout.once("data", () => child.stdout.destroy());
  expect([await once(child, "close"), complaints]).toEqual([[0, null], []]);
});
