import { addTo, last } from "../collections.js";
import { words } from "../text.js";
import type { Integer } from "../types/integers.js";
import type { Known } from "../types/known.js";
import { ADAPTERS } from "./adapters.js";
import { BOUNDED } from "./bounded.js";
import { CONSTANTS, CRATES } from "./crates.js";
import { ED25519 } from "./ed25519.js";
import { GLAM } from "./glam.js";
import { NALGEBRA } from "./nalgebra.js";
import { STD } from "./std.js";

export { SLICE } from "./std.js";

const BY_NAME = new Map<string, Known[]>();
for (const known of [...STD, ...CRATES, ...BOUNDED, ...ED25519, ...GLAM, ...NALGEBRA, ...ADAPTERS])
  for (const name of known.names) addTo(BY_NAME, name, known);

function homeOf(path: readonly string[]): string {
  return path.slice(0, -1).reduce((home, name) => `${home}${name}::`, "");
}

/** The rows for `path`, which starts with the name of a package: one for each layout that it has had, the newest first. */
export function rowsAt(path: readonly string[]): Known[] {
  return BY_NAME.get(last(path))?.filter(({ home }) => home.test(homeOf(path))) ?? [];
}

/** The type or the adapter at `path`, in the newest versions of its package. */
export function findKnown(path: readonly string[]): Known | undefined {
  return rowsAt(path)[0];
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
