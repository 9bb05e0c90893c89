import {
  bincode1,
  borsh,
  byteArray,
  bytes,
  compactU16,
  option,
  orThrow,
  prefixed,
  struct,
  u8,
  u32,
  u64,
  vec,
} from "@bytetrail/core";
import { explain, fromJson, toJson } from "@bytetrail/core/inspect";
import { verify } from "@bytetrail/core/testing";
import { expect, test } from "vitest";
import { errorOf, expectWire, hex, refusalOf } from "../../core/test/support.js";
import { pubkey, versionedMessage } from "./index.js";

const options = { format: bincode1 };
const short = (type) => prefixed(compactU16, type);
const header = struct("MessageHeader", { num_required_signatures: u8, signed: u8, unsigned: u8 });
const instruction = struct("instruction", { program: u8, accounts: short(bytes), data: short(bytes) });
const common = {
  header,
  keys: short(vec(pubkey)),
  hash: byteArray(32),
  instructions: short(vec(instruction)),
};
const Legacy = struct("Message", common);
const V0 = struct("Message", { ...common, lookups: short(vec(pubkey)) });
const V1 = struct("Message", {
  header,
  config: struct("config", { fee: option(u64), units: option(u32), data: option(u32), heap: option(u32) }),
  hash: byteArray(32),
  keys: vec(pubkey),
  instructions: vec(instruction),
});
const message = versionedMessage({ Legacy, V0, V1 });

const HASH = "00".repeat(32);
const shared = {
  header: { num_required_signatures: 1, signed: 0, unsigned: 2 },
  keys: [],
  hash: hex(HASH),
  instructions: [{ program: 1, accounts: hex("00"), data: hex("09") }],
};

/** As solana-message 6.0.0 writes them with bincode 1.3.3. */
const VECTORS = [
  ["Legacy", shared, `010002 00 ${HASH} 01 01 0100 0109`],
  ["V0", { ...shared, lookups: [] }, `80 010002 00 ${HASH} 01 01 0100 0109 00`],
  [
    "V1",
    { ...shared, config: { fee: 5n, units: null, data: null, heap: null } },
    `81 010002 010500000000000000 000000 ${HASH} 0000000000000000 0100000000000000 01 0100 0109`,
  ],
] as const;

test.each(VECTORS)("%s has Rust's bytes", (tag, value, digits) => {
  expectWire(message, { tag, value }, digits, options);
  expect(orThrow(fromJson(message, toJson(message, { tag, value }, options), options))).toEqual({
    tag,
    value,
  });
  verify(vec(option(message)), [[{ tag, value }, null]], options);
});

test("a later version is never taken for a legacy message", () => {
  expect(errorOf(versionedMessage({ Legacy, V0 }), VECTORS[2][2], options).message).toBe(
    "failed to deserialize VersionedMessage → unknown variant `V1`, expected `V0`",
  );
  for (const first of ["82", "ff"])
    expect(errorOf(message, first + VECTORS[0][2].slice(2), options).kind).toBe("UnknownVariant");
  for (const num_required_signatures of [128, 200]) {
    const value = { ...shared, header: { ...shared.header, num_required_signatures } };
    expect(refusalOf(message, { tag: "Legacy", value }, options).message).toContain(
      "would be read as a version",
    );
  }
});

test("the dump names the field that is cut off", () => {
  expect(explain(message, hex("80 010002 00 00"), options)).toContain(
    "failed to deserialize VersionedMessage → V0 → hash → unexpected EOF",
  );
});

test("other formats and other variants are refused", () => {
  expect(errorOf(message, VECTORS[0][2], { format: borsh }).message).toContain("does not support");
  for (const variants of [{ Legacy }, { Legacy, V1 }, { V0, V1 }, { Legacy, V0, V1, V2: V1 }])
    expect(() => versionedMessage(variants)).toThrow("versionedMessage takes the codecs");
});
