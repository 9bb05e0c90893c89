import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex } from "../../test/support.js";
import {
  bcs,
  bool,
  borsh,
  custom,
  formats,
  inFormat,
  lazy,
  ok,
  option,
  postcard,
  struct,
  tuple,
  u8,
  u16,
} from "../index.js";
import { explain } from "../inspect/index.js";

const bound = inFormat(postcard, struct("s", { id: u16 }));

test.each([undefined, ...Object.values(formats)])(
  "has its own bytes whatever the options say: %#",
  (format) => {
    expectWire(bound, { id: 300 }, "ac02", { format });
    expect(explain(bound, hex("ac02"), { format })).toMatch(/read 2 bytes in the postcard format$/);
  },
);

test("holds for hand-written types inside it, and no longer after it, even if it fails", () => {
  const named = custom("named", { read: (source) => ok(source.format.name), write() {} });
  const forgiving = {
    readFrom: (source) => source.read(inFormat(borsh, bool)).orElse(() => source.read(named)),
  };
  expect(decoded(tuple(inFormat(bcs, named), named, forgiving), "07")).toEqual(["bcs", "winter", "winter"]);
  expectWire(tuple(u16, bound, u16), [1, { id: 2 }, 3], "0100 02 0300");
});

test("brings the format's depth limit", () => {
  const list = struct("list", { next: option(lazy(() => list)) });
  expect(errorOf(inFormat(bcs, list), `${"01".repeat(500)}00`).rootCause().message).toBe(
    "nesting exceeds the depth limit of 500",
  );
  expect(() => inFormat("bcs", u8)).toThrow("inFormat takes an exported format such as borsh first");
});
