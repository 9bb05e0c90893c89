// Builds the root's bundle and every published package: npm run build
// With --quick, only the bundle's JavaScript, which is all that the examples and the benchmarks need.
import { parseArgs } from "node:util";
import { build } from "./build.js";
import { FOLDERS, packageIn, ROOT } from "./packages.js";

const { quick } = parseArgs({ options: { quick: { type: "boolean" } } }).values;
const packages = (quick ? [ROOT] : [ROOT, ...FOLDERS])
  .map(packageIn)
  .filter(({ isPublished }) => isPublished);
await build(packages, { types: !quick });
