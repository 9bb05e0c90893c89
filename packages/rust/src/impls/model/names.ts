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

/** An integer type that the same bits are taken for. */
export type Recast = `${"i" | "u"}${number}`;

/** A part may be `altered` in one place and `intact` in another. One that is `rearranged` is so in all. */
export type Kept = "intact" | "altered" | "rearranged" | Recast;

/** The names that the source gives to one part of the bytes. */
export class Names {
  readonly #offers: Offer[] = [];
  #outer: Names | undefined;
  /** Where it goes among several fields that have no names. */
  position: number | undefined;
  /** The forms in which the value holds on to the part. */
  readonly #kept = new Set<Kept>();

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

  keep(form: Kept): void {
    this.#kept.add(form);
  }

  /** Whether Rust's value has other numbers than the part, or another order, so that its names would mislead. */
  get isRaw(): boolean {
    const kept = this.#kept;
    return kept.has("rearranged") || (kept.size > 0 && !kept.has("intact") && !this.recast);
  }

  /** The type that the part's bits are taken for, if they are kept in no other form. */
  get recast(): Recast | undefined {
    const [only, other] = this.#kept;
    return !other && /^[iu]\d/.test(only ?? "") ? (only as Recast) : undefined;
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
