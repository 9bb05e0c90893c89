import { addTo, last } from "../collections.js";
import { Fault } from "../fault.js";
import type { Span } from "../syntax/source.js";
import { quote, words } from "../text.js";
import type { Integer } from "../types/integers.js";
import { ADAPTERS } from "./adapters.js";
import { CONSTANTS, CRATES } from "./crates.js";
import type { Known } from "./known.js";
import { STD } from "./std.js";

export { SLICE } from "./std.js";

const BY_NAME = new Map<string, Known[]>();
for (const known of [...STD, ...CRATES, ...ADAPTERS])
  for (const name of known.names) addTo(BY_NAME, name, known);

function homeOf(path: readonly string[]): string {
  return path.slice(0, -1).reduce((home, name) => `${home}${name}::`, "");
}

/** The type or the adapter at `path`, which starts with the name of a package. */
export function findKnown(path: readonly string[]): Known | undefined {
  return BY_NAME.get(last(path))?.find(({ home }) => home.test(homeOf(path)));
}

export function refuseOtherVersion(
  { since }: Known,
  version: string | undefined,
  path: readonly string[],
  span: Span,
): void {
  if (since === undefined || Number.parseInt(version ?? "", 10) >= since) return;
  throw new Fault(
    span,
    `the layout of ${quote(path.join("::"))} is known only from version ${since} of its crate on`,
  );
}

export function findConstant(path: readonly string[]): Integer | undefined {
  const row = CONSTANTS.find(([home, name]) => name === last(path) && home.test(homeOf(path)));
  return row && { value: row[2], type: "usize" };
}

/** The path of a type that the standard library has, for a name that nothing imports. */
export function findInStd(name: string): readonly string[] | undefined {
  const modules = words("ops collections time net num marker sync rc borrow cell cmp path ffi");
  return modules.map((module) => ["std", module, name]).find(findKnown);
}
