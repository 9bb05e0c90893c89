import { fileURLToPath } from "node:url";
import ts from "typescript";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Strict TypeScript over `modules`, which are given by their file names, with the sources of the packages. */
export function projectOf(modules, options = {}) {
  const config = ts.getParsedCommandLineOfConfigFile(here("../../../../tsconfig.json"), {}, ts.sys);
  const texts = new Map(Object.entries(modules).map(([name, text]) => [here(name), text]));
  const host = {
    getCompilationSettings: () => ({ ...config.options, types: [], ...options }),
    getScriptFileNames: () => [...texts.keys()],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(host.readFile(path) ?? ""),
    getCurrentDirectory: () => here("."),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    readFile: (path) => texts.get(path) ?? ts.sys.readFile(path),
    fileExists: (path) => texts.has(path) || ts.sys.fileExists(path),
  };
  const service = ts.createLanguageService(host);
  return {
    /** What it has against the modules, each with its line. */
    complaints: () =>
      [...texts.keys()]
        .flatMap((path) => [
          ...service.getSyntacticDiagnostics(path),
          ...service.getSemanticDiagnostics(path),
        ])
        .map(({ file, start, messageText }) => {
          const line = file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
          return `${file.fileName.split("/").pop()}: ${line}\n${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
        }),
    /** What an editor shows at the `^` in `text`, which is without it a piece of the module `name`. */
    hover(name, text) {
      const start = modules[name].indexOf(text.replace("^", ""));
      if (start < 0) throw new Error(`${name} lacks ${text}`);
      const { displayParts, documentation } = service.getQuickInfoAtPosition(
        here(name),
        start + text.indexOf("^"),
      );
      return { type: ts.displayPartsToString(displayParts), docs: ts.displayPartsToString(documentation) };
    },
    declarationsOf: (name) => service.getEmitOutput(here(name), true).outputFiles[0].text,
  };
}
