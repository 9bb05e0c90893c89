// Runs one suite against the packed product on each host: npm run test:hosts [-- part of a host's name]
// It needs a build.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createProject, installed, installHosts, run } from "./project.js";

installHosts();
const project = createProject();

const tool = (name, ...args) => run(project, installed(`.bin/${name}`), ...args);
const node = (...args) => tool("node", ...args);

function workerd() {
  // With esbuild, as Wrangler bundles a worker.
  tool(
    "esbuild",
    "entries/worker.js",
    "--bundle",
    "--format=esm",
    "--conditions=workerd",
    "--outfile=entries/worker.bundle.js",
  );
  return tool("workerd", "test", "entries/worker.capnp");
}

function jest() {
  // Jest loads CommonJS, and so the product's CommonJS build.
  tool(
    "esbuild",
    "entries/jest.js",
    "--bundle",
    "--format=cjs",
    "--packages=external",
    "--outfile=suite.test.cjs",
  );
  const config = {
    testEnvironment: installed("jest-environment-jsdom"),
    testMatch: ["**/*.test.cjs"],
    transform: {},
  };
  return node(installed("jest/bin/jest.js"), "--runInBand", "--no-cache", "--config", JSON.stringify(config));
}

function vite(textClasses) {
  const output = { entryFileNames: "page.js", format: "iife" };
  const build = { minify: true, rolldownOptions: { input: "entries/page.js", output } };
  writeFileSync(join(project, "vite.config.js"), `export default ${JSON.stringify({ build })};`);
  node(installed("vite/bin/vite.js"), "build");
  return node("entries/bare.js", textClasses, "dist/page.js");
}

const HOSTS = {
  [`Node ${process.versions.node}, which runs this script`]: () =>
    run(project, process.execPath, "entries/server.js"),
  "the newest Node LTS": () => node("entries/server.js"),
  "the newest Node LTS, held in its middle compiler": () => node("--no-turbofan", "entries/server.js"),
  Bun: () => tool("bun", "--no-install", "entries/server.js"),
  Deno: () =>
    tool(
      "deno",
      "run",
      "--allow-read",
      "--allow-write=.",
      "--allow-env",
      "--allow-net=127.0.0.1",
      "entries/server.js",
    ),
  workerd,
  "Jest with jsdom": jest,
  "a minified Vite build": () => vite("whole"),
  "a minified Vite build, with partial text classes": () => vite("partial"),
  "a minified Vite build, with no text classes": () => vite("none"),
};

function outcomesOf(host) {
  try {
    const output = host();
    const line = /outcomes: (.*)/.exec(output);
    return line ? JSON.parse(line[1]) : [{ name: "the suite did not finish", failure: output }];
  } catch (thrown) {
    return [{ name: "the host failed", failure: thrown.message }];
  }
}

let passed = 0;
let failed = 0;
for (const [name, host] of Object.entries(HOSTS)) {
  if (!name.includes(process.argv[2] ?? "")) continue;
  const outcomes = outcomesOf(host);
  const failures = outcomes.filter((outcome) => "failure" in outcome);
  console.log(`${name}: ${outcomes.length - failures.length} of ${outcomes.length}`);
  for (const { name, failure } of failures) console.log(`  ✗ ${name}\n${failure.replace(/^/gm, "    ")}`);
  passed += outcomes.length - failures.length;
  failed += failures.length;
}
rmSync(project, { recursive: true });
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
