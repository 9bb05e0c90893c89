import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { formats } from "@bytetrail/core";

const folder = fileURLToPath(new URL("fixtures", import.meta.url));

/** One for each expected module. To add a format to a case, add an empty `<format>.ts` and run vitest with `-u`. */
export const fixtures = readdirSync(folder).flatMap((name) =>
  readdirSync(`${folder}/${name}`)
    .filter((file) => file.endsWith(".ts"))
    .map((file) => ({
      title: `${name}/${file}`,
      source: readFileSync(`${folder}/${name}/input.rs`, "utf8"),
      format: formats[file.replace(/\.ts$/, "")],
      modulePath: `${folder}/${name}/${file}`,
    })),
);
