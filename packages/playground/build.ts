// Builds the playground as one HTML file that needs nothing else: npm run playground
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** esbuild escapes `</script` and `</style` in what it writes, so its output can stand inline. */
function bundle(entry: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [here(entry)],
    tsconfig: here("../../tsconfig.json"),
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    write: false,
  });
  const { text } = outputFiles[0];
  // After `<!--`, an HTML parser would take `<script` for a nested script and miss the end of ours.
  if (/<!--.*<script/is.test(text))
    throw new Error(`${entry} cannot stand inline: it holds <!-- and <script`);
  return text;
}

function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path fill="#3b6fe0" d="M1 1h6v6H1z"/><path fill="#1f9d6b" d="M9 1h6v6H9z"/><path fill="#d99415" d="M1 9h6v6H1z"/><path fill="#dc3d43" d="M9 9h6v6H9z"/></svg>',
)}`;

/** Writes the page, and returns where it is and the Content-Security-Policy that it carries. */
export function buildPlayground(): { file: string; policy: string } {
  const script = bundle("src/main.ts");
  const style = bundle("src/styles/index.css");
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    "worker-src blob:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");

  const file = here("dist/index.html");
  mkdirSync(here("dist"), { recursive: true });
  writeFileSync(
    file,
    `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>bytetrail playground</title>
<link rel="icon" href="${ICON}">
<style>${style}</style>
</head>
<body>
<noscript>The playground reads your bytes in this page, so it needs JavaScript.</noscript>
<div id="app"></div>
<script>${script}</script>
</body>
</html>
`,
  );
  return { file, policy };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(`Open ${relative(process.cwd(), buildPlayground().file)} in a browser.`);
}
