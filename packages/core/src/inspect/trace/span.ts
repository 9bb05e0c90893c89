import type { Path } from "../../errors/chained-error.js";

/** One read: a value of some type, or a prefix of one. */
export interface Span {
  /** As in an error. A read that a hand-written type does not name has the path of that type. */
  readonly path: Path;
  /** A type's name or kind, such as `user`, `u32` or `vec`; or for bytes that are no value, one of `length`, `tag`, `version`, `magic`, `sentinel`, `checksum`, `padding` and `fallback`. */
  readonly label: string;
  /** The bytes from `start` up to `end`. A read that failed ends where it stopped. */
  readonly start: number;
  readonly end: number;
  readonly ok: boolean;
  /** What was read, if `ok`. For a tag it is the variant's name, `Some` or `None`. */
  readonly value: unknown;
  /** The value as people write it, such as a Uuid with hyphens, if `withJson` gave it such a form. */
  readonly text?: string;
  /** The reads that this one made. */
  readonly children: readonly Span[];
}

/** What a dump needs to know of a span: whether it has no parts, and where the input, or its frame, ends. */
export interface SpanFacts {
  readonly isLeaf: boolean;
  readonly inputEnd: number;
}

/** Is told of each read as it ends. It returns whether the enclosing span should keep it as a child. */
export type Observer = (span: Span, facts: SpanFacts) => boolean;
