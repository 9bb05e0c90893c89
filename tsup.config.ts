import { defineConfig } from "tsup";
import { library } from "./tsup.shared.js";

// The one-install bundle. tsconfig's paths lead each package to core's source, so they share one copy.
export default defineConfig({
  ...library,
  entry: {
    index: "packages/core/src/index.ts",
    node: "packages/core/src/node/index.ts",
    user: "packages/user/src/index.ts",
  },
});
