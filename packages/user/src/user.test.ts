import { borsh, SerializationError, toBytes, vec } from "@bytetrail/core";
import { fromJson, toJson } from "@bytetrail/core/inspect";
import { expect, test } from "vitest";
import { deserializeUser, serializeUser, User } from "./index.js";

const hex = (text) => Uint8Array.from(Buffer.from(text.replaceAll(" ", ""), "hex"));
const alice = { id: 123, username: "alice", active: true, preferences: 42 };

test.each([
  [alice, "7b000000 0b 616c696365 01 01 2a00", undefined],
  [{ id: 456, username: "bob", active: false, preferences: null }, "c8010000 07 626f62 00 00", undefined],
  [alice, "7b000000 05000000 616c696365 01 01 2a00", { format: borsh }],
])("%o has its bytes", (fields, literal, options) => {
  expect(serializeUser(fields, options)).toEqual(hex(literal));
  expect(serializeUser(new User(fields), options)).toEqual(hex(literal));
  expect(toBytes(new User(fields), options)).toEqual(hex(literal));
  expect(deserializeUser(hex(literal), options)._unsafeUnwrap()).toStrictEqual(new User(fields));
});

test.each([
  ["", "UnexpectedEof", "failed to deserialize user → id → unexpected EOF"],
  ["01 02", "UnexpectedEof", "failed to deserialize user → id → unexpected EOF"],
  ["7b000000 0b 616c", "UnexpectedEof", "failed to deserialize user → username → unexpected EOF"],
  [
    "7b000000 03 ff 01 00",
    "InvalidUtf8",
    "failed to deserialize user → username → invalid UTF-8 sequence starting with byte 0xff",
  ],
  [
    "7b000000 01 07 00",
    "InvalidBoolean",
    "failed to deserialize user → active → invalid value: 7, expected a boolean (0 or 1)",
  ],
  [
    "7b000000 01 01 02",
    "InvalidOptionTag",
    "failed to deserialize user → preferences → invalid value: 2, expected an option tag (0 or 1)",
  ],
  ["7b000000 01 01 00 00", "UnconsumedBytes", "1 byte left over after the value"],
])("%j is %s", (literal, kind, message) => {
  expect(deserializeUser(hex(literal))._unsafeUnwrapErr()).toMatchObject({ kind, message });
});

test.each([{ id: -1 }, { username: "\ud83d" }, { active: undefined }, { preferences: 65_536 }])(
  "the constructor refuses %o",
  (wrong) => {
    expect(() => new User({ ...alice, ...wrong })).toThrow(SerializationError);
    expect(() => new User({ ...alice, ...wrong })).toThrow(`user → ${Object.keys(wrong)[0]} → `);
  },
);

test("it nests in codecs, and has a JSON mapping", () => {
  const users = [new User({ id: 1, username: "a", active: true })];
  const text = '[{"id":1,"username":"a","active":true,"preferences":null}]';
  expect(vec(User).fromBytes(hex("03 01000000 0361 01 00"))._unsafeUnwrap()).toStrictEqual(users);
  expect(toJson(vec(User), users)).toBe(text);
  expect(fromJson(vec(User), text)._unsafeUnwrap()).toStrictEqual(users);
});
