import { join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { type RollupBuild, rollup } from "rollup";
import { type Package, ROOT } from "./packages.js";
import { compressCore, unindentSnippets } from "./shrink-core.js";

/** Writes a package's ESM, its CJS and its command. */
export async function buildJavaScript({ folder, entries, dependencies, hasCommand }: Package): Promise<void> {
  // The root's paths lead each package to core's source, and its entries share chunks: so it has one copy of core.
  const settings = {
    absWorkingDir: folder,
    tsconfig: join(folder, "tsconfig.json"),
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    external: ["node:*", ...dependencies],
  } satisfies BuildOptions;

  const { outputFiles } = await build({
    ...settings,
    entryPoints: entries,
    platform: "neutral",
    plugins: [unindentSnippets],
    write: false,
  });
  for (const { path, text } of outputFiles) await writeBothFormats(path, await compressCore(text));

  if (hasCommand) {
    await build({
      ...settings,
      entryPoints: [join(ROOT, "packages/cli/src/bin.ts")],
      platform: "node",
      plugins: folder === ROOT ? [neighbours] : [],
    });
  }
}

/** Rollup drops what a chunk does not use, and makes its CJS, since esbuild shares chunks only in ESM. */
async function writeBothFormats(path: string, code: string): Promise<void> {
  // Source that must know its format reads this constant. Any other chunk is analysed once for both.
  const [esm, cjs] = ['"esm"', '"cjs"'].map((format) => code.replace(/\bTSUP_FORMAT\b/g, format));
  const forEsm = await analyse(path, esm);
  const forCjs = cjs === esm ? forEsm : await analyse(path, cjs);

  const asCjs = (file: string): string => file.replace(/\.js$/, ".cjs");
  await forEsm.write({ format: "esm", file: path });
  await forCjs.write({
    format: "cjs",
    file: asCjs(path),
    interop: "auto",
    paths: (id) => (id.startsWith("./") ? asCjs(id) : id),
  });
}

function analyse(path: string, code: string): Promise<RollupBuild> {
  return rollup({
    input: path,
    external: (id) => id !== path,
    makeAbsoluteExternalsRelative: false,
    plugins: [{ name: "chunk", resolveId: (id) => id, load: () => code }],
    logLevel: "silent",
  });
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
