import type { Declaration } from "./declaration.js";
import { declarationsIn } from "./layout.js";

/** Declarations that refer to one another in a cycle, or one that is in none. */
export interface Component {
  readonly members: readonly Declaration[];
  readonly isCycle: boolean;
}

interface Visit {
  readonly declaration: Declaration;
  readonly needs: readonly Declaration[];
  readonly index: number;
  /** The least index that it leads back to, or Infinity once its component is out. */
  low: number;
  next: number;
}

/**
 * `roots` and all that they need, each after what it needs. This is Tarjan's algorithm, on a stack of its own.
 * Within a cycle, those that are left first come first, so that few references point forward.
 */
export function inDependencyOrder(
  roots: readonly Declaration[],
  needsOf: (declaration: Declaration) => readonly Declaration[],
): Component[] {
  const visits = new Map<Declaration, Visit>();
  const path: Visit[] = [];
  const left: Visit[] = [];
  const components: Component[] = [];

  function enter(declaration: Declaration): void {
    const visit = { declaration, needs: needsOf(declaration), index: visits.size, low: visits.size, next: 0 };
    visits.set(declaration, visit);
    path.push(visit);
  }

  function leave(visit: Visit): void {
    left.push(visit);
    if (visit.low < visit.index) return;
    const members = left.splice(left.findLastIndex(({ index }) => index < visit.index) + 1);
    for (const member of members) member.low = Infinity;
    const isCycle = members.length > 1 || visit.needs.includes(visit.declaration);
    components.push({ members: members.map(({ declaration }) => declaration), isCycle });
  }

  for (const root of roots) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const needed: Declaration | undefined = visit.needs[visit.next];
      const seen = needed && visits.get(needed);
      if (!needed) leave(path.pop() as Visit);
      else if (!seen) enter(needed);
      else {
        visit.low = Math.min(visit.low, seen.low);
        visit.next++;
      }
    }
  }
  return components;
}

export function membersOf(components: readonly Component[]): Declaration[] {
  return components.flatMap(({ members }) => members);
}

/** `roots` and all that their layouts refer to, each after what it needs, cycles aside. */
export function neededBy(roots: readonly Declaration[]): Declaration[] {
  return membersOf(inDependencyOrder(roots, ({ layout }) => declarationsIn(layout)));
}
