import fc from "fast-check";
import { expect, test } from "vitest";
import { formats } from "../../src/index.js";
import { arbitraryOf, verify } from "../../src/testing/index.js";
import { partingOf } from "../../src/testing/verify/parting.js";
import { build, schemaSources } from "./schemas.js";

const SCHEMAS = 150;

/** Nothing, where the format can write no value of the codec. */
function sampleOf(codec, options, seed) {
  try {
    return fc.sample(arbitraryOf(codec, options), { seed, numRuns: 2 });
  } catch (error) {
    if (/^arbitraryOf (has|found) no value/.test(error.message)) return [];
    throw error;
  }
}

test("verify raises no false alarm on random schemas, and sees their two sides part nowhere", () => {
  // `throwing` is at fault, as `appended` may be with a fallback that cannot be written. `inHex` is closed to arbitraryOf.
  const sources = schemaSources.filter((source) => !/throwing|appended|inHex/.test(source));
  let verified = 0;
  const property = fc.property(
    sources,
    fc.constantFrom(...Object.keys(formats)),
    fc.nat(),
    (source, name, seed) => {
      const type = build(source);
      const options = { format: formats[name], canonical: seed % 2 === 0 };
      for (const value of sampleOf(type, options, seed)) {
        verify(type, [value], options);
        const bytes = type.toBytes(value, options);
        expect(partingOf({ type, options, value, bytes }, bytes)).toBeUndefined();
        verified++;
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: SCHEMAS, endOnFailure: true });
  expect(verified).toBeGreaterThan(1.5 * SCHEMAS);
});
