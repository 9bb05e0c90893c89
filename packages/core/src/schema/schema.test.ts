import { expect, test } from "vitest";
import { errorOf, expectWire, refusalOf } from "../../test/support.js";
import {
  borsh,
  enumeration,
  map,
  option,
  SerializationError,
  string,
  struct,
  tuple,
  u8,
  vec,
} from "../index.js";

/** As Vue's `ref()` does, but for every object, and with a new Proxy each time. */
function deep(target) {
  const isWrapped =
    typeof target === "object" && target !== null && !(target instanceof Map) && !ArrayBuffer.isView(target);
  return isWrapped ? new Proxy(target, { get: (...access) => deep(Reflect.get(...access)) }) : target;
}

test("a codec, its parts, a format and an error work behind a deep Proxy", () => {
  const codec = deep(struct("s", { names: deep(vec(deep(string))), index: map(deep(u8), option(u8)) }));
  const value = { names: ["a"], index: new Map([[1, null]]) };
  expectWire(codec, value, "03 0361 03 0100");
  expectWire(codec, value, "01000000 01000000 61 01000000 0100", { format: deep(borsh) });
  expect(deep(errorOf(codec, "03 03")).inField("outer").path).toEqual(["outer", "names", 0]);
});

test("an error that a getter throws has the path of what was got", () => {
  const throwing = (key, holder) =>
    Object.defineProperty(holder, key, {
      get() {
        throw SerializationError.custom("not now");
      },
    });
  const messages = [
    [struct("inner", { x: u8 }), throwing("x", {})],
    [vec(u8), throwing(0, [])],
    [tuple(u8), throwing(0, [])],
    [enumeration("e", { A: u8 }), throwing("value", { tag: "A" })],
    [enumeration("e", { A: u8 }), throwing("tag", {})],
  ].map(([type, value]) => refusalOf(struct("s", { in: type }), { in: value }).message);
  expect(messages).toEqual(
    ["in → x", "in[0]", "in[0]", "in → A", "in"].map((path) => `failed to serialize s → ${path} → not now`),
  );
});
