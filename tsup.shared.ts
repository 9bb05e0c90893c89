import type { Options } from "tsup";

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
};
