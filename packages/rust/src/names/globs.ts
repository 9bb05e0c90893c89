import { addTo } from "../collections.js";
import { Fault } from "../fault.js";
import type { Use } from "../syntax/ast.js";
import { type Definition, isVisible, type Module } from "./module.js";
import { likelyNames } from "./shadows.js";
import type { External, Target } from "./targets.js";

/** A `use a::*` of a module whose source is there. */
export interface OpenGlob {
  readonly glob: Definition<Use>;
  readonly source: Module;
}

/** A `use a::*` whose names cannot be listed: `source` is another crate, or why there is nothing. */
export interface BlindGlob {
  readonly glob: Definition<Use>;
  readonly source: External | Fault;
}

/**
 * The glob imports of one module, by the names that they may bring. Each is opened only when a name is not
 * among the ones before it, and a name costs the same however many there are.
 */
export class GlobIndex {
  /** Complete once `providers` has been run to its end. */
  readonly blind: BlindGlob[] = [];
  readonly #byName = new Map<string, OpenGlob[]>();
  /** Those that may bring names which their modules do not declare. */
  readonly #relays: OpenGlob[] = [];
  #opened = 0;

  constructor(
    readonly module: Module,
    readonly follow: (glob: Definition<Use>) => Target | Fault,
  ) {}

  *providers(name: string): Generator<OpenGlob> {
    let [declaring, relaying] = [0, 0];
    do {
      const declared = this.#byName.get(name) ?? [];
      while (declaring < declared.length) yield declared[declaring++];
      while (relaying < this.#relays.length) yield this.#relays[relaying++];
      // A look-up made meanwhile may have opened more.
    } while (declaring < (this.#byName.get(name)?.length ?? 0) || this.#openNext());
  }

  #openNext(): boolean {
    const glob = this.module.contents.globs[this.#opened];
    if (!glob) return false;
    this.#opened++;
    const target = this.follow(glob);
    if (target instanceof Fault || target.kind === "external") this.blind.push({ glob, source: target });
    else if (target.kind === "module") this.#add({ glob, source: target.module });
    return true;
  }

  #add(open: OpenGlob): void {
    const { byName, globs, fault } = open.source.contents;
    if (fault) this.blind.push({ glob: open.glob, source: fault });
    const isRelay = fault || globs.some((inner) => isVisible(inner, this.module));
    const likely = isRelay ? undefined : likelyNames(open.source);
    if (!likely) this.#relays.push(open);
    else for (const name of new Set([...byName.keys(), ...likely])) addTo(this.#byName, name, open);
  }
}
