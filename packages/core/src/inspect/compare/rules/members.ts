import type { Form, Key } from "../form.js";

// The members of structs, tuples and arrays. No format has bytes for the grouping itself.

/** A member of a record or array, or of one inside it. */
export interface Member {
  readonly form: Form;
  /** The names and indexes that lead to it, and the same as indexes alone. */
  readonly keys: readonly Key[];
  readonly route: readonly number[];
}

export type Pair = readonly [written: Member, read: Member];

/** An array or a group with more values than this is not taken apart. */
export const MAX_WIDTH = 4096;

const widths = new WeakMap<Form, number>();

export function isGroup({ kind }: Form): boolean {
  return kind === "record" || kind === "array";
}

/** How many values lie in it side by side, however they are grouped. */
export function widthOf(form: Form): number {
  if (!isGroup(form)) return 1;
  if (form.kind === "array" && form.count === 0) return 0;
  if (!widths.has(form)) {
    // One that holds itself with nothing between has no end.
    widths.set(form, Infinity);
    const once = form.parts().reduce((sum, part) => sum + widthOf(part), 0);
    widths.set(form, form.kind === "array" ? form.count * once : once);
  }
  return widths.get(form) as number;
}

/** What is no group is its own only member. */
export function membersOf(outer: Member): Member[] {
  const { form, keys, route } = outer;
  const member = (part: Form, key: Key, index: number): Member => ({
    form: part,
    keys: [...keys, key],
    route: [...route, index],
  });
  if (form.kind === "record") return form.parts().map((part, index) => member(part, form.keys[index], index));
  if (form.kind !== "array" || form.count > MAX_WIDTH) return [outer];
  return Array.from({ length: form.count }, (_, index) => member(form.parts()[0], index, index));
}

/** The values that lie in `member`, however they are grouped. */
export function leavesOf(member: Member): Member[] {
  if (isEmpty(member)) return [];
  return isGroup(member.form) ? membersOf(member).flatMap(leavesOf) : [member];
}

export function nameOf({ keys }: Member): string | undefined {
  return typeof keys[0] === "string" ? keys[0] : undefined;
}

export function isEmpty({ form }: Member): boolean {
  return widthOf(form) === 0;
}
