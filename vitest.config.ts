import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// Tests import packages by name and get their source, as the type checker does.
const paths: Record<string, [string]> = JSON.parse(readFileSync(here("tsconfig.json"), "utf8"))
  .compilerOptions.paths;
const alias = Object.entries(paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: here(source),
}));

const underBothEngines = [
  "packages/{core,user,merkle,miden,std}/src/**/*.test.ts",
  "test/{interop,real-data}/*.test.ts",
];

export default defineConfig({
  resolve: { alias },
  test: {
    testTimeout: 120_000,
    // By default one core is kept free, which on a machine with two is half of them.
    maxWorkers: "100%",
    projects: [
      ...["compiled", "interpreted"].map((name) => ({
        extends: true as const,
        test: {
          name,
          include: underBothEngines,
          setupFiles: [`packages/core/test/${name}.setup.ts`],
          isolate: false,
        },
      })),
      // These choose an engine themselves, or run the built packages in processes of their own.
      {
        extends: true,
        test: {
          name: "whole",
          include: [
            "packages/*/{test,kernel}/**/*.test.ts",
            "packages/{cli,rust,playground}/src/**/*.test.ts",
            "test/*.test.ts",
            "test/{anchor,crates}/*.test.ts",
          ],
        },
      },
    ],
  },
});
