import { bcs, bincode1, borsh, map, postcard, set, struct, u8, winter } from "@bytetrail/core";
import { explain, fromJson, toJson } from "@bytetrail/core/inspect";
import { expect, test } from "vitest";
import { errorOf, expectWire, hex, refusalOf } from "../../core/test/support.js";
import { compactUuid, uuid } from "./index.js";

const ID = "67e55044-10b1-426f-9247-bb680e5fe0c8";
const BYTES = "67e5504410b1426f9247bb680e5fe0c8";
const EXPECTED = `expected a UUID such as ${ID}`;
const user = struct("user", { id: uuid });
const inBorsh = { format: borsh };

test("a Uuid has a length in serde's formats and none in Borsh", () => {
  expectWire(uuid, ID, `10 ${BYTES}`, { format: postcard });
  expectWire(uuid, ID, `10 ${BYTES}`, { format: bcs });
  expectWire(uuid, ID, `1000000000000000 ${BYTES}`, { format: bincode1 });
  expectWire(uuid, ID, BYTES, inBorsh);
});

test("a compact Uuid never has a length", () => {
  for (const format of [winter, borsh, postcard, bincode1]) expectWire(compactUuid, ID, BYTES, { format });
});

test("Winterfell has no Uuid", () => {
  expect(errorOf(user, BYTES).message).toBe(
    "failed to deserialize user → id → the winter format does not support Uuid",
  );
  expect(refusalOf(user, { id: ID }).message).toBe(
    "failed to serialize user → id → the winter format does not support Uuid",
  );
});

test("any length but 16 is refused, and a huge one before its bytes are awaited", () => {
  expect(errorOf(user, `0f ${BYTES.slice(2)}`, { format: postcard })).toMatchObject({
    kind: "InvalidLength",
    offset: 0,
    message: "failed to deserialize user → id → invalid length 15, expected 16 bytes",
  });
  expect(errorOf(user, `11 ${BYTES} 00`, { format: postcard }).kind).toBe("InvalidLength");
  expect(errorOf(user, "ffffffff0f", { format: postcard }).kind).toBe("InvalidLength");
});

test.each([
  "",
  BYTES,
  `{${ID}}`,
  `${ID}\n`,
  ID.replace("e", "g"),
  ID.replace("6", "\x16"),
  ID.replace("-", "0"),
  ID.slice(1),
])("%j is not written", (id) => {
  expect(refusalOf(user, { id }, inBorsh).message).toBe(
    `failed to serialize user → id → invalid value: ${JSON.stringify(id)}, ${EXPECTED}`,
  );
});

test("a value that is not text is not coerced", () => {
  expect(refusalOf(user, { id: [ID] }, inBorsh).message).toBe(
    "failed to serialize user → id → invalid type: an array, expected a string",
  );
  expect(refusalOf(user, {}, inBorsh).kind).toBe("InvalidType");
});

test("upper case is the same Uuid, also as a key", () => {
  expect(uuid.toBytes(ID.toUpperCase(), inBorsh)).toEqual(hex(BYTES));
  expect(toJson(uuid, ID.toUpperCase(), inBorsh)).toBe(`"${ID}"`);
  expect(fromJson(uuid, `"${ID.toUpperCase()}"`, inBorsh)._unsafeUnwrap()).toBe(ID);
  expect(refusalOf(set(uuid), new Set([ID, ID.toUpperCase()]), inBorsh).kind).toBe("DuplicateKey");
});

test("JSON and the dump show the text", () => {
  expect(toJson(map(uuid, u8), new Map([[ID, 1]]), inBorsh)).toBe(`{"${ID}":1}`);
  expect(fromJson(user, '{"id":"67e5"}', inBorsh).error).toMatchObject({
    offset: 6,
    message: `failed to deserialize user → id → invalid value: "67e5", ${EXPECTED}`,
  });
  expect(explain(user, hex(`10 ${BYTES}`), { format: postcard })).toMatch(new RegExp(`id +"?${ID}`));
});
