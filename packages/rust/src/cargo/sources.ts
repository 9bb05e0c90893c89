// The places that packages come from: registries by name or URL, and git repositories.

/** Cargo's name for the registry that a dependency is in unless it names another. */
export const CRATES_IO = "crates-io";

const CRATES_IO_URL = /^(https:\/\/github\.com\/rust-lang\/crates\.io-index|https:\/\/index\.crates\.io)$/;

/** Compares two names or URLs without the parts that cargo ignores. */
export function isSameSource(one: string, other: string): boolean {
  return canonical(one) === canonical(other);
}

/** The URL in a lock file's `registry+<url>` or `git+<url>?<reference>#<commit>`. */
export function urlOf(source: string): string {
  return source.replace(/^(registry|sparse|git)\+|[?#].*/g, "");
}

/** Cargo unpacks a registry's packages in a folder whose name starts with this. */
export function hostOf(url: string): string {
  return /:\/\/(?:[^/@]*@)?([^/:]*)/.exec(url)?.[1].toLowerCase() ?? url;
}

function canonical(source: string): string {
  const url = urlOf(source.toLowerCase()).replace(/(?:\.git)?\/?$/, "");
  return CRATES_IO_URL.test(url) ? CRATES_IO : url;
}
