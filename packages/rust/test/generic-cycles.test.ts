import { expect, test } from "vitest";
import { generated, SERDE } from "./support.js";

/** Generic types of which each holds itself and the next, and the last the first. */
const ring = (length) =>
  Array.from(
    { length },
    (_, index) =>
      `${SERDE} enum G${index}<A> { Leaf(A), Own(Box<Self>), Next(Box<G${(index + 1) % length}<A>>) }`,
  ).join("\n");

test("each generic type of a long cycle is a function", () => {
  const { types, refusals } = generated(ring(40));
  expect(refusals).toEqual([]);
  expect(types.map(({ parameters }) => parameters)).toEqual(Array(40).fill(["A"]));
});

test("past the limit, only their uses come out", () => {
  const { types, refusals } = generated(`${ring(130)} ${SERDE} struct Top(G0<u8>);`);
  expect(types.filter(({ wanted }) => wanted).map(({ name }) => name)).toEqual(["Top"]);
  expect(refusals[0].message).toBe(
    "cannot generate G0: input.rs:1:35: the layout of `G0` depends on its arguments in a way that no function of codecs gives; name it with them, as in --type 'G0<…>'",
  );
});
