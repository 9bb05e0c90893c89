import { readFile } from "node:fs/promises";
import { minify } from "terser";
import type { Options } from "tsup";

export type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** No minifier looks inside the snippets of core's fast paths, so they lose their indentation here. */
export const unindentSnippets: Plugin = {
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

/** Terser's syntax tree, which its own types leave out. */
interface WithTree {
  ast: { body: { TYPE: string }[] };
}

/**
 * A bundler declares every constant as a variable, which a user's bundler then cannot fold or drop. So core's
 * chunks are compressed here, and their functions put after their classes, where gzip finds more repeats: together
 * that saves a bundle 2%. They keep their names, their indentation and their functions, since one that is inlined as
 * a closure would be made anew at each call.
 */
export const compressCore: NonNullable<Options["plugins"]>[number] = {
  name: "compress-core",
  async renderChunk(code, { path }) {
    if (!/\.c?js$/.test(path) || !/^\/\/ packages\/core\/src\/(reading|parts|errors)\//m.test(code))
      return undefined;
    return { code: await compress(code) };
  },
};

async function compress(code: string): Promise<string> {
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
  const { ast } = (await minify(code, {
    module: true,
    mangle: false,
    compress: settings,
    format: { ast: true, code: false } as object,
  })) as WithTree;
  ast.body.sort((a, b) => Number(a.TYPE === "Defun") - Number(b.TYPE === "Defun"));
  const format = { beautify: true, indent_level: 2, preserve_annotations: true };
  const printed = await minify(ast as never, { module: true, mangle: false, compress: false, format });
  return printed.code as string;
}
