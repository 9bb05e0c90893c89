import {
  borsh,
  byteArray,
  enumeration,
  option,
  orThrow,
  string,
  struct,
  u8,
  u64,
  u128,
  unit,
  vec,
} from "@bytetrail/core";
import { explain, fromJson, toJson } from "@bytetrail/core/inspect";
import { verify } from "@bytetrail/core/testing";
import { describe, expect, test } from "vitest";
import { errorOf, expectWire, hex, refusalOf } from "../../core/test/support.js";
import { nearAccount, nearReceipt, nearTransaction } from "./index.js";

const options = { format: borsh };

function expectSound(codec, value, digits) {
  expectWire(codec, value, digits, options);
  expect(orThrow(fromJson(codec, toJson(codec, value, options), options))).toEqual(value);
  verify(vec(option(codec)), [[value, null]], options);
}

describe("nearTransaction", () => {
  const transaction = nearTransaction({
    V0: struct("TransactionV0", { signer_id: string }),
    V1: struct("TransactionV1", { signer_id: string, mode: u8 }),
  });

  test("only V1 has a tag", () => {
    expectSound(transaction, { tag: "V0", value: { signer_id: "ab" } }, "02000000 6162");
    expectSound(transaction, { tag: "V1", value: { signer_id: "ab", mode: 7 } }, "01 02000000 6162 07");
  });

  test("a signer that Rust would take for another version is refused", () => {
    for (const signer_id of ["", "a", "a".repeat(65), "a".repeat(258)])
      expect(refusalOf(transaction, { tag: "V0", value: { signer_id } }, options).message).toContain(
        "2 to 64",
      );
    expect(errorOf(transaction, `02010000 ${"61".repeat(258)}`, options).message).toContain("2 to 64");
    expect(errorOf(transaction, "01 00000000 07", options).message).toContain("2 to 64");
  });
});

test("nearReceipt tells its versions apart by the first account too", () => {
  const fields = { predecessor_id: string, signer_id: string };
  const receipt = nearReceipt({ V0: struct("ReceiptV0", fields), V1: struct("ReceiptV1", fields) });
  const value = { predecessor_id: "ab", signer_id: "" };
  expectSound(receipt, { tag: "V0", value }, "02000000 6162 00000000");
  expectSound(receipt, { tag: "V1", value }, "01 02000000 6162 00000000");
  expect(
    refusalOf(receipt, { tag: "V0", value: { ...value, predecessor_id: "a" } }, options).message,
  ).toContain("predecessor_id must have 2 to 64 bytes");
});

describe("nearAccount", () => {
  const hash = byteArray(32);
  const contract = enumeration("AccountContract", { None: unit, Local: hash, Global: hash });
  const V2 = struct("AccountV2", { amount: u128, locked: u128, storage_usage: u64, contract });
  const Uninitialized = struct("UninitializedAccountV1", { amount: u128, storage_usage: u64, nonce: u64 });
  const account = nearAccount(hash, { V2, Uninitialized });

  const HASH = "07".repeat(32);
  const SENTINEL = "ff".repeat(16);
  const wide = (byte: string) => byte.padEnd(32, "0");
  const v1 = { amount: 255n, locked: 2n, code_hash: hex(HASH), storage_usage: 3n };

  /** As near-primitives-core 0.38.0 writes them. */
  test.each([
    ["V1", v1, `${wide("ff")} ${wide("02")} ${HASH} 0300000000000000`],
    [
      "V2",
      { amount: 1n, locked: 2n, storage_usage: 3n, contract: { tag: "Global", value: hex(HASH) } },
      `${SENTINEL} 00 ${wide("01")} ${wide("02")} 0300000000000000 02 ${HASH}`,
    ],
    [
      "Uninitialized",
      { amount: 1n, storage_usage: 2n, nonce: 3n },
      `${SENTINEL} 01 ${wide("01")} 0200000000000000 0300000000000000`,
    ],
  ])("%s has Rust's bytes", (tag, value, digits) => expectSound(account, { tag, value }, digits));

  test("the sentinel is no amount, and a variant must be known", () => {
    const rich = { tag: "V1", value: { ...v1, amount: 2n ** 128n - 1n } };
    expect(refusalOf(account, rich, options).path).toEqual(["V1", "amount"]);
    for (const value of [null, { tag: "V3", value: v1 }, { tag: "constructor", value: v1 }])
      expect(account.tryToBytes(value, options).isErr()).toBe(true);
    expect(errorOf(nearAccount(hash, { V2 }), `${SENTINEL} 01`, options)).toMatchObject({
      kind: "UnknownVariant",
      offset: 16,
    });
    expect(() => nearAccount(hash, { Uninitialized })).toThrow("nearAccount takes");
  });

  test("the dump names the field that is cut off", () => {
    expect(errorOf(account, "ffff", options).path).toEqual(["amount"]);
    expect(explain(account, hex(`${SENTINEL} 00 01`), options)).toMatch(/sentinel.*tag +0.*V2\.amount/s);
  });
});
