import { readFile } from "node:fs/promises";
import { minify } from "terser";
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

/**
 * A bundler declares every constant as a variable, which a user's bundler then cannot fold or drop. So core's
 * chunks are compressed here, and their functions put after their classes, where gzip finds more repeats: together
 * that saves a bundle 2%. They keep their names, their indentation and their functions, since one that is inlined as
 * a closure would be made anew at each call.
 */
const compressCore: NonNullable<Options["plugins"]>[number] = {
  name: "compress-core",
  async renderChunk(code, { path }) {
    if (!/\.c?js$/.test(path) || !/^\/\/ (packages\/core\/)?src\/(reading|parts|errors)\//m.test(code))
      return undefined;
    // What is "unsafe" about these two is `new` on a function expression, which core has none of.
    const settings = {
      unsafe_arrows: true,
      unsafe_methods: true,
      inline: 1,
      reduce_funcs: false,
      lhs_constants: false,
      passes: 2,
      ecma: 2021,
    } as const;
    const { ast } = await minify(code, {
      module: true,
      mangle: false,
      compress: settings,
      format: { ast: true },
    });
    ast.body.sort((a, b) => Number(a.TYPE === "Defun") - Number(b.TYPE === "Defun"));
    const format = { beautify: true, indent_level: 2, preserve_annotations: true };
    const compressed = await minify(ast, { module: true, mangle: false, compress: false, format });
    return { code: compressed.code as string };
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
  plugins: [compressCore],
};
