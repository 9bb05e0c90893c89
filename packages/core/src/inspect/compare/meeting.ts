import type { Finding, Samples, Spot } from "./finding.js";
import { type Form, isSameCodec, read } from "./form.js";
import { labelOf, otherAliases } from "./labels.js";
import { Sampler } from "./sampler.js";
import type { Wording } from "./wording.js";

/** The walk over two types, as a rule for one pair of their forms sees it. */
export interface Walk {
  readonly wording: Wording;
  readonly findings: Finding[];
  /** `shown` are the forms for messages to name, where these two are only what is inside of those. */
  compare(writer: Form, reader: Form, spot: Spot, shown?: readonly [Form, Form]): void;
}

/** A form of the writer, the reader's form that gets its bytes, and what there is to say of the two. */
export class Meeting<Writer extends Form = Form, Reader extends Form = Writer> {
  constructor(
    readonly walk: Walk,
    readonly writer: Writer,
    readonly reader: Reader,
    readonly spot: Spot,
    readonly shown: readonly [Form, Form] = [writer, reader],
  ) {}

  get wording(): Wording {
    return this.walk.wording;
  }

  /** Whether bytes count that the writer only reads. One before it may have stored them, but they are not new. */
  get countsPast(): boolean {
    return !this.wording.isReverse;
  }

  either(...kinds: Form["kind"][]): boolean {
    return kinds.includes(this.writer.kind) || kinds.includes(this.reader.kind);
  }

  are<Kind extends Form["kind"]>(kind: Kind): this is Meeting<Form & { kind: Kind }> {
    return this.writer.kind === kind && this.reader.kind === kind;
  }

  /** Whether `compare` finds no break. */
  holds(compare: () => void): boolean {
    const { findings } = this.walk;
    const before = findings.length;
    compare();
    return findings.slice(before).every(({ verdict }) => verdict !== "breaking");
  }

  /** Compares what is inside whichever of the two is of this `kind`, and says whether that holds. */
  unwrap(kind: Form["kind"], spot: Spot = this.spot, shown?: readonly [Form, Form]): boolean {
    const inside = (form: Form): Form => (form.kind === kind ? form.parts()[0] : form);
    const route = this.writer.kind === kind ? [0] : [];
    return this.holds(() =>
      this.walk.compare(inside(this.writer), inside(this.reader), spot.into(route), shown),
    );
  }

  /** As `holds`, but a break that is found inside is told as a change of the whole. */
  holdsAsWhole(compare: () => void): boolean {
    const { findings } = this.walk;
    const before = findings.length;
    if (this.holds(compare)) return true;
    const { spot, samples } = findings
      .splice(before)
      .find(({ verdict }) => verdict === "breaking") as Finding;
    const route = spot.route.slice(this.spot.route.length);
    this.mismatch((sampler) => [
      ...(samples?.(sampler) ?? []).map((sample) => sample && sampler.along(this.writer, route, sample)),
      ...sampler.assorted(this.writer),
    ]);
    return false;
  }

  note(reason: string): void {
    this.walk.findings.push({ verdict: "safe", spot: this.spot, reason });
  }

  /** For a change of type that is safe. What is inside the two is told of where it stands. */
  noteChange(): void {
    const { writer, reader } = this;
    if (!otherAliases(writer, reader) && labelOf(writer, 0) !== labelOf(reader, 0))
      this.note(this.wording.changed(writer, reader));
  }

  break(reason: string, samples: Samples = (sampler) => sampler.assorted(this.writer)): void {
    this.walk.findings.push({ verdict: "breaking", spot: this.spot, reason, samples });
  }

  mismatch(samples?: Samples): void {
    this.break(this.wording.changed(...this.shown), samples);
  }

  /** What cannot be seen into is tried on samples. That can show a break, but never that there is none. */
  unknown(what: string, why: string): void {
    const { writer, reader, spot } = this;
    const trials = isSameCodec(writer, reader) ? [] : [...new Sampler(0).trials(writer)];
    const refused = trials.find((sample) => read(reader, sample).isErr());
    const otherwise: Finding = { verdict: "unknown", spot, reason: `${what} was not compared, as ${why}` };
    const reason = this.wording.refusing(...this.shown);
    this.walk.findings.push(
      refused ? { verdict: "breaking", spot, reason, samples: () => [refused], otherwise } : otherwise,
    );
  }
}
