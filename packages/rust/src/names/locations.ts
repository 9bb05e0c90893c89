import { dirname, join } from "../cargo/paths.js";
import { Fault, tooDeep } from "../fault.js";
import { LIMITS } from "../limits.js";
import type { Mod } from "../syntax/ast.js";
import { literalOf, named } from "../syntax/attributes.js";
import { textIn } from "../syntax/literals.js";
import type { Token } from "../syntax/tokens.js";
import { quote } from "../text.js";
import { unknownCondition } from "./cfg.js";
import type { Definition } from "./module.js";

/** Where a module's items are, and where those of its children are looked for. */
export interface Location {
  /** Its file, and then those of the modules around it. */
  readonly files: readonly string[];
  /** The file from which an `include!` starts. It is not the module's own inside another `include!`. */
  readonly file: string;
  readonly tokens: readonly Token[];
  /** The folder in which `mod a;` is `a.rs` or `a/mod.rs`. */
  readonly folder: string;
  /** The folder from which a `#[path]` starts. */
  readonly pathBase: string;
}

/** Finds a module by rustc's rules. */
export function locateModule({ item, module, attributes, context }: Definition<Mod>): Location {
  const outer = context.location;
  const subject = `the module ${quote(item.name)}`;
  if (module.path.length >= LIMITS.nesting) throw tooDeep(item.span, "modules");
  const attribute = named(attributes, "path");
  if (attribute?.doubt) throw unknownCondition(item.span, `the file of ${subject}`, attribute.doubt);
  const written = attribute && textIn(literalOf(attribute));
  const path = written === undefined ? undefined : join(outer.pathBase, written);
  const folder = join(outer.folder, item.name);
  if (item.body) return { ...outer, tokens: item.body, folder: path ?? folder, pathBase: path ?? folder };

  for (const file of path === undefined ? [`${folder}.rs`, `${folder}/mod.rs`] : [path]) {
    if (outer.files.includes(file)) throw new Fault(item.span, `${subject} contains itself`);
    const tokens = module.tree.tokensOf(file, item.span);
    const pathBase = dirname(file);
    if (tokens)
      return {
        files: [file, ...outer.files],
        file,
        tokens,
        folder: path === undefined ? folder : pathBase,
        pathBase,
      };
  }
  throw new Fault(item.span, `${subject} has no file ${written ?? `${item.name}.rs or ${item.name}/mod.rs`}`);
}

/** Every file that a module may be in, under any condition. */
export function possibleFiles({ item, attributes, context: { location } }: Definition<Mod>): string[] {
  const written = attributes.filter(({ name, tokens }) => name === "path" && tokens[0]?.kind === "string");
  const folder = join(location.folder, item.name);
  return [
    ...written.map(({ tokens }) => join(location.pathBase, textIn(tokens[0]))),
    `${folder}.rs`,
    `${folder}/mod.rs`,
  ];
}

/** Where the items of an included file are. Its modules lie beside it, as those of a `mod.rs` do. */
export function locateIncluded(file: string, tokens: readonly Token[], outer: Location): Location {
  return { ...outer, file, tokens, folder: dirname(file), pathBase: dirname(file) };
}
