import { type Crate, type Dependency, orNone } from "../cargo/crate.js";
import { readManifest } from "../cargo/manifest.js";
import { moduleFiles } from "../cargo/module-files.js";
import { dirname, join } from "../cargo/paths.js";
import { textIn } from "../syntax/literals.js";
import { is, isName, leavesOf, type Token } from "../syntax/tokens.js";
import { words } from "../text.js";
import { includedTexts, readsFiles, readsVariables } from "./program-inputs.js";
import { Vocabulary } from "./vocabulary.js";

// Procedural macros and build scripts are never run, but their source shows what they can write.

export const FILE_NAME = /^[\w.][\w./-]{0,200}\.\w{1,9}$/;
const OTHER_SOURCES = words("Command read_dir");

/** Libraries that procedural macros often use, and which write no code of their own accord. */
const TOOLKITS = new RegExp(
  `^(${words(`syn quote proc_macro2(_diagnostics)? proc_macro_(crate|error2?|hack|utils) darling(_core)? synstructure unsynn
    venial manyhow prettyplease heck convert_case ident_case [Ii]nflector itertools either indexmap once_cell lazy_static
    regex unicode_\\w+ sha[23] blake3 bs58 hex base64 semver serde(_json|_derive_internals)? toml thiserror anyhow log
    rustversion strum(_macros)? smallvec indoc`).join("|")})$`,
);

/** Crates of macros whose own words are all that they write of names and traits, whatever else they read or call. */
const SELF_CONTAINED = words(`rustversion strum_macros derive_more derive_more-impl num_enum_derive num-derive
  thiserror-impl clap_derive schemars_derive zerocopy-derive`);

const OF_MACROS = new WeakMap<Crate, Vocabulary>();
const OF_SCRIPTS = new WeakMap<Crate, Vocabulary | undefined>();

/** That of a crate of procedural macros, and of the libraries that it leaves the writing to. */
export function macroVocabulary(macros: Crate): Vocabulary {
  const known = OF_MACROS.get(macros);
  if (known) return known;
  const vocabulary = new Vocabulary();
  const crates = new Set([macros]);
  // The loop also reaches the crates that it adds.
  for (const crate of crates) {
    const tokens = read(vocabulary, crate, crate.root, crate.folder);
    vocabulary.hasOtherSources ||= readsFiles(tokens);
    vocabulary.isPartial ||= readsVariables(tokens);
    for (const name of cratesIn(leavesOf(tokens))) {
      const library = crate.dependency(name);
      if (!library || isToolkit(library)) continue;
      if (library.source.crate) crates.add(library.source.crate);
      else vocabulary.isPartial = true;
    }
  }
  if (SELF_CONTAINED.includes(macros.name) && !macros.release?.copy) vocabulary.close();
  OF_MACROS.set(macros, vocabulary);
  return vocabulary;
}

/** A package of the user's own is read, whatever its name. */
function isToolkit({ package: name, source }: Dependency): boolean {
  return TOOLKITS.test(name) && !source.crate?.release?.copy;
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
  const tokens = buildScript ? read(vocabulary, crate, buildScript, crate.folder) : [];
  if (tokens.length === 0) return undefined;
  vocabulary.hasOtherSources ||= leavesOf(tokens).some(({ text }) => OTHER_SOURCES.includes(text));
  for (const { path } of dependencies.filter(({ kind }) => kind === "build")) {
    vocabulary.hasOtherSources = true;
    const root = path === undefined ? undefined : readManifest(crate.files, path)?.library?.root;
    if (path !== undefined && root !== undefined) read(vocabulary, crate, root, path);
  }
  return vocabulary;
}

/** Adds a program and the files that it names, and returns its tokens. */
function read(vocabulary: Vocabulary, { files }: Crate, root: string, folder: string): Token[] {
  const modules = [...moduleFiles(files, root, folder)];
  for (const [file, tokens] of modules) {
    vocabulary.addProgram(tokens);
    for (const text of includedTexts(tokens, files, { here: dirname(file), packageFolder: folder })) {
      if (text === undefined) vocabulary.hasOtherSources = true;
      else vocabulary.addText(text);
    }
  }
  const tokens = modules.flatMap(([, each]) => each);
  const leaves = leavesOf(tokens);
  for (const name of new Set(leaves.filter(({ kind }) => kind === "string").map(textIn))) {
    const text = FILE_NAME.test(name) ? orNone(() => files.read(join(folder, name))) : undefined;
    if (text !== undefined) vocabulary.addText(text);
  }
  return tokens;
}

/** The names that may be those of crates. */
function cratesIn(leaves: readonly Token[]): Set<string> {
  const starts = leaves.filter(
    (token, index) =>
      isName(token) &&
      (is(leaves[index + 1], "::") || is(leaves[index + 1], "as") || is(leaves[index - 1], "crate")),
  );
  return new Set(starts.map(({ text }) => text));
}
