import type { Codec } from "../schema/codec.js";
import { extras } from "../schema/extras.js";
import type { WalkState } from "../traits/options.js";

// A codec that is built in a body is built once. Anew for each value, it would cost fifty times as much as reading it.

type Combinator = (...args: never) => unknown;

/** The codec of the arguments that lead here, and where each further argument leads. */
interface Entry {
  codec: Codec<unknown> | undefined;
  readonly next: Map<unknown, Entry>;
}

/** Arguments may come from the input, as a length does. So past this many entries, all are dropped. */
const MAX_ENTRIES = 4096;

let roots: Entry["next"] | undefined;
let entries = 0;

function entryIn(known: Entry["next"], key: unknown): Entry {
  let entry = known.get(key);
  if (entry === undefined) {
    entry = { codec: undefined, next: new Map() };
    known.set(key, entry);
    entries++;
  }
  return entry;
}

/** That of the outermost read or write that has had a body. Outside one, each codec stays its builder's own. */
let latest: WalkState | undefined;

function build(combinator: Combinator, args: unknown[]): Codec<unknown> {
  const state = latest;
  latest = undefined;
  try {
    return Reflect.apply(combinator, undefined, args);
  } finally {
    latest = state;
  }
}

function reuse(combinator: Combinator, ...args: unknown[]): Codec<unknown> | undefined {
  if (!latest?.busy) return undefined;
  if (roots === undefined || entries > MAX_ENTRIES) [roots, entries] = [new Map(), 0];
  let entry = entryIn(roots, combinator);
  for (const argument of args) entry = entryIn(entry.next, argument);
  entry.codec ??= build(combinator, args);
  return entry.codec;
}

/** Has combinators reuse their codecs until the read or write of `state` is over. */
export function reuseDuring(state: WalkState): void {
  if (!latest?.busy) latest = state;
  extras.reuse = reuse;
}
