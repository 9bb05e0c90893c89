// npm run bench -- [section …]
import { execFileSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";

/** Each section, and the flags of its process. */
const SECTIONS = {
  peers: [],
  overheads: [],
  scaling: ["--expose-gc"],
  streams: ["--expose-gc"],
  hostile: ["--max-old-space-size=256"],
  merkle: [],
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(SECTIONS, name) && name !== "--sdk");
if (unknown) {
  console.error(
    `unknown section ${JSON.stringify(unknown)}, expected ${Object.keys(SECTIONS).join(", ")} or --sdk`,
  );
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}\n`);
const names = chosen.filter((name) => name !== "--sdk");
for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) {
  console.log(`## ${name}\n`);
  const script = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  execFileSync(process.execPath, [...SECTIONS[name], script, ...chosen.filter((flag) => flag === "--sdk")], {
    stdio: "inherit",
  });
}
