import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export const read = (path) => readFileSync(join(ROOT, path), "utf8");

/** An empty project outside the checkout, in which the built packages are installed. */
export function projectWithBuiltPackages() {
  const folder = mkdtempSync(join(tmpdir(), "bytetrail-project-"));
  const links = {
    bytetrail: ".",
    "@types/node": "node_modules/@types/node",
    "fast-check": "node_modules/fast-check",
    "@solana/kit": "test/node_modules/@solana/kit",
    pino: "test/node_modules/pino",
    ...Object.fromEntries(
      ["core", "user", "merkle", "miden", "std", "rust"].map((name) => [
        `@bytetrail/${name}`,
        `packages/${name}`,
      ]),
    ),
  };
  for (const [name, target] of Object.entries(links)) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, target), link, "junction");
  }
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}

/** The TypeScript blocks of a page, each with the `text` block that directly follows it and the file that it quotes. */
export function examplesOf(page) {
  const pattern = /(?:<!-- (examples\/\S+) -->\n\n?)?```ts\n(.*?)```\n(?:\n```text\n(.*?)```\n)?/gs;
  return [...read(page).matchAll(pattern)].map(([, quotes, code, output = ""]) => ({ quotes, code, output }));
}

/** Writes texts by their paths under `folder`. */
export function writeFiles(folder, texts) {
  for (const [path, text] of Object.entries(texts)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
