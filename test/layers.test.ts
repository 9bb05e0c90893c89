import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT, read } from "./support.js";

/** The folders of core, from the bottom up. "." is index.ts and the entry points. */
const LAYERS = [
  ["errors"],
  ["io"],
  ["formats"],
  ["codecs"],
  ["compile"],
  ["."],
  ["stream", "inspect", "node"],
];

function importsOf(name) {
  const files = readdirSync(join(ROOT, `packages/${name}/src`), { recursive: true }).filter((file) =>
    /(?<!\.test|\.test-d)\.ts$/.test(file),
  );
  return files.flatMap((file) =>
    [
      ...read(`packages/${name}/src/${file}`).matchAll(/^(?:import|export) (type )?[^;]*?from "(.*)";$/gm),
    ].map(([, typeOnly, specifier]) => ({
      file,
      typeOnly,
      specifier,
      target: specifier.startsWith(".") && posix.join(posix.dirname(file), specifier).replace(/js$/, "ts"),
    })),
  );
}

test("imports in core point down, except where index.ts re-exports the streams", () => {
  const level = (file) => LAYERS.findIndex((layer) => layer.includes(posix.dirname(file)));
  const isDown = ({ file, target }) =>
    level(target) < level(file) || posix.dirname(target) === posix.dirname(file);
  const upward = importsOf("core").filter((edge) => edge.target && !isDown(edge));
  expect(upward.filter(({ file, target }) => !(file === "index.ts" && target.startsWith("stream/")))).toEqual(
    [],
  );
});

test.each(["core", "merkle", "cli"])("%s has no import cycle at run time", (name) => {
  let edges = importsOf(name).filter(({ target, typeOnly }) => target && !typeOnly);
  for (let before = Infinity; edges.length < before; ) {
    before = edges.length;
    const importers = new Set(edges.map(({ file }) => file));
    edges = edges.filter(({ target }) => importers.has(target));
  }
  expect(edges).toEqual([]);
});

test("core needs only neverthrow, and Node only under node/", () => {
  const outside = importsOf("core").filter(({ target, specifier }) => !target && specifier !== "neverthrow");
  expect(
    outside.filter(({ file, specifier }) => !(file.startsWith("node/") && specifier.startsWith("node:"))),
  ).toEqual([]);
});

test.each(["user", "merkle"])("%s uses core's public API alone", (name) => {
  const outside = importsOf(name).filter(({ target }) => !target || target.startsWith(".."));
  expect(new Set(outside.map(({ specifier }) => specifier))).toEqual(new Set(["@bytetrail/core"]));
});
