import {
  bcs,
  bool,
  borsh,
  byteArray,
  enumeration,
  i32,
  map,
  option,
  string,
  struct,
  u8,
  u16,
  u32,
  u64,
  unit,
  vec,
} from "@bytetrail/core";
import { User } from "@bytetrail/user";
import { bcs as sui } from "@mysten/bcs";
import { deserialize, serialize } from "borsh";
import { expect, test } from "vitest";

const message = enumeration("message", { Ping: unit, Say: string });
const fields = { id: 123, username: "ålice 語", active: true, preferences: 42 };
const key = Uint8Array.of(1, 2, 3, 4);

test("the borsh package reads our bytes, and we read its", () => {
  const ours = struct("all", {
    user: User,
    key: byteArray(4),
    total: u64,
    delta: i32,
    tags: vec(option(string)),
    counts: map(string, u8),
    message,
  });
  const theirs = {
    struct: {
      user: { struct: { id: "u32", username: "string", active: "bool", preferences: { option: "u16" } } },
      key: { array: { type: "u8", len: 4 } },
      total: "u64",
      delta: "i32",
      tags: { array: { type: { option: "string" } } },
      counts: { map: { key: "string", value: "u8" } },
      message: { enum: [{ struct: { Ping: { struct: {} } } }, { struct: { Say: "string" } }] },
    },
  };
  const shared = {
    total: 2n ** 64n - 1n,
    delta: -5,
    tags: ["a", null],
    counts: new Map([
      ["a", 1],
      ["b", 2],
    ]),
  };
  const ourValue = { ...shared, user: new User(fields), key, message: { tag: "Say", value: "hi" } };
  const theirValue = { ...shared, user: fields, key: [...key], message: { Say: "hi" } };

  expect(deserialize(theirs, ours.toBytes(ourValue, { format: borsh }))).toEqual(theirValue);
  expect(
    ours.fromBytes(serialize(theirs, theirValue), { format: borsh, canonical: true })._unsafeUnwrap(),
  ).toEqual(ourValue);
});

test("@mysten/bcs reads our bytes, and we read its", () => {
  const ours = struct("all", {
    user: User,
    key: byteArray(4),
    total: u64,
    flags: vec(bool),
    counts: map(u16, u32),
    message,
  });
  const theirs = sui.struct("All", {
    user: sui.struct("User", {
      id: sui.u32(),
      username: sui.string(),
      active: sui.bool(),
      preferences: sui.option(sui.u16()),
    }),
    key: sui.bytes(4),
    total: sui.u64(),
    flags: sui.vector(sui.bool()),
    counts: sui.map(sui.u16(), sui.u32()),
    message: sui.enum("Message", { Ping: null, Say: sui.string() }),
  });
  const shared = {
    key,
    flags: Array.from({ length: 200 }, (_, index) => index % 3 === 0),
    counts: new Map([
      [256, 1],
      [2, 2],
    ]),
  };
  const ourValue = {
    ...shared,
    user: new User(fields),
    total: 2n ** 63n,
    message: { tag: "Say", value: "hi" },
  };
  const theirValue = {
    ...shared,
    user: fields,
    total: String(2n ** 63n),
    message: { $kind: "Say", Say: "hi" },
  };

  expect(theirs.parse(ours.toBytes(ourValue, { format: bcs }))).toEqual(theirValue);
  expect(
    ours.fromBytes(theirs.serialize(theirValue).toBytes(), { format: bcs, canonical: true })._unsafeUnwrap(),
  ).toEqual(ourValue);
});
