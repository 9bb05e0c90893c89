import { fork } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildJavaScript } from "./javascript.js";
import { type Package, ROOT } from "./packages.js";

/** Makes each package's `dist` anew. The declarations take as long as the JavaScript, so they get a process. */
export async function build(packages: Package[], { types }: { types: boolean }): Promise<void> {
  const folders = packages.map(({ folder }) => folder);
  for (const folder of folders) rmSync(join(folder, "dist"), { recursive: true, force: true });

  const declared = types && once(fork(join(ROOT, "build/declarations.ts"), folders), "exit");
  try {
    for (const each of packages) await buildJavaScript(each);
  } finally {
    await declared;
  }
  if (declared && (await declared)[0] !== 0) throw new Error("the declarations could not be built");
}
