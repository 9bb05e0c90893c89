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

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["{packages,examples,test}/**/*.test.ts"],
    testTimeout: 60_000,
  },
});
