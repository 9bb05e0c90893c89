// Installs in each supported way, into empty folders outside the checkout: npm run test:install
// It needs a build. The git URL gives the last commit, not the working tree.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { examplesOf, ROOT } from "./support.js";

const work = mkdtempSync(join(tmpdir(), "bytetrail-install-"));
// What `npm run` puts into the environment would tie the new projects to this one.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|loglevel))/i.test(name),
  ),
);

function run(cwd, command, args, input = "") {
  try {
    return execFileSync(command, args, { cwd, env, input, encoding: "utf8" });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")}\n${error.stdout}${error.stderr}`);
  }
}

const BUNDLE = {
  core: "bytetrail",
  inspect: "bytetrail/inspect",
  node: "bytetrail/node",
  testing: "bytetrail/testing",
  user: "bytetrail/user",
  merkle: "bytetrail/merkle",
};
const SCOPED = {
  core: "@bytetrail/core",
  inspect: "@bytetrail/core/inspect",
  node: "@bytetrail/core/node",
  testing: "@bytetrail/core/testing",
  user: "@bytetrail/user",
  merkle: "@bytetrail/merkle",
};

const consumer = (names) => `
  import { ByteReader, type ByteWriter, string, struct, vec } from "${names.core}";
  import { toJson } from "${names.inspect}";
  import { PartialMerkleTree, rpo256 } from "${names.merkle}";
  import { FileReader } from "${names.node}";
  import { verify } from "${names.testing}";
  import { User } from "${names.user}";

  export const team = struct("team", { name: string, members: vec(User) });
  export const readTeam = (source: ByteReader) => team.readFrom(source);
  export const writeName = (target: ByteWriter) => target.write(string, "a");
  export const bytes = team.toBytes({ name: "a", members: [new User({ id: 1, username: "b", active: true })] });
  export const parsed = team.fromBytes(bytes);
  export const body: BufferSource = bytes;
  export const tree = PartialMerkleTree.codec(rpo256);
  verify(tree, [PartialMerkleTree.empty(rpo256)]);

  const sharesCore = FileReader.prototype instanceof ByteReader && tree.constructor === team.constructor;
  console.log(sharesCore, toJson(team, parsed._unsafeUnwrap()), rpo256.hashElements([1n]).toHex().length);`;

function check(label, specifiers, names) {
  const project = join(work, label);
  mkdirSync(project);
  const write = (name, text) => writeFileSync(join(project, name), text);
  write("package.json", '{ "private": true }');
  run(project, "npm", ["install", ...specifiers, "@types/node@20"]);
  assert.ok(!existsSync(join(project, "node_modules/fast-check")), "the optional peer is not installed");

  const [example] = examplesOf("README.md");
  write(
    "readme.mts",
    example.code.replace(/"bytetrail[/\w]*"/g, (name) => `"${names[name.slice(11, -1) || "core"]}"`),
  );
  write("esm.mts", consumer(names));
  write("cjs.cts", consumer(names));
  write("bundled.ts", consumer(names));
  const tsc = (...args) =>
    run(project, join(ROOT, "node_modules/.bin/tsc"), [
      "--strict",
      "--declaration",
      "--target",
      "es2022",
      ...args,
    ]);
  tsc("--module", "nodenext", "readme.mts", "esm.mts", "cjs.cts");
  tsc("--module", "esnext", "--moduleResolution", "bundler", "bundled.ts");

  assert.equal(run(project, "node", ["readme.mjs"]), example.output);
  for (const file of ["esm.mjs", "cjs.cjs"]) {
    assert.equal(
      run(project, "node", [file]),
      'true {"name":"a","members":[{"id":1,"username":"b","active":true,"preferences":null}]} 66\n',
    );
  }
  write(
    "schema.ts",
    `import { option, u16 } from "${names.core}"; export const Port: unknown = option(u16);`,
  );
  const command = join(project, "node_modules/.bin/bytetrail");
  assert.equal(run(project, command, ["decode", "./schema.ts#Port", "--input", "hex"], "015000"), "80\n");
  assert.equal(
    run(project, command, ["--version"]).trim(),
    JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version,
  );
  console.log(`${label}: installs, type-checks and runs`);
}

try {
  run(ROOT, "npm", ["pack", "--loglevel=warn", "--pack-destination", work]);
  run(ROOT, "npm", [
    "run",
    "pnpm",
    "--",
    "--filter",
    "@bytetrail/*",
    "--filter",
    "!@bytetrail/playground",
    "pack",
    "--pack-destination",
    work,
  ]);
  const tarballs = readdirSync(work).map((name) => join(work, name));
  const isScoped = (tarball) => /-(core|user|merkle|miden|std|rust|cli)-[^/]*$/.test(tarball);
  assert.equal(tarballs.length, 8);

  for (const tarball of tarballs) {
    const tool = (name) => join(ROOT, "test/node_modules/.bin", name);
    run(work, tool("publint"), ["run", tarball, "--strict"]);
    if (!/-cli-[^/]*$/.test(tarball)) run(work, tool("attw"), [tarball, "--no-definitely-typed"]);
  }
  assert.ok(statSync(tarballs.find((tarball) => /-merkle-[^/]*$/.test(tarball))).size < 100_000);
  console.log("publint and attw are clean");

  check("git-url", [`git+${pathToFileURL(ROOT)}`], BUNDLE);
  check(
    "root-tarball",
    tarballs.filter((tarball) => !isScoped(tarball)),
    BUNDLE,
  );
  check("scoped-tarballs", tarballs.filter(isScoped), SCOPED);
} finally {
  rmSync(work, { recursive: true });
}
