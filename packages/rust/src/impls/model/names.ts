/** Where a name comes from, the best first. */
export const RANK = { field: 0, binding: 1, derivedField: 2, parameter: 3 } as const;

export interface Offer {
  readonly name: string;
  readonly rank: number;
  /** How many blocks lie around a binding. */
  readonly depth?: number;
  /** Whether it is the name of something that is computed from the part, and not of the part itself. */
  readonly isDerived?: boolean | undefined;
  /** Whether it is that of a constructor's parameter, and of a field of what that makes. */
  readonly isForField?: boolean;
}

/** The names that the source gives to one part of the bytes. */
export class Names {
  readonly #offers: Offer[] = [];
  #outer: Names | undefined;
  /** Where it goes among several fields that have no names. */
  position: number | undefined;

  /** Of two bindings, the less deep one is better, and then the first. Of two fields it is the last, which is the outer. */
  offer(offer: Offer): void {
    const isField = offer.rank === RANK.field;
    const name = isField ? offer.name : offer.name.replace(/^_+/, "");
    if (/^\D/.test(name) && name !== "__proto__")
      this.#offers[isField ? "unshift" : "push"]({ ...offer, name });
  }

  /** Takes the names of what this is one case of, after its own. */
  fallBackOn(outer: Names): void {
    if (outer !== this) this.#outer ??= outer;
  }

  get isBound(): boolean {
    return this.#offers.some(({ rank }) => rank === RANK.binding);
  }

  /** The best first. A name of the part itself that one of `fields` has too is the best of all. */
  ranked(fields: readonly (string | undefined)[] = []): string[] {
    const offers = [...this.#sorted, ...(this.#outer ? this.#outer.#sorted : [])];
    const own = offers.filter(({ name, isDerived }) => !isDerived && fields.includes(name));
    // A variable may be named like one field and be passed for another.
    const placed = own.filter(({ rank, isForField }) => rank === RANK.field || isForField);
    return [...new Set([...placed, ...own, ...offers].map(({ name }) => name))];
  }

  get #sorted(): Offer[] {
    return this.#offers.toSorted(
      (one, other) => one.rank - other.rank || (one.depth ?? 0) - (other.depth ?? 0),
    );
  }
}
