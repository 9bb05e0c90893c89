import { defineConfig } from "tsup";
import { library } from "../../tsup.shared.js";

/**
 * The declarations of `testing` start by importing fast-check, which may be absent. tsup drops the comments
 * of imports, and has one banner for all files.
 */
export const dts = { banner: "// @ts-ignore The first import may be that of an optional peer." };

export default defineConfig({
  ...library,
  dts,
  entry: {
    index: "src/index.ts",
    inspect: "src/inspect/index.ts",
    node: "src/node/index.ts",
    testing: "src/testing/index.ts",
  },
});
