// Bytes from the official SDKs and from Rust, read with stock codecs alone. make/ writes the samples.
import { readFileSync } from "node:fs";
import { checksummed, cobs, littleEndian, postcard, readStream, u32 } from "@bytetrail/core";
import { explain, fromJson, toJson } from "@bytetrail/core/inspect";
import { describe, expect, test } from "vitest";
import { hex, toHex } from "../../packages/core/test/minimal.js";
import { crc32c } from "../interop/crc.js";
import { NAMED } from "../interop/named.js";
import { COMMITTED, readGroups } from "../interop/verdicts.js";
import { aptosTransaction, suiTransaction } from "./move.js";
import { signedTransaction } from "./near.js";
import * as solana from "./solana.js";

const samples = readFileSync(new URL("samples.jsonl", import.meta.url), "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line));
const bytesOf = (name) => hex(samples.find((sample) => sample.name === name).hex);

/** Samples that are written back as they were. */
const EXACT = {
  "solana legacy transaction": solana.transaction,
  "solana v0 transaction": solana.transaction,
  "solana transfer": solana.systemInstruction,
  "token account": solana.tokenAccount,
  "token mint": solana.mint,
  "anchor account": solana.vault,
  "anchor instruction": solana.vaultInstruction,
  "anchor instruction without arguments": solana.vaultInstruction,
  "near transaction": signedTransaction,
  "sui transaction": suiTransaction,
  "aptos transaction": aptosTransaction,
};

/** Samples with slack, old bytes or missing fields, which are not part of the value. */
const UNTIDY = {
  "token account with a revoked delegate": solana.tokenAccount,
  "anchor account with slack": solana.vault,
  "metadata with slack": solana.metadata,
  "metadata of an early version": solana.metadata,
  "metadata with old bytes": solana.metadata,
  "metadata with old bytes that begin well": solana.metadata,
};

const TYPES = { ...EXACT, ...UNTIDY };

test.each(samples)("$name gives the facts that $source reads", ({ name, facts }) => {
  const value = TYPES[name].fromBytes(bytesOf(name))._unsafeUnwrap();
  expect(JSON.parse(toJson(TYPES[name], value))).toMatchObject(facts);
});

describe.each(Object.entries(EXACT))("%s", (name, type) => {
  const bytes = bytesOf(name);

  test("is written back to the same bytes, also by way of JSON", () => {
    const value = type.fromBytes(bytes, { canonical: true })._unsafeUnwrap();
    expect(toHex(type.toBytes(value))).toBe(toHex(bytes));
    expect(toHex(type.toBytes(fromJson(type, toJson(type, value))._unsafeUnwrap()))).toBe(toHex(bytes));
  });

  test("is an EOF wherever it is cut", () => {
    for (let length = 0; length < bytes.length; length++) {
      expect(type.fromBytes(bytes.subarray(0, length)).error?.kind, `at ${length}`).toBe("UnexpectedEof");
    }
  });
});

test("a transaction of a later version is refused, not read as a legacy one", () => {
  const bytes = bytesOf("solana v0 transaction").with(65, 0x81);
  expect(solana.transaction.fromBytes(bytes).error.message).toBe(
    "failed to deserialize transaction → message → Legacy → header → numRequiredSignatures → is the tag of a later version",
  );
});

test.each([
  ["solana legacy transaction", /\.numRequiredSignatures +1$/m],
  ["solana legacy transaction", /Legacy\.accountKeys\[2\] +1{12}/],
  ["solana legacy transaction", /82 01 .*instructions\[1\]\.data +length 130$/m],
  ["solana v0 transaction", /80 +message +tag V0$/m],
  ["solana v0 transaction", /Lookups\[0\]\.accountKey +FezWPm3UEFa4/],
  ["token account", /amount +1152921504606846977$/m],
  ["token account", /delegate +4MfyR4G3NWfV/],
  ["anchor account with slack", /owner +HqznL4EpJTbW/],
  ["anchor account with slack", /balance +900$/m],
  ["anchor instruction", /deposit\.amount +900$/m],
])("the dump of %s has the row %s", (name, row) => {
  expect(explain(TYPES[name], bytesOf(name))).toMatch(row);
});

describe("a serial line of postcard's frames, with COBS and a CRC", () => {
  const frame = cobs(checksummed(NAMED.reading, littleEndian(u32), crc32c));
  const options = { format: postcard };
  const { cases } = readGroups(COMMITTED, "postcard.blocks").find(
    ({ type }) => type.cobs?.crc32c === "reading",
  );
  const [first, second, third] = cases.map((verdict) => hex(verdict.hex));

  test("shows named fields in the dump and in JSON", () => {
    expect(explain(frame, second, options)).toMatch(
      /seq +2$.*address +42$.*celsius +-5$.*state\.Run\.rpm +900$/ms,
    );
    expect(toJson(frame, frame.fromBytes(second, options)._unsafeUnwrap(), options)).toBe(
      '{"seq":2,"address":42,"celsius":-5,"state":{"tag":"Run","value":{"rpm":900}}}',
    );
  });

  test("is joined in mid-frame, and goes on after a damaged one", async () => {
    const line = [...third.subarray(4), ...first, 0, 0, ...second.with(1, 9), ...third];
    const chunks = line.map((byte) => Uint8Array.of(byte));
    const seen = [];
    for await (const result of readStream(frame, chunks, { ...options, recover: true })) {
      seen.push(result.isOk() ? result.value.seq : "error");
    }
    expect(seen).toEqual(["error", 1, "error", 3]);
  });
});
