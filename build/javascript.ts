import { join } from "node:path";
import { build, type Options } from "tsup";
import { type Package, ROOT } from "./packages.js";
import { compressCore, type Plugin, unindentSnippets } from "./shrink-core.js";

/** Writes a package's ESM, its CJS and its command. tsup's own declarations would take four times as long as these. */
export async function buildJavaScript({ folder, entries, dependencies, hasCommand }: Package): Promise<void> {
  const settings: Options = {
    config: false,
    silent: true,
    // The root's paths lead each package to core's source, so the bundle has one copy of it.
    tsconfig: join(folder, "tsconfig.json"),
    outDir: join(folder, "dist"),
    target: "es2022",
    external: [/^node:/, ...dependencies],
    removeNodeProtocol: false,
  };

  if (Object.keys(entries).length > 0) {
    await build({
      ...settings,
      entry: entries,
      format: ["esm", "cjs"],
      platform: "neutral",
      // Entries share chunks, so that subpaths share one copy of core. With `treeshake`, Rollup makes the
      // CJS from those chunks; tsup's other way lowers `?.` and class fields to slow helpers.
      splitting: true,
      treeshake: true,
      esbuildPlugins: [unindentSnippets],
      plugins: [compressCore],
    });
  }
  if (hasCommand) {
    await build({
      ...settings,
      entry: { bin: join(ROOT, "packages/cli/src/bin.ts") },
      format: "esm",
      esbuildPlugins: folder === ROOT ? [neighbours] : [],
    });
  }
}

/** The command imports its neighbours in the bundle, the very ones that a user's schema gets. */
const neighbours: Plugin = {
  name: "neighbours",
  setup(build) {
    build.onResolve({ filter: /^@bytetrail\// }, ({ path }) => ({
      path: `./${path.replace(/^@bytetrail\/(core\/?)?/, "").replace("/", "-") || "index"}.js`,
      external: true,
    }));
  },
};
