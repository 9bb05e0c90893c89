import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex } from "../../test/support.js";
import {
  bcs,
  bool,
  borsh,
  custom,
  f32,
  formats,
  inFormat,
  lazy,
  map,
  ok,
  option,
  perFormat,
  postcard,
  sized,
  struct,
  tuple,
  u8,
  u16,
  u32,
  vec,
} from "../index.js";
import { explain, fromJson, toJson } from "../inspect/index.js";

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

test("decides the hex of a hand-written type in JSON", () => {
  const count = custom("count", {
    read: (source) => source.read(u32),
    write: (target, n) => target.write(u32, n),
  });
  const mixed = tuple(count, option(inFormat(formats["bincode1-be"], vec(count))), count);
  const text = '["01000000",["00000001"],"01000000"]';
  expect(toJson(mixed, [1, [1], 1])).toBe(text);
  expect(fromJson(mixed, text).value).toEqual([1, [1], 1]);
  expect(toJson(mixed, [1, [1], 1], postcard)).toBe('["01",["00000001"],"01"]');
});

test("JSON holds a value to a format only if one is in use", () => {
  const port = perFormat("Port", { serde: u16 });
  const byKey = map(tuple(f32, port), u8, { order: "insertion" });
  expect(toJson(port, 5)).toBe("5");
  expect(fromJson(byKey, "[[[1,5],0]]").value).toEqual(new Map([[[1, 5], 0]]));
  expect(fromJson(byKey, "[[[1,5],0],[[1,5],1]]").error.kind).toBe("DuplicateKey");
  expect(() => toJson(tuple(port, u8), [5, 256])).toThrow(
    "failed to serialize tuple[1] → invalid value: 256",
  );
  expect(() => toJson(port, 5, borsh)).toThrow("the borsh format does not support Port");
  expect(() => toJson(inFormat(borsh, port), 5)).toThrow("the borsh format does not support Port");
});

test("the dump names the format of the outermost bytes", () => {
  expect(explain(sized(bound), hex("05 ac02"))).toMatch(/read 3 bytes in the winter format$/);
  expect(explain(sized(bound), hex("02 ac02"))).toMatch(
    /decode whole as bcs or postcard or .*; is winter the right/,
  );
  expect(explain(option(bound), hex("01 ac02"))).toMatch(/read 3 bytes in the postcard format$/);
});
