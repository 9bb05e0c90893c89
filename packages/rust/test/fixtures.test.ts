import { takeFromBytes } from "@bytetrail/core";
import { codecFor, generate } from "@bytetrail/rust";
import { describe, expect, test } from "vitest";
import { fixtures } from "./fixtures.js";
import { seeded } from "./support.js";

/** Bytes that `codec` reads, found by trying others where it fails. `constants` are worth trying whole. */
function readableBy(codec, constants, random) {
  const small = () => (random(6) === 0 ? 1 + random(2) : 0);
  const bytes = Uint8Array.from({ length: 1000 }, small);
  for (let round = 0; round < 5000; round++) {
    const result = takeFromBytes(codec, bytes);
    if (result.isOk()) return bytes.slice(0, result.value.bytesRead);
    const offset = Math.min(result.error.offset ?? 0, 900);
    const start = random(4) === 0 ? random(offset + 1) : offset;
    const choices = [[small()], [random(17)], [32], ...constants];
    bytes.fill(0, start, start + 8).set(choices[random(choices.length)], start);
  }
  throw new Error("found no bytes that the codec reads");
}

describe.each(fixtures)("$title", ({ title, source, format, modulePath }) => {
  const { code, types, refusals } = generate(source, { format });

  test("is what its input gives", async () => {
    await expect(code).toMatchFileSnapshot(modulePath);
    const lines = refusals.map(({ message }) => `${message}\n`).join("");
    if (title.startsWith("refused-"))
      await expect(lines).toMatchFileSnapshot(modulePath.replace(/ts$/, "refused.txt"));
    else expect(lines).toBe("");
  });

  test.each(types.filter(({ wanted, parameters }) => wanted && parameters.length === 0))(
    "has a $name that agrees with the live codec",
    async ({ name, path }) => {
      const printed = (await import(modulePath))[name];
      const live = codecFor(source, path, { format })._unsafeUnwrap();
      const constants = Array.from(code.matchAll(/\[(0x.*?)\]/g), ([, list]) => list.split(",").map(Number));
      const outcome = (codec, bytes) => codec.fromBytes(bytes).mapErr(({ message }) => message);
      const random = seeded(1);
      for (let round = 0; round < 8; round++) {
        const bytes = readableBy(live, constants, random);
        const value = live.fromBytes(bytes)._unsafeUnwrap();
        expect(printed.toBytes(value)).toEqual(live.toBytes(value));
        const damaged = bytes.map((byte) => (random(8) === 0 ? random(256) : byte));
        for (const input of [bytes, bytes.slice(0, -1), damaged])
          expect(outcome(printed, input)).toEqual(outcome(live, input));
      }
    },
  );
});
