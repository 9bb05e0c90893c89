import { borsh, byteArray, postcard, prefixed, struct, u8, u16, u32, vec } from "@bytetrail/core";
import { compareTypes } from "@bytetrail/core/inspect";
import { expect, test } from "vitest";
import * as std from "./index.js";

const { base58, compactUuid, duration, ipv6Addr, lessOne, nonZero, pubkey, systemTime } = std;

const told = (before, after, format) =>
  compareTypes(struct("S", { a: before }), struct("S", { a: after }), format).changes.map(
    ({ verdict, reason }) => `${verdict}: ${reason}`,
  );

test("the callbacks of the ready types count as compared", () => {
  const ready = Object.values(std).filter((codec) => codec.readFrom);
  expect(ready.flatMap((codec) => told(codec, codec, postcard))).toEqual([]);
  expect(told(base58(32), pubkey, borsh)).toEqual([]);
  expect(told(prefixed(lessOne(u8), vec(u8)), prefixed(lessOne(u8), vec(u8)), borsh)).toEqual([]);
  expect(told(nonZero(u16), nonZero(u32), postcard)).toEqual(["safe: was u16, is u32"]);
});

test.each([
  [pubkey, base58(64), "breaking: was Pubkey, is base58(64)"],
  [ipv6Addr, compactUuid, "breaking: was Ipv6Addr, is Uuid"],
  [duration, systemTime, "breaking: was Duration, is SystemTime"],
  [u32, nonZero(u32), "breaking: was u32, is NonZero<u32>"],
  [prefixed(u8, vec(u8)), prefixed(lessOne(u8), vec(u8)), expect.stringMatching(/^breaking: .*lessOne$/)],
  [byteArray(32), pubkey, "unknown: its conversion was not compared, as it is a callback"],
])("and one is not taken for another: %#", (before, after, change) => {
  expect(told(before, after, postcard)).toEqual([change]);
});
