import type { Declaration } from "./declarations.js";
import type { Manifest } from "./manifest.js";

/** What is turned on in one package. */
export class Activation {
  readonly features = new Set<string>();
  private readonly requests = new Set<string>();
  /** The keys of the optional dependencies that are on. */
  private readonly linked = new Set<string>();
  /** By key, the features that `key/feature` asks of a dependency. */
  private readonly forwarded = new Map<string, Set<string>>();

  constructor(readonly manifest: Manifest) {}

  /** Another with the same turned on, to which more can be added. */
  copy(): Activation {
    const copy = new Activation(this.manifest);
    copy.turnOn(this.requests);
    return copy;
  }

  /** Turns on `name`, `dep:key`, `key/feature` or `key?/feature`, and all that follows. Says if any was new. */
  turnOn(requests: Iterable<string>): boolean {
    const before = this.size();
    // A set's iterator reaches what is added on the way, and each request only once.
    const pending = new Set(requests);
    for (const request of pending) this.requests.add(request);
    for (const request of pending) for (const next of this.apply(request)) pending.add(next);
    return this.size() > before;
  }

  isLinked({ key, optional }: Declaration): boolean {
    return !optional || this.linked.has(key);
  }

  /** The features that this package asks of one of its dependencies. */
  requestsOf({ key, defaultFeatures, features }: Declaration): string[] {
    return [...(defaultFeatures ? ["default"] : []), ...features, ...(this.forwarded.get(key) ?? [])];
  }

  private apply(request: string): readonly string[] {
    if (request.startsWith("dep:")) {
      this.linked.add(request.slice("dep:".length));
      return [];
    }
    const [, key, weak, feature] = /^([^/?]+)(\?)?\/(.+)$/.exec(request) ?? [];
    if (key !== undefined) {
      this.forwarded.set(key, (this.forwarded.get(key) ?? new Set()).add(feature));
      const isOptional = this.manifest.dependencies.some((entry) => entry.key === key && entry.optional);
      return isOptional && !weak ? [`dep:${key}`, key] : [];
    }
    const implied = this.manifest.features.get(request);
    if (!implied || this.features.has(request)) return [];
    this.features.add(request);
    return implied;
  }

  private size(): number {
    const forwarded = [...this.forwarded.values()].reduce((sum, features) => sum + features.size, 0);
    return this.features.size + this.linked.size + forwarded;
  }
}

/**
 * The features of every package that `root` links. As in cargo, a package has all that any of its dependents
 * asks for. Only dependents that `follow` finds can ask: not one without source, nor a program that uses `root`.
 */
export function unifyFeatures(
  root: Activation,
  follow: (dependent: Manifest, declaration: Declaration) => Manifest | undefined,
): Map<Manifest, Activation> {
  const activations = new Map([[root.manifest, root.copy()]]);
  const changed = new Set(activations.values());
  for (const dependent of changed) {
    changed.delete(dependent);
    for (const declaration of dependent.manifest.dependencies) {
      const manifest = dependent.isLinked(declaration) && follow(dependent.manifest, declaration);
      if (!manifest) continue;
      const known = activations.get(manifest);
      const activation = known ?? new Activation(manifest);
      activations.set(manifest, activation);
      if (activation.turnOn(dependent.requestsOf(declaration)) || !known) changed.add(activation);
    }
  }
  return activations;
}
