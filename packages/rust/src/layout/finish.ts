import type { Format } from "@bytetrail/core";
import { addTo } from "../collections.js";
import { Fault } from "../fault.js";
import { quote } from "../text.js";
import { compareLayouts } from "./compare.js";
import type { Check, Declaration, Use } from "./declaration.js";
import { call, inInsertionOrder, isLibrary, type Layout, mapArgs, partsOf, unmarked } from "./layout.js";

/** Settles what depends on other declarations, which in a cycle cannot be known until all are laid out. */
export function finish(declarations: readonly Declaration[], format: Format): void {
  const users = new Map<Declaration, Use[]>();
  for (const { uses } of declarations) for (const use of uses) addTo(users, use.used, use);

  const bodies = bodiesOf(declarations);
  runChecks(declarations, format);
  spread(
    declarations.filter(({ failure }) => failure),
    users,
    (use) => {
      use.user.failure = use;
    },
  );
  spread(
    declarations.filter(({ yieldsName }) => yieldsName),
    users,
    ({ user }) => {
      user.yieldsName = true;
    },
  );
  const isMarked = ({ layout }: Declaration) => partsOf(layout).some(({ kind }) => kind === "unordered");
  const unordered = spread(declarations.filter(isMarked), users);

  for (const declaration of declarations) {
    const settle = (layout: Layout): Layout => {
      const [first] = layout.args ?? [];
      if (layout.kind === "unordered") return settle(first);
      const settled = mapArgs(layout, settle);
      // `Some(None)` and `Some(())` would be null, as None is. A tuple of one has the same bytes.
      if (isLibrary(layout, "option") && isNullable(first, bodies))
        return call("option", call("tuple", settle(first)));
      if (!isSorted(layout) || hasOrder(first, unordered)) return settled;
      if (format.name !== "bcs" || isLibrary(layout, "set"))
        declaration.notes.add(insertionNote(declaration));
      return inInsertionOrder(settled);
    };
    declaration.layout = settle(declaration.layout);
  }
}

function runChecks(declarations: readonly Declaration[], format: Format): void {
  const failureOf = ({ layouts, chain, ifDifferent, ifUnsure }: Check): Declaration["failure"] => {
    const fault = { different: ifDifferent, unsure: ifUnsure, same: undefined }[
      compareLayouts(...layouts, format.name)
    ];
    return fault && { chain, fault };
  };
  // All are judged before any fails, so that their order does not matter.
  const failures = declarations.map(({ failure, uses, checks }) =>
    failure || uses.some(({ used }) => used.failure) ? undefined : checks.map(failureOf).find(Boolean),
  );
  for (const [index, declaration] of declarations.entries()) declaration.failure ??= failures[index];
}

/** `sources` and all that use them, directly or not. `onReach` is told the use by which each is first reached. */
function spread(
  sources: readonly Declaration[],
  users: ReadonlyMap<Declaration, Use[]>,
  onReach?: (use: Use) => void,
): Set<Declaration> {
  const reached = new Set(sources);
  for (const declaration of reached) {
    for (const use of users.get(declaration) ?? []) {
      if (reached.has(use.user)) continue;
      reached.add(use.user);
      onReach?.(use);
    }
  }
  return reached;
}

/** What each declaration is, past any newtypes. One that is only a newtype of itself is refused. */
function bodiesOf(declarations: readonly Declaration[]): Map<Declaration, Layout> {
  const bodies = new Map<Declaration, Layout>();
  for (const start of declarations) {
    const passed = new Set<Declaration>();
    let layout: Layout = { kind: "declared", declaration: start };
    while (layout.kind === "declared" && !passed.has(layout.declaration)) {
      passed.add(layout.declaration);
      layout = bodies.get(layout.declaration) ?? valueLayout(layout.declaration.layout);
    }
    for (const declaration of passed) bodies.set(declaration, layout);
    if (layout.kind !== "declared") continue;
    const { declaration } = layout;
    const reason = `${quote(declaration.name)} is nothing but itself, so it has no values`;
    declaration.failure = { chain: [], fault: new Fault(declaration.source?.span, reason) };
  }
  return bodies;
}

/** The part of a layout that gives it its value. */
function valueLayout(layout: Layout): Layout {
  const plain = unmarked(layout);
  return isLibrary(plain, "magic") ? valueLayout((plain.args as Layout[])[1]) : plain;
}

function isNullable(layout: Layout, bodies: ReadonlyMap<Declaration, Layout>): boolean {
  const inner = valueLayout(layout);
  return isLibrary(
    inner.kind === "declared" ? (bodies.get(inner.declaration) as Layout) : inner,
    "option",
    "unit",
  );
}

function isSorted(layout: Layout): boolean {
  return isLibrary(layout, "map", "set") && layout.args?.at(-1)?.kind !== "record";
}

function hasOrder(key: Layout, unordered: ReadonlySet<Declaration>): boolean {
  return partsOf(key).every((part) =>
    part.kind === "declared" ? !unordered.has(part.declaration) : part.kind !== "unordered",
  );
}

function insertionNote({ name }: Declaration): string {
  return `a map or set in ${quote(name)} keeps the order of insertion, since the source does not give the order of its keys`;
}
