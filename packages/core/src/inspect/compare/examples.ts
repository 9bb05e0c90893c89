import type { Finding } from "./finding.js";
import { type Form, isCallback, partAt, read } from "./form.js";
import { type Contrast, contrastOf } from "./readings.js";
import { Sampler } from "./sampler.js";

const SEEDS = 6;

export interface Witness {
  readonly bytes: Uint8Array;
  readonly contrast: Contrast;
}

/** Bytes of the whole of `writer` on which `reader` is seen to part from it, because of what was found. */
export function witnessOf(writer: Form, reader: Form, finding: Finding): Witness | undefined {
  const witnesses: Witness[] = [];
  const first = (contrast: Contrast) => witnesses.find((witness) => witness.contrast === contrast);
  for (const batch of batchesFor(writer, finding)) {
    for (const bytes of batch)
      if (bytes && read(writer, bytes).isOk())
        witnesses.push({ bytes, contrast: contrastOf(writer, reader, bytes) });
    // A wrong value is worse than an error, so it is the one to show.
    const telling = first("other value") ?? first("refused");
    if (telling) return telling;
  }
  // A new name elsewhere changes the shape too, so this is the last resort.
  return first("other shape");
}

function* batchesFor(
  writer: Form,
  { spot: { route }, samples }: Finding,
): Generator<(Uint8Array | undefined)[]> {
  for (let seed = 0; samples && seed < SEEDS; seed++) {
    const sampler = new Sampler(seed);
    yield samples(sampler).map((sample) => sample && sampler.along(writer, route, sample));
  }
  // A callback on the way may have refused all of those.
  let form = writer;
  for (const [depth, index] of route.entries()) {
    const sampler = new Sampler(0);
    if (isCallback(form))
      for (const sample of sampler.trials(form)) yield [sampler.along(writer, route.slice(0, depth), sample)];
    form = partAt(form, index);
  }
}
