import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { COMMITTED, readLines } from "../interop/verdicts.js";
import { ROOT } from "../support.js";

const HERE = join(ROOT, "test/hosts");

/** A file of the hosts' own packages. */
export const installed = (path) => join(HERE, "node_modules", path);

// What `npm run` puts into the environment would tie the other projects to this one.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/i.test(name),
    ),
  ),
  NO_COLOR: "1",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
};

/** All that the command printed. */
export function run(cwd, command, ...args) {
  const { status, signal, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    timeout: 900_000,
  });
  if (status === 0) return stdout + stderr;
  throw new Error(
    `${command} ${args.join(" ")}: ${error ?? signal ?? `exit status ${status}`}\n${stdout}${stderr}`,
  );
}

/** The hosts are large, so they are installed again only when their lock file has changed. */
export function installHosts() {
  const lock = readFileSync(join(HERE, "package-lock.json"), "utf8");
  const stamp = installed(".installed-from");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  run(HERE, "npm", "ci", "--no-audit", "--no-fund");
  writeFileSync(stamp, lock);
}

/** A folder outside the checkout with the suite, and the packed product installed twice under two names. */
export function createProject() {
  const folder = mkdtempSync(join(tmpdir(), "bytetrail-hosts-"));
  const packed = run(ROOT, "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
  const tarball = `file:${/^bytetrail-\S+\.tgz$/m.exec(packed)[0]}`;
  const manifest = { type: "module", dependencies: { bytetrail: tarball, "bytetrail-twin": tarball } };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund");

  for (const name of ["koa", "vue"])
    symlinkSync(installed(name), join(folder, "node_modules", name), "junction");
  for (const name of ["suite", "entries"]) cpSync(join(HERE, name), join(folder, name), { recursive: true });
  const trees = ["rpo256", "poseidon2"].map((hasher) => [hasher, smallTree(hasher)]);
  writeFileSync(
    join(folder, "trees.js"),
    `export const TREES = ${JSON.stringify(Object.fromEntries(trees))};`,
  );
  return folder;
}

/** A tree of a few leaves that Rust wrote, with its root. */
function smallTree(hasher) {
  const { hex, root } = readLines(COMMITTED, hasher).find((row) => row.updates && row.hex.length > 250);
  return { hex, root };
}
