import { NO_BYTES } from "../../bytes/bytes.js";
import { takeFromBytes } from "../../entry-points.js";
import { lookThrough } from "../json/mapping.js";
import { type Form, type FormOf, isCallback, partAt, read, rewritten, written } from "./form.js";
import { formOf } from "./form-of.js";
import { integerIn, probesOf } from "./probes.js";

type Sample = Uint8Array | undefined;

/** The most values in one sample, and so the longest list. */
const MAX_VALUES = 200_000;

/** How far `trials` counts up in a number, and in a length. */
const TRIED = { numbers: 256, lengths: 65, others: 8 };

/** How many levels of a `rich` sample have something in each option and list. */
const RICH = 4;

/** A hand-written type that tells nothing of its values is offered this many equal bytes. */
const OFFERED = 1024;

/**
 * Makes bytes that a form reads. Its numbers count up, so that no two values are alike and one that has moved shows.
 * Samplers of other seeds start elsewhere, and take other variants.
 */
export class Sampler {
  #count: number;
  #budget = MAX_VALUES;
  readonly #open = new Set<Form>();

  constructor(readonly seed: number) {
    this.#count = 7 * seed;
  }

  rich(form: Form): Sample {
    return this.#sample(form, RICH);
  }

  /** A rich sample first, and then others in case that one happens to be read as it was meant. */
  assorted(form: Form): Sample[] {
    if (form.kind === "scalar")
      return [
        this.rich(form),
        ...probesOf(form)
          .slice(0, 8)
          .map((probe) => written(form, probe)),
      ];
    return [this.rich(form), this.#sample(form, 0)];
  }

  /** A variant of an enum, with a rich payload. */
  variant(form: FormOf<"variants">, index: number): Sample {
    return this.around(form, index, this.rich(form.parts()[index]));
  }

  /** Text or a list of this length, or a frame with so many bytes. */
  ofLength(form: Form, length: number, depth = 0): Sample {
    if (length > this.#budget) return undefined;
    const [part] = form.parts();
    if (form.kind === "text") return written(form, this.#letter().repeat(length));
    if (form.kind === "list")
      return this.list(
        form,
        Array.from({ length }, () => this.#sample(part, depth)),
      );
    return form.kind === "sized" ? this.around(form, 0, this.ofLength(part, length)) : undefined;
  }

  list({ length, sentinel }: FormOf<"list">, elements: readonly Sample[]): Sample {
    return joined([length ? written(length, elements.length) : NO_BYTES, ...elements, sentinel ?? NO_BYTES]);
  }

  /** Many samples, for a callback to tell apart. They are made as they are asked for. */
  *trials(form: Form): Generator<Uint8Array> {
    for (const sample of this.#candidates(form)) if (sample && read(form, sample).isOk()) yield sample;
  }

  /** The least bytes of `form` in which `route` leads to `inner`. */
  along(form: Form, route: readonly number[], inner: Uint8Array): Sample {
    if (route.length === 0) return inner;
    const [index, ...rest] = route;
    return this.around(form, index, this.along(partAt(form, index), rest, inner));
  }

  /** The least bytes of `form` whose part of that `index` is `inner`. */
  around(form: Form, index: number, inner: Sample): Sample {
    const parts = form.parts();
    if (!inner) return undefined;
    switch (form.kind) {
      case "record":
        return joined(parts.map((part, at) => (at === index ? inner : this.#sample(part, 0))));
      case "array":
        return this.#elements(form, (at) => (at === index ? inner : this.#sample(parts[0], 0)));
      case "list":
        return this.list(form, [inner]);
      case "variants":
        return joined([form.variants[index].tag, inner]);
      case "sized":
        return joined([written(form.length, inner.length), inner]);
      case "padded":
        return inner.length > form.size
          ? undefined
          : joined([inner, new Uint8Array(form.size - inner.length)]);
      case "cobs":
      case "checksummed":
        return rewritten(inner, parts[0], form);
      default:
        return inner;
    }
  }

  #sample(form: Form, depth: number): Sample {
    // Where nothing is rich, a type inside itself would only make the sample longer.
    if (this.#budget-- <= 0 || (depth === 0 && this.#open.has(form))) return undefined;
    const isOutermost = depth === 0 && this.#open.add(form);
    const sample = this.#make(form, depth);
    if (isOutermost) this.#open.delete(form);
    return sample;
  }

  #make(form: Form, depth: number): Sample {
    const parts = form.parts();
    const below = Math.max(depth - 1, 0);
    switch (form.kind) {
      case "scalar":
        return written(form, this.#scalar(form));
      case "text":
        return this.ofLength(form, 1) ?? this.ofLength(form, 0);
      case "record":
        return joined(parts.map((part) => this.#sample(part, below)));
      case "array":
        return this.#elements(form, () => this.#sample(parts[0], below));
      case "list":
        return firstOf(depth > 0 ? [1, 0] : [0, 1], (length) => this.ofLength(form, length, below));
      case "variants":
        return firstOf(this.#choices(form, depth), (at) =>
          this.around(form, at, this.#sample(parts[at], below)),
        );
      case "check":
      case "conversion":
      case "unseen":
        return firstOf(this.trials(form), (sample) => sample);
      case "lacking":
        return undefined;
      default:
        return firstOf([below, 0], (level) => this.around(form, 0, this.#sample(parts[0], level)));
    }
  }

  #elements({ count }: FormOf<"array">, element: (index: number) => Sample): Sample {
    return count > this.#budget
      ? undefined
      : joined(Array.from({ length: count }, (_, index) => element(index)));
  }

  #letter(): string {
    return String.fromCharCode(0x61 + (this.#count++ % 26));
  }

  #scalar(form: FormOf<"scalar">): unknown {
    if (form.family === "char") return this.#letter();
    const count = (this.#count++ % 127) + 1;
    if (form.family === "bool") return (count >> (this.seed % 4)) % 2 === 1;
    return form.family === "float" ? count + 0.5 : integerIn(form, count);
  }

  /** The indexes of the variants that are written, in the order in which to try them. */
  #choices({ variants, style }: FormOf<"variants">, depth: number): number[] {
    const indexes = [...variants.keys()].filter((index) => !variants[index].isPast);
    if (depth === 0 && this.seed === 0) return indexes;
    const first =
      (style === "option" && this.seed === 0 ? 1 : this.#count++ >> (this.seed % 2)) % indexes.length;
    return [...indexes.slice(first), ...indexes.slice(0, first)];
  }

  *#candidates(form: Form): Generator<Sample> {
    if (isCallback(form)) return yield* this.#candidates(form.parts()[0]);
    if (form.kind === "unseen") return yield* this.#handWritten(form);
    yield this.#sample(form, 1);
    if (form.kind === "scalar") {
      for (const probe of probesOf(form)) yield written(form, probe);
      for (let number = 0; form.family === "integer" && number < TRIED.numbers; number++)
        yield written(form, integerIn(form, number));
    } else if (form.kind === "text" || form.kind === "list") {
      for (let length = 0; length < TRIED.lengths; length++) yield this.ofLength(form, length);
    } else {
      for (let tries = 0; tries < TRIED.others; tries++) yield this.#sample(form, tries % RICH);
    }
  }

  /** Its values come from its JSON mapping, or else from bytes that it happens to read. */
  *#handWritten(form: Form): Generator<Sample> {
    const { schema, format } = form;
    const standIn = schema.shape.kind === "custom" && lookThrough(schema);
    if (standIn && this.#budget > 0) {
      const plain = formOf(standIn, format);
      for (const sample of this.trials(plain)) yield rewritten(sample, plain, form);
    }
    for (const byte of [1, 0, 2, 3]) {
      const taken = takeFromBytes(schema, new Uint8Array(OFFERED).fill(byte), format);
      if (taken.isOk()) yield written(form, taken.value.value);
    }
  }
}

function firstOf<T>(choices: Iterable<T>, make: (choice: T) => Sample): Sample {
  for (const choice of choices) {
    const sample = make(choice);
    if (sample) return sample;
  }
  return undefined;
}

/** The pieces one after another, if all are there. */
export function joined(pieces: readonly Sample[]): Sample {
  if (!pieces.every((piece) => piece !== undefined)) return undefined;
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
