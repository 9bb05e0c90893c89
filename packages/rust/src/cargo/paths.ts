// Paths separated by `/`, since `node:path` is not there in a browser.

const ROOT = /^(?:[A-Za-z]:\/|\/\/(?=[^/])|\/)/;

/** Drops `.`, `..` and doubled separators. The current folder is `.`. */
export function normalize(path: string): string {
  const root = ROOT.exec(path)?.[0] ?? "";
  const kept: string[] = [];
  for (const part of path.slice(root.length).split("/")) {
    if (part === "" || part === ".") continue;
    if (part !== "..") kept.push(part);
    else if (kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (root === "") kept.push(part);
  }
  return root + kept.join("/") || ".";
}

/** `path` as seen from `folder`; an absolute one stands for itself. */
export function join(folder: string, path: string): string {
  return normalize(ROOT.test(path) ? path : `${folder.replace(/\/$/, "")}/${path}`);
}

export function dirname(path: string): string {
  return join(path, "..");
}

export function basename(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** `folder` and each folder above it, as far as its path spells them out. */
export function ancestors(folder: string): string[] {
  const isTop = [".", "..", ""].includes(basename(folder));
  return isTop ? [folder] : [folder, ...ancestors(dirname(folder))];
}

/** `path` without its leading `folder`, or `undefined` if it lies elsewhere. */
export function within(folder: string, path: string): string | undefined {
  if (folder === ".") return ROOT.test(path) || path.startsWith("../") ? undefined : path;
  const prefix = folder.endsWith("/") ? folder : `${folder}/`;
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}
