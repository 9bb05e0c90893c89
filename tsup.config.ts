import { defineConfig } from "tsup";
import { dts } from "./packages/core/tsup.config.js";
import { library } from "./tsup.shared.js";

// The one-install bundle. tsconfig's paths lead each package to core's source, so they share one copy.
export default defineConfig([
  {
    ...library,
    clean: ["!bin.js"],
    dts,
    entry: {
      index: "packages/core/src/index.ts",
      inspect: "packages/core/src/inspect/index.ts",
      node: "packages/core/src/node/index.ts",
      testing: "packages/core/src/testing/index.ts",
      user: "packages/user/src/index.ts",
      merkle: "packages/merkle/src/index.ts",
      miden: "packages/miden/src/index.ts",
      std: "packages/std/src/index.ts",
      rust: "packages/rust/src/index.ts",
      "rust-node": "packages/rust/src/node/index.ts",
    },
  },
  {
    entry: ["packages/cli/src/bin.ts"],
    format: "esm",
    target: "es2022",
    esbuildPlugins: [
      {
        // The command imports its neighbours in the bundle, the very ones that a user's schema gets.
        name: "neighbours",
        setup(build) {
          build.onResolve({ filter: /^@bytetrail\// }, ({ path }) => ({
            path: `./${path.replace(/^@bytetrail\/(core\/?)?/, "").replace("/", "-") || "index"}.js`,
            external: true,
          }));
        },
      },
    ],
  },
]);
