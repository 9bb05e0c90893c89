import { bincode1, borsh, postcard, set, struct } from "@bytetrail/core";
import { fromJson, toJson } from "@bytetrail/core/inspect";
import { base58 as library } from "@scure/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf, expectWire, refusalOf } from "../../core/test/support.js";
import { base58, pubkey } from "./index.js";

const TOKEN_PROGRAM = "TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA";
const TOKEN_BYTES = "06ddf6e1d765a193d9cbe146ceeb79ac1cb485ed5f5b37913a8cf5857eff00a9";
const LARGEST = "JEKNVnkbo3jma5nREBBJCDoXFVeKkD56V3xKrvRmWxFG";
const account = struct("account", { owner: pubkey });
const inBorsh = { format: borsh };

test("a Pubkey is its 32 bytes", () => {
  for (const format of [borsh, bincode1, postcard])
    expectWire(pubkey, TOKEN_PROGRAM, TOKEN_BYTES, { format });
  expectWire(pubkey, "1".repeat(32), "00".repeat(32), inBorsh);
  expectWire(pubkey, LARGEST, "ff".repeat(32), inBorsh);
  expect(errorOf(account, TOKEN_BYTES).message).toBe(
    "failed to deserialize account → owner → the winter format does not support Pubkey",
  );
});

test("base58 takes any length, in any format", () => {
  expectWire(base58(3), "15R", "000100");
  expectWire(base58(1), "5Q", "ff");
  expectWire(base58(0), "", "");
  expect(() => base58(-1)).toThrow();
});

test("the text is that of @scure/base, at any length and with leading zeros", () => {
  const byte = fc.oneof(fc.constantFrom(0, 0, 1, 255), fc.nat(255));
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 70, size: "max" }), (list) => {
      const bytes = Uint8Array.from(list);
      const codec = base58(bytes.length);
      expect(codec.fromBytes(bytes)._unsafeUnwrap()).toBe(library.encode(bytes));
      expect(codec.toBytes(library.encode(bytes))).toEqual(bytes);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("text is accepted exactly when it is that many bytes to @scure/base", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."1112Az"), maxLength: 12, size: "max" });
  fc.assert(
    fc.property(texts, (text) => {
      const bytes = library.decode(text);
      for (let length = 0; length < 13; length++) {
        expect(base58(length).tryToBytes(text).unwrapOr(null)).toEqual(
          length === bytes.length ? bytes : null,
        );
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ["too few bytes", "1".repeat(31)],
  ["too many bytes", "1".repeat(33)],
  ["a number beyond 32 bytes", LARGEST.replace(/G$/, "H")],
  ["a letter outside the alphabet", TOKEN_PROGRAM.replace("o", "O")],
  ["a letter outside ASCII", TOKEN_PROGRAM.replace("o", "ů")],
  ["a space", ` ${TOKEN_PROGRAM}`],
])("text with %s is refused", (_, owner) => {
  const reason = `account → owner → invalid value: "${owner}", expected 32 bytes in base58`;
  expect(refusalOf(account, { owner }, inBorsh).message).toBe(`failed to serialize ${reason}`);
  expect(fromJson(account, JSON.stringify({ owner })).error.message).toBe(`failed to deserialize ${reason}`);
});

test("huge text is refused with a short message", () => {
  expect(refusalOf(pubkey, "z".repeat(1e6), inBorsh).message.length).toBeLessThan(200);
});

test("keys are ordered by their bytes, not by their text", () => {
  const keys = new Set([LARGEST, TOKEN_PROGRAM]);
  expectWire(set(pubkey), keys, `02000000 ${TOKEN_BYTES} ${"ff".repeat(32)}`, inBorsh);
});

test("JSON shows the text", () => {
  expect(toJson(account, { owner: TOKEN_PROGRAM }, inBorsh)).toBe(`{"owner":"${TOKEN_PROGRAM}"}`);
});
