import type { Key } from "./form.js";
import type { Sampler } from "./sampler.js";

/** Makes bytes of the writer's form at some spot. What cannot be made is `undefined`. */
export type Samples = (sampler: Sampler) => readonly (Uint8Array | undefined)[];

/** One difference between two forms. */
export interface Finding {
  readonly verdict: "safe" | "unknown" | "breaking";
  readonly spot: Spot;
  readonly reason: string;
  /** Those that may show a break. */
  readonly samples?: Samples;
  /** For a break that only a trial of one part has shown: what is left of it, unless the whole type shows it too. */
  readonly otherwise?: Finding;
}

/** What follows a value: nothing, bytes that are ignored, only what the reader can do without, or anything. */
export type Follower = "end" | "slack" | "tails" | "more";

/** A place in the writer's type. */
export class Spot {
  constructor(
    readonly path: readonly string[],
    /** The same from the innermost type that has a name, if there is one. */
    readonly origin: readonly string[] | undefined = undefined,
    /** For each form on the way, the index of the part that is taken. */
    readonly route: readonly number[] = [],
    readonly follower: Follower = "end",
  ) {}

  /** The same place, where a type of this name starts. */
  atStartOf(name: string): Spot {
    return new Spot(this.path, [name], this.route, this.follower);
  }

  /** A part of what is here. The key `[]` stands for any element. */
  into(route: readonly number[], keys: readonly Key[] = []): Spot {
    const { path, origin, follower } = this;
    return new Spot(
      extended(path, keys),
      origin && extended(origin, keys),
      [...this.route, ...route],
      follower,
    );
  }

  followedBy(follower: Follower): Spot {
    return new Spot(this.path, this.origin, this.route, follower);
  }

  /** Whether the input, or its frame, holds no value after this one. */
  get isLast(): boolean {
    return this.follower === "end" || this.follower === "slack";
  }
}

/** An index joins the field before it, but not the name of the type. */
function extended(path: readonly string[], keys: readonly Key[]): string[] {
  const steps = [...path];
  for (const key of keys) {
    const step = typeof key === "number" ? `[${key}]` : key;
    if (steps.length > 1 && (typeof key === "number" || key === "[]")) steps[steps.length - 1] += step;
    else steps.push(step);
  }
  return steps;
}
