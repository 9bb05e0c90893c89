import { orNone } from "../cargo/crate.js";
import { readManifest } from "../cargo/manifest.js";
import { memberFolders } from "../cargo/workspace.js";
import type { Module } from "../names/module.js";
import { pathInCrate } from "../names/requested.js";
import type { ModuleTree } from "../names/tree.js";
import { unexpandedIn } from "../names/unexpanded.js";
import { placeOf } from "../source.js";
import type { DataItem } from "../syntax/ast.js";
import { isName, leavesOf } from "../syntax/tokens.js";
import type { Survey } from "./front-end.js";

/** What `modules` have in place of types with the format's traits. */
export function surveyOf(tree: ModuleTree, modules: readonly Module[]): Survey {
  return {
    types: modules
      .flatMap(({ contents }) => contents.ofKind("struct", "enum"))
      .filter(({ item }) => holdsData(item))
      .map((type) => pathInCrate(type).replace(/^crate::/, "")),
    unexpanded: modules
      .flatMap(unexpandedIn)
      .filter(({ form }) => form === "call" || form === "file")
      .map(({ span, fault }) => ({ place: placeOf(span), reason: fault.reason })),
    dependencies: usedFolders(tree, modules),
    members: membersBelow(tree),
  };
}

/** Not so a marker, such as postcard-rpc's `endpoints!` makes for each of its rows. */
function holdsData(item: DataItem): boolean {
  if (item.kind === "enum") return item.variants.length > 0;
  return item.fields.some(({ type }) => type.kind !== "path" || type.path.names.at(-1) !== "PhantomData");
}

/** The tokens are searched, since a path may stand in the call of a macro that is not expanded. */
function usedFolders(tree: ModuleTree, modules: readonly Module[]): string[] {
  const { crate } = tree;
  const local = new Set(crate.localDependencies?.().map(({ source }) => source.crate));
  const leaves = modules.flatMap(({ contents }) => leavesOf(contents.location?.tokens ?? []));
  const used = Array.from(
    new Set(leaves.filter(isName).map(({ text }) => text)),
    (name) => tree.dependency(name)?.source.crate,
  );
  // A binary uses the library of its own package.
  return used.flatMap((each) =>
    each && (local.has(each) || each.folder === crate.folder) ? each.folder : [],
  );
}

function membersBelow({ crate: { files, folder }, isLone }: ModuleTree): string[] {
  const folders = orNone(() => {
    const root = isLone ? undefined : readManifest(files, folder)?.workspaceRoot();
    return root && memberFolders(files, root);
  });
  const [top, ...members] = folders ?? [];
  return top === folder ? members.filter((member) => member !== folder) : [];
}
