// Writes the declarations of the packages in the folders given as arguments. `build.ts` runs it beside its own work.
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { type Plugin, rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import type TypeScript from "typescript";
import { type Package, packageIn, ROOT, SOURCES } from "./packages.js";

const ts: typeof TypeScript = createRequire(import.meta.url)("typescript");

/** The declarations of `testing` start by importing fast-check, which may be absent. Imports lose their comments. */
const OPTIONAL_PEER = "// @ts-ignore The first import may be that of an optional peer.";

const packages = process.argv.slice(2).map(packageIn);
const declarationOf = emitterOf(packages.flatMap(({ entries }) => Object.values(entries)));
for (const each of packages) await bundle(each);

/**
 * Gives the text of a source's `.d.ts`, emitted when it is first asked for. Types are not checked: that takes
 * several times as long, and `npm run check` does it.
 */
function emitterOf(entries: string[]): (file: string) => string {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const program = ts.createProgram(entries, {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    baseUrl: ROOT,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const texts = new Map<string, string>();
  return (file) => {
    if (!texts.has(file)) {
      const source = program.getSourceFile(file.replace(/\.d\.ts$/, ".ts"));
      if (!source) throw new Error(`${file} has no source`);
      const { diagnostics } = program.emit(source, (_, text) => texts.set(file, text));
      if (diagnostics.length > 0)
        throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
    }
    return texts.get(file) as string;
  };
}

/** The name of a module's declarations, which are never on disk. Given a source, the plugin would compile it again. */
function declarationFile(path: string): string {
  return path.replace(/(\.d)?\.[jt]s$/, ".d.ts");
}

/**
 * Entries share chunks, so that each class is declared once. The plugin is held at 6.3: in 6.5 every subpath imports
 * `index`, whose streams need the types of the DOM or of Node.
 */
async function bundle({ folder, entries, dependencies }: Package): Promise<void> {
  if (Object.keys(entries).length === 0) return;
  const emitted: Plugin = {
    name: "emitted",
    resolveId(id, importer = id) {
      const path = SOURCES[id] ? join(ROOT, SOURCES[id][0]) : resolve(dirname(importer), id);
      if (!path.startsWith(folder)) this.error(`${importer} needs ${id}, which no dependency exports`);
      return declarationFile(path);
    },
    load: declarationOf,
  };
  const declarations = await rollup({
    input: Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, declarationFile(file)])),
    external: (id) => id.startsWith("node:") || dependencies.some((name) => `${id}/`.startsWith(`${name}/`)),
    plugins: [emitted, dts()],
    onwarn: (warning, warn) => warning.code === "CIRCULAR_DEPENDENCY" || warn(warning),
  });
  for (const extension of ["d.ts", "d.cts"]) {
    await declarations.write({
      dir: join(folder, "dist"),
      entryFileNames: `[name].${extension}`,
      chunkFileNames: ({ name }) => `${basename(name, ".d")}-[hash].${extension}`,
      banner: dependencies.includes("fast-check") ? OPTIONAL_PEER : "",
    });
  }
}
