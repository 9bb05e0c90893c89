// The built packages, in processes that are set up as some users' are.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { projectWithBuiltPackages, ROOT } from "./support.js";

const folder = projectWithBuiltPackages();
afterAll(() => rmSync(folder, { recursive: true }));

function run(flags, code) {
  return execFileSync(process.execPath, [...flags, "--no-warnings", "--input-type=module", "--eval", code], {
    cwd: folder,
    encoding: "utf8",
  });
}

const NO_BUFFER = "delete globalThis.Buffer;";

test.each([
  ["as they are", [], ""],
  ["where code generation is forbidden", ["--disallow-code-generation-from-strings"], ""],
  ["with frozen intrinsics", ["--frozen-intrinsics"], ""],
  ["without Buffer", [], NO_BUFFER],
  ["without Buffer or isWellFormed", [], `${NO_BUFFER} delete String.prototype.isWellFormed;`],
  [
    "without Buffer or the text classes",
    [],
    `${NO_BUFFER} delete globalThis.TextEncoder; delete globalThis.TextDecoder;`,
  ],
  [
    "with text classes that lack fatal and encodeInto, as on React Native",
    [],
    `${NO_BUFFER} delete TextEncoder.prototype.encodeInto;
    globalThis.TextDecoder = class extends TextDecoder { constructor() { super(); } };`,
  ],
])("1,000 decodes give the same results %s", (_, flags, prelude) => {
  const output = run(
    flags,
    `${prelude}
    const { deserializeUser, serializeUser } = await import("bytetrail/user");
    const { string } = await import("bytetrail");
    const seen = new Set();
    for (let id = 0; id < 1000; id++) {
      const username = "\\ufeffé".repeat(id % 50 + 1);
      const bytes = serializeUser({ id, username, active: true });
      seen.add(deserializeUser(bytes).value.username === username);
      seen.add(deserializeUser(bytes.with(-3, 0x28)).error.message);
      seen.add(string.tryToBytes(username + "\\ud83d").error.kind);
    }
    console.log([...seen].join("\\n"));`,
  );
  expect(output).toBe(
    "true\nfailed to deserialize user → username → invalid UTF-8 sequence starting with byte 0xc3\nInvalidValue\n",
  );
});

test("codecs, readers, formats and errors work across two copies of core", () => {
  const output = run(
    [],
    `import { createRequire } from "node:module";
    import * as one from "bytetrail";
    import { explain } from "bytetrail/inspect";
    const two = createRequire(process.cwd() + "/")("@bytetrail/core");
    const mixed = one.struct("outer", { inner: two.struct("inner", { list: one.vec(two.u16) }) });
    const options = { format: two.postcard };
    const seen = new Set();
    for (let call = 0; call < 200; call++) {
      const bytes = mixed.toBytes({ inner: { list: [300] } }, options);
      const error = new two.BudgetedReader(new one.SliceReader(bytes.slice(0, 2), options), 9).read(mixed).error;
      const refusal = mixed.tryToBytes({ inner: { list: [-1] } }).error;
      seen.add([bytes, two.fromBytes(mixed, bytes, options).value.inner.list, error.message, refusal.path,
        error instanceof one.DeserializationError, error instanceof two.DeserializationError, refusal instanceof two.SerializationError].join(" "));
    }
    console.log(one.ByteReader === two.ByteReader, ...seen, explain(mixed, Uint8Array.of(3, 1, 0)).includes("inner.list[0]"));`,
  );
  expect(output).toBe(
    "false 1,172,2 300 failed to deserialize outer → inner → list[0] → unexpected EOF inner,list,0 true true true true\n",
  );
});

test("each hostile input of up to 1 MB is refused under a heap of 256 MB", () => {
  const output = execFileSync(
    process.execPath,
    ["--max-old-space-size=256", join(ROOT, "test/bench/hostile.js")],
    { encoding: "utf8" },
  );
  expect(output).toContain("slowest refusal");
});

test.each(["", NO_BUFFER])("long text is written into 2 GiB of room %s", (prelude) => {
  const output = run(
    [],
    `${prelude}
    const { SliceReader, SliceWriter, string } = await import("bytetrail");
    const room = new Uint8Array(2 ** 31 + 20_000);
    const writer = new SliceWriter(room);
    const texts = Array.from({ length: 100 }, (_, index) => "é".repeat(index % 2) + "a".repeat(40));
    writer.writeMany(string, texts);
    console.log(new SliceReader(room).readMany(string, 100).value.join() === texts.join());`,
  );
  expect(output).toBe("true\n");
});

test.each(["", NO_BUFFER])("text that no string can hold is refused by its length %s", (prelude) => {
  const output = run(
    [],
    `${prelude}
    const { borsh, string } = await import("bytetrail");
    const input = new Uint8Array(4 + 540e6);
    new DataView(input.buffer).setUint32(0, 540e6, true);
    const { kind, message } = string.fromBytes(input, { format: borsh }).error;
    console.log(kind, message);`,
  );
  expect(output).toBe(
    "InvalidLength invalid length 540000000, expected text of at most 536870888 UTF-16 units, which is all that JavaScript can hold\n",
  );
});

test.each([true, false])(
  "with jit: %s, a collection that the engine cannot hold is refused at once",
  (jit) => {
    const output = run(
      ["--max-old-space-size=256"],
      `import { borsh, configure, custom, map, set, SliceReader, u8, u32, unit, vec } from "bytetrail";
    configure({ jit: ${jit} });
    const input = new Uint8Array(4 + 120e6);
    const byte = custom("byte", { read: (source) => source.readU8(), write() {} });
    for (const [type, count] of [[vec(u8), 120e6], [vec(byte), 120e6], [set(u32), 30e6], [map(u32, unit), 30e6]]) {
      for (let call = 0; call < 100; call++) type.fromBytes(new Uint8Array(4), borsh);
      new DataView(input.buffer).setUint32(0, count, true);
      console.log(type.fromBytes(input, borsh).error.message);
    }
    console.log(new SliceReader(input).readMany(u8, 120e6).error.kind);`,
    );
    const refusal = (type, count, limit) =>
      `failed to deserialize ${type} → invalid length ${count}, expected at most ${limit} elements, which is all that JavaScript can hold\n`;
    const list = refusal("vec", 120e6, 112_813_858);
    expect(output).toBe(
      `${list}${list}${refusal("set", 30e6, 2 ** 24)}${refusal("map", 30e6, 2 ** 24)}InvalidLength\n`,
    );
  },
);

test("a stack that ends before maxDepth is an error, also once regular expressions must be compiled anew", () => {
  const output = run(
    ["--expose-gc", "--stack-size=300"],
    `import { fromBytes, readFields, u8 } from "bytetrail";
    const tree = {
      readFrom: (source) => readFields(source, "árbol", (from) => from.many("niños", tree, from.field("n", u8))),
    };
    const kinds = new Set();
    for (let round = 0; round < 30; round++) {
      kinds.add(fromBytes(tree, new Uint8Array(1e5).fill(1), { maxDepth: 1e6 }).error.kind);
      for (let cycle = 0; cycle < 3; cycle++) gc();
    }
    console.log(...kinds);`,
  );
  expect(output).toBe("DepthExceeded\n");
});
