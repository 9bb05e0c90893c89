// Where the built command's output goes: files, links, descriptors and closed pipes.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { ROOT } from "./support.js";

const BIN = join(ROOT, "dist/bin.js");
const ALICE = "7b0000000b616c69636501012a00";
const ALICE_JSON = '{"id":123,"username":"alice","active":true,"preferences":42}';
const NOBODY = 65534;

let cwd = "";
const at = (name) => join(cwd, name);
const read = (name) => fs.readFileSync(at(name), "utf8");
const drafts = () => fs.readdirSync(cwd).filter((name) => name.endsWith(".tmp"));

beforeEach(() => {
  cwd = fs.mkdtempSync(join(tmpdir(), "bytetrail-output-"));
});
afterEach(() => {
  expect(drafts()).toEqual([]);
  fs.rmSync(cwd, { recursive: true });
});

function create(name, mode = 0o644, text = "old text, which is longer than the new\n") {
  fs.writeFileSync(at(name), text);
  fs.chmodSync(at(name), mode);
  return text;
}

function encodeTo(file, { input = ALICE_JSON, nodeFlags = [], ...options } = {}) {
  const args = [...nodeFlags, BIN, "encode", "user", "--many", "--output", "hex", "-o", file];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    input,
    encoding: "utf8",
    ...options,
  });
  return { status, stdout, stderr };
}

const refused = (file, reason) => ({
  status: 2,
  stdout: "",
  stderr: `error: cannot write ${file}: ${reason}\n`,
});

test("-o writes all or nothing, and keeps the file's mode", () => {
  const old = create("out", 0o640);
  expect([encodeTo("out", { input: `${ALICE_JSON}\n{` }).status, read("out")]).toEqual([1, old]);
  expect([encodeTo("out").status, read("out")]).toEqual([0, `${ALICE}\n`]);
  expect(fs.statSync(at("out")).mode & 0o777).toBe(0o640);
});

test("an interrupted -o leaves nothing behind", async () => {
  const child = spawn(process.execPath, [BIN, "decode", "user", "--many", "-o", "never.jsonl"], { cwd });
  await expect.poll(drafts, { timeout: 60_000 }).toHaveLength(1);
  child.kill("SIGINT");
  await once(child, "close");
  expect(fs.readdirSync(cwd)).toEqual([]);
});

test.each([
  ["/dev/stdout", 1],
  ["/dev/stderr", 2],
  ["/dev/fd/3", 3],
  ["link-to-stdout", 1],
])("-o %s adds to the log that the shell opened", (file, descriptor) => {
  const old = create("log");
  fs.symlinkSync("/dev/stdout", at("link-to-stdout"));
  const log = fs.openSync(at("log"), "a");
  const { status } = encodeTo(file, {
    stdio: Object.assign(["pipe", "pipe", "pipe"], { [descriptor]: log }),
  });
  fs.closeSync(log);
  expect([status, read("log")]).toEqual([0, `${old}${ALICE}\n`]);
});

test("-o writes to a pipe or a device as it is", () => {
  expect(encodeTo("/dev/stdout")).toEqual({ status: 0, stdout: `${ALICE}\n`, stderr: "" });
  expect(encodeTo("/dev/null")).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("-o refuses a read-only file, a directory and a loop of links", () => {
  const old = create("locked", 0o444);
  fs.symlinkSync("loop", at("loop"));
  expect([encodeTo("locked"), read("locked")]).toEqual([refused("locked", "it is read-only"), old]);
  expect(encodeTo(".")).toEqual(refused(".", "it names a directory"));
  expect(encodeTo("new/")).toEqual(refused("new/", "it names a directory"));
  expect(encodeTo("loop")).toEqual(refused("loop", "too many symbolic links encountered"));
});

test("-o writes through links, dangling ones too, and keeps a file's other names", () => {
  fs.mkdirSync(at("sub"));
  fs.symlinkSync("../new", at("sub/second"));
  fs.symlinkSync("sub/second", at("first"));
  encodeTo("first");
  expect([fs.readlinkSync(at("first")), read("new")]).toEqual(["sub/second", `${ALICE}\n`]);

  create("one");
  fs.linkSync(at("one"), at("other"));
  encodeTo("one");
  expect(read("other")).toBe(`${ALICE}\n`);
});

test("-o takes the longest name", () => {
  const name = "n".repeat(255);
  expect([encodeTo(name).status, read(name)]).toEqual([0, `${ALICE}\n`]);
});

describe.runIf(process.getuid?.() === 0)("another user's file", () => {
  // The checkout may be closed to other users, so the command gives up root only when it asks for its input.
  const giveUpRoot = `
    const { stdin } = process;
    Object.defineProperty(process, "stdin", {
      get() {
        if (process.getuid() === 0) {
          process.setgid(${NOBODY});
          process.setuid(${NOBODY});
        }
        return stdin;
      },
    });`;
  const asNobody = { nodeFlags: ["--import", `data:text/javascript,${encodeURIComponent(giveUpRoot)}`] };

  test("stays theirs when root writes it", () => {
    create("theirs");
    fs.chownSync(at("theirs"), NOBODY, NOBODY);
    encodeTo("theirs");
    expect([read("theirs"), fs.statSync(at("theirs"))]).toMatchObject([
      `${ALICE}\n`,
      { uid: NOBODY, gid: NOBODY },
    ]);
  });

  test.each([0o777, 0o755])("is written only if its mode allows, in a folder of mode %i", (mode) => {
    fs.chmodSync(cwd, mode);
    const old = create("closed");
    create("shared", 0o666);
    expect([encodeTo("closed", asNobody), read("closed")]).toEqual([
      refused("closed", "permission denied"),
      old,
    ]);
    expect([encodeTo("shared", asNobody).status, read("shared")]).toEqual([0, `${ALICE}\n`]);
    expect(fs.statSync(at("shared")).uid).toBe(0);
  });
});

test.each([
  ["decode user many.bin --many", 0],
  ["explain user one.bin", 0],
  ["explain user cut.bin", 1],
  ["--help", 0],
  ["decode --help", 0],
  ["--version", 0],
])("%s into a closed pipe ends quietly with %i", async (line, status) => {
  const files = { "many.bin": ALICE.repeat(50_000), "one.bin": ALICE, "cut.bin": "7b00" };
  for (const [name, hex] of Object.entries(files)) fs.writeFileSync(at(name), hex, "hex");
  const child = spawn(process.execPath, [BIN, ...line.split(" ")], { cwd });
  const complaints = [];
  child.stderr.on("data", (chunk) => complaints.push(String(chunk)));
  child.stdout.destroy();
  expect([await once(child, "close"), complaints]).toEqual([[status, null], []]);
});

test("a closed standard error does not change the exit status", async () => {
  const child = spawn(process.execPath, [BIN, "decode", "nothing"], { cwd });
  child.stderr.destroy();
  expect(await once(child, "close")).toEqual([2, null]);
});
