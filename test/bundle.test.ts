import { rmSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { projectWithBuiltPackages } from "./support.js";

/** Holds the present size so that it cannot grow unnoticed. The goal is 14 KB: see docs/performance.md. */
const CEILING = 16_500;

const folder = projectWithBuiltPackages();
afterAll(() => rmSync(folder, { recursive: true }));

test.each(["bytetrail/user", "@bytetrail/user"])(
  "a bundle of %s is small, and holds nothing unused",
  (name) => {
    const stdin = { contents: `export * from "${name}"`, resolveDir: folder };
    const [{ text }] = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      tsconfigRaw: {},
    }).outputFiles;
    expect(gzipSync(text, { level: 9 }).length).toBeLessThanOrEqual(CEILING);
    expect(text).toContain('"winter"');
    expect(text).not.toMatch(
      /"(borsh|bcs|postcard|bincode\d)"|ReadableStream|TransformStream|WebAssembly|folded|duplicate key|node:/,
    );
  },
);
