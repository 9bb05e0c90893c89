import { expect, test } from "vitest";
import { expectWire, hex } from "../../test/support.js";
import { err, map, ok, set, string, struct, u8, vec, withJson } from "../index.js";
import { explain, fromJson, inspect, toJson } from "../inspect/index.js";

const version = withJson(struct("version", { major: u8, minor: u8 }), {
  as: string,
  from: (text) =>
    /^\d\.\d$/.test(text) ? ok({ major: Number(text[0]), minor: Number(text[2]) }) : err("not a version"),
  into: ({ major, minor }) => `${major}.${minor}`,
});
const value = { major: 1, minor: 2 };

test("keeps the bytes and the order, and has its own JSON", () => {
  expectWire(set(version), new Set([value, { major: 0, minor: 9 }]), "05 0009 0102");
  expect(toJson(map(version, version), new Map([[value, value]]))).toBe('{"1.2":"1.2"}');
  expect(fromJson(version, '"1.2"').value).toEqual(value);
  expect(fromJson(vec(version), '["x"]').error.message).toBe("failed to deserialize vec[0] → not a version");
});

test("text is one row of the dump", () => {
  expect(explain(struct("s", { version }), hex("0102")).split("\n").slice(1, 3)).toEqual([
    "     0  01 02  version  1.2",
    "",
  ]);
  expect(inspect(version, hex("0102")).root).toMatchObject({ value, text: "1.2", children: [] });
});
