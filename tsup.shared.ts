import { readFile } from "node:fs/promises";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** No minifier looks inside the snippets of core's fast paths, so they lose their indentation here. */
const unindentSnippets: Plugin = {
  name: "unindent-snippets",
  setup(build) {
    build.onLoad({ filter: /core[\\/]src[\\/].*\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      // The code around them is printed anew in any case.
      return source.includes("js`")
        ? { contents: source.replace(/^ +(?=[^ *])/gm, ""), loader: "ts" }
        : undefined;
    });
  },
};

/** How every library in this repository is built: ESM, CJS and declarations. */
export const library: Options = {
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  external: [/^node:/],
  removeNodeProtocol: false,
  dts: true,
  clean: true,
  // Entries share chunks, so that subpaths share one copy of core. With `treeshake`, Rollup makes the
  // CJS from those chunks; tsup's other way lowers `?.` and class fields to slow helpers.
  splitting: true,
  treeshake: true,
  esbuildPlugins: [unindentSnippets],
};
