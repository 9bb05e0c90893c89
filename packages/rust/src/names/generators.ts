import { type Crate, orNone } from "../cargo/crate.js";
import { readManifest } from "../cargo/manifest.js";
import { moduleFiles } from "../cargo/module-files.js";
import { join } from "../cargo/paths.js";
import { textIn } from "../syntax/literals.js";
import { is, isName, leavesOf, type Token } from "../syntax/tokens.js";
import { words } from "../text.js";
import { Vocabulary } from "./vocabulary.js";

// Procedural macros and build scripts are never run, but their source shows what they can write.

const FILE_NAME = /^[\w.][\w./-]{0,200}\.\w{1,9}$/;
const OTHER_SOURCES = words("Command read_dir");

/** Libraries that every procedural macro uses, and which write no code of their own accord. */
const TOOLKITS = /^(syn|quote|proc_macro.*|darling.*|synstructure|unsynn|venial|manyhow)$/;

const OF_MACROS = new WeakMap<Crate, Vocabulary>();
const OF_SCRIPTS = new WeakMap<Crate, Vocabulary | undefined>();

/** That of a crate of procedural macros, and of the libraries that it leaves the writing to. */
export function macroVocabulary(macros: Crate): Vocabulary | undefined {
  if (!OF_MACROS.has(macros)) {
    const vocabulary = new Vocabulary();
    const crates = new Set([macros]);
    // The loop also reaches the crates that it adds.
    for (const crate of crates) {
      for (const name of cratesIn(read(vocabulary, crate, crate.root, crate.folder))) {
        const library = TOOLKITS.test(name) ? undefined : crate.dependency(name)?.source.crate;
        if (library?.dependency("quote")) crates.add(library);
      }
    }
    OF_MACROS.set(macros, vocabulary);
  }
  return OF_MACROS.get(macros);
}

/** That of a crate's build script and of the packages beside it that it calls, if it has a script. */
export function scriptVocabulary(crate: Crate): Vocabulary | undefined {
  if (!OF_SCRIPTS.has(crate))
    OF_SCRIPTS.set(
      crate,
      orNone(() => ofScript(crate)),
    );
  return OF_SCRIPTS.get(crate);
}

function ofScript(crate: Crate): Vocabulary | undefined {
  const { buildScript, dependencies = [] } = readManifest(crate.files, crate.folder) ?? {};
  const vocabulary = new Vocabulary();
  if (!buildScript || read(vocabulary, crate, buildScript, crate.folder).length === 0) return undefined;
  for (const { path } of dependencies.filter(({ kind }) => kind === "build")) {
    vocabulary.hasOtherSources = true;
    const root = path === undefined ? undefined : readManifest(crate.files, path)?.library?.root;
    if (path !== undefined && root !== undefined) read(vocabulary, crate, root, path);
  }
  return vocabulary;
}

/** Adds a program and the files that it names, and returns its tokens. */
function read(vocabulary: Vocabulary, { files }: Crate, root: string, folder: string): Token[] {
  const tokens = Array.from(moduleFiles(files, root, folder), ([, each]) => each).flat();
  const leaves = leavesOf(tokens);
  vocabulary.addProgram(tokens);
  vocabulary.hasOtherSources ||= leaves.some(({ text }) => OTHER_SOURCES.includes(text));
  for (const name of new Set(leaves.filter(({ kind }) => kind === "string").map(textIn))) {
    const text = FILE_NAME.test(name) ? orNone(() => files.read(join(folder, name))) : undefined;
    if (text !== undefined) vocabulary.addText(text);
  }
  return leaves;
}

/** The names that paths start with. */
function cratesIn(leaves: readonly Token[]): Set<string> {
  const starts = leaves.filter(
    (token, index) => isName(token) && is(leaves[index + 1], "::") && !is(leaves[index - 1], "::"),
  );
  return new Set(starts.map(({ text }) => text));
}
