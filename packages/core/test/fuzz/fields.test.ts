// A type written with readFields and writeFields cannot be told from the struct with the same fields.
import fc from "fast-check";
import { expect, test } from "vitest";
import { array, custom, formats, readFields, struct, writeFields } from "../../src/index.js";
import { explain } from "../../src/inspect/index.js";
import { jit } from "../../src/schema/engine.js";
import { outcome } from "./agreement.js";
import { build, schemaSources } from "./schemas.js";
import { damaged, damages, spoiled, valuesOf, WRONG_VALUES } from "./values.js";

function twins(first, element) {
  const derived = struct("twin", { first, pair: array(element, 2) });
  const byHand = custom("twin", {
    read: (source) =>
      readFields(source, "twin", (from) => ({
        first: from.field("first", first),
        pair: from.many("pair", element, 2),
      })),
    write: (target, value) =>
      writeFields(target, "twin", (to) => {
        to.field("first", first, value.first);
        to.many("pair", element, value.pair);
      }),
  });
  return [derived, byHand];
}

// A struct refuses a tail before other fields when it is built.
const sources = schemaSources.filter((source) => !build(source).tail);

const trials = fc.tuple(sources, sources).chain((pair) =>
  fc.record({
    pair: fc.constant(pair),
    format: fc.constantFrom(...Object.values(formats)),
    value: valuesOf(twins(...pair.map(build))[0]),
    edits: fc.array(damages, { minLength: 6, maxLength: 6 }),
    dice: fc.nat(),
  }),
);

test("bytes, values, errors and dumps are those of the struct", () => {
  jit.warmUp = 0;
  const property = fc.property(trials, ({ pair, format, value, edits, dice }) => {
    const [derived, byHand] = twins(...pair.map(build));
    const same = (run) => expect(run(byHand)).toEqual(run(derived));
    const wrong = { ...value, first: spoiled(value.first, dice, WRONG_VALUES[dice % WRONG_VALUES.length]) };
    for (const one of [value, wrong]) same((codec) => codec.tryToBytes(one, format).mapErr(JSON.stringify));

    const bytes = derived.tryToBytes(value, format).unwrapOr(Uint8Array.of(1, 1, 0, 0));
    for (const input of [bytes, ...edits.map((edit) => damaged(bytes, edit))]) {
      same((codec) => outcome(codec.fromBytes(input, { format, budget: dice % 2 ? undefined : dice % 30 })));
      same((codec) => explain(codec, input, format).split("\n\n")[0]);
    }
  });
  fc.assert(property, {
    numRuns: 200,
    seed: 1,
    endOnFailure: true,
  });
});
