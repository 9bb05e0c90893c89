import { memoryFiles, openCrate } from "@bytetrail/rust";

export const CRATES_IO = "registry+https://github.com/rust-lang/crates.io-index";

/** The files of a package with one module. `rest` goes on from its `[package]` table. */
export const packageAt = (folder, name, rest, source = "", version = "1.0.0") => ({
  [`${folder}/Cargo.toml`]: `[package]\nname = "${name}"\nversion = "${version}"\n${rest}`,
  [`${folder}/src/lib.rs`]: source,
});

/** The package `app`, of edition 2021. */
export const app = (rest, source) => packageAt("/w/app", "app", `edition = "2021"\n${rest}`, source);

/** A lock file in which `app` depends on each of `packages`, given as `[name, version, source]`. */
export const lock = (...packages) => ({
  "/w/app/Cargo.lock": [
    `[[package]]\nname = "app"\nversion = "1.0.0"\ndependencies = ${JSON.stringify(packages.map(([name]) => name))}`,
    ...packages.map(
      ([name, version, source = CRATES_IO]) =>
        `[[package]]\nname = "${name}"\nversion = "${version}"\n${source && `source = "${source}"`}`,
    ),
  ].join("\n"),
});

/** The crate at `path` among these groups of files. */
export const open = (parts, path = "/w/app", options = {}) =>
  openCrate({ ...memoryFiles(Object.assign({}, ...parts)), cargoHome: "/cargo" }, path, options);
