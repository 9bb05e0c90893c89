import { expect, test } from "vitest";
import { decoded, expectWire, hex, MinimalReader, toHex } from "../../test/support.js";
import {
  BudgetedReader,
  checksummed,
  cobs,
  map,
  option,
  padded,
  readAll,
  rest,
  SliceReader,
  sized,
  struct,
  trailing,
  tuple,
  u8,
  vec,
} from "../index.js";

const packet = struct("packet", { kind: u8, body: rest });

test("is all that is left of the input, or of a frame", () => {
  expect(toHex(packet.toBytes({ kind: 1, body: hex("0203") }))).toBe("010203");
  expect([decoded(packet, "01 0203").body, decoded(packet, "01").body]).toEqual([hex("0203"), hex("")]);
  expect(new MinimalReader(hex("01 020304")).read(packet).value.body).toEqual(hex("020304"));
  expectWire(tuple(sized(rest), cobs(rest), u8), [hex("01"), hex("02"), 3], "03 01 020200 03");
});

test("answers to a budget with any reader", () => {
  const input = hex("01 0203");
  for (const reader of [new SliceReader(input), new MinimalReader(input)])
    expect(new BudgetedReader(reader, 2).read(packet).error).toMatchObject({
      kind: "BudgetExceeded",
      offset: 1,
    });
});

test.each([rest, trailing(u8, 0), padded(u8)])(
  "%#: is an error in a stream's record, unless that is framed",
  (tail) => {
    const [record, ...more] = readAll(tuple(u8, tail), hex("01 02"));
    expect([record.error.kind, record.error.path, more]).toEqual(["InvalidType", [0, 1], []]);
    expect(record.error.message).toMatch(
      /looks for the end of the input, which a record in a stream lacks: give it an end/,
    );
    expect([...readAll(sized(tail), hex("03 01 03 02"))].map((each) => each.isOk())).toEqual([true, true]);
  },
);

test.each([
  [() => struct("s", { a: rest, b: u8 }), "so nothing can follow it"],
  [() => tuple(option(packet), trailing(u8, 0)), "so nothing can follow it"],
  [() => tuple(trailing(u8, 0), u8), "so only another trailing field, or rest, can follow it"],
  [() => vec(packet), "so it cannot be in a collection"],
  [() => map(u8, padded(u8)), "so it cannot be in a collection"],
  [() => vec(checksummed(u8, rest, (bytes) => bytes)), "so it cannot be in a collection"],
  [() => checksummed(packet, u8, () => 0), "would take the checksum for its own"],
  [() => padded(packet, 9), "would take the zeros of padded for its own"],
])("%s is refused when built", (build, reason) => {
  expect(build).toThrow(reason);
});
