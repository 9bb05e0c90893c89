import { bincode1, borsh, postcard, set, struct } from "@bytetrail/core";
import { explain, fromJson, toJson } from "@bytetrail/core/inspect";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex, refusalOf } from "../../core/test/support.js";
import { duration, systemTime } from "./index.js";

const fixed = { format: bincode1 };
const job = struct("job", { ttl: duration });
const event = struct("event", { at: systemTime });

test("a time is the format's u64 and u32", () => {
  expectWire(duration, { secs: 1n, nanos: 500_000_000 }, "01 80cab5ee01", { format: postcard });
  expectWire(duration, { secs: 2n ** 64n - 1n, nanos: 999_999_999 }, "ffffffffffffffff ffc99a3b", fixed);
  expectWire(systemTime, { secs: 1_700_000_000n, nanos: 5 }, "00f1536500000000 05000000", fixed);
});

test("Borsh and Winterfell have neither", () => {
  expect(errorOf(job, "00", { format: borsh }).message).toBe(
    "failed to deserialize job → ttl → the borsh format does not support Duration",
  );
  expect(refusalOf(event, { at: { secs: 0n, nanos: 0 } }).message).toBe(
    "failed to serialize event → at → the winter format does not support SystemTime",
  );
});

test("surplus nanoseconds are carried over as in Rust, but are not canonical", () => {
  const bytes = "0700000000000000 ffffffff";
  expect(decoded(duration, bytes, fixed)).toEqual({ secs: 11n, nanos: 294_967_295 });
  expect(errorOf(duration, bytes, { ...fixed, canonical: true }).kind).toBe("NonCanonical");
  expect(errorOf(set(duration), "02 0100 0080 94ebdc03", { format: postcard }).kind).toBe("DuplicateKey");
});

test("seconds that overflow are refused", () => {
  expect(errorOf(job, "ffffffffffffffff 00ca9a3b", fixed).message).toBe(
    "failed to deserialize job → ttl → invalid value: 18446744073709551616, expected at most 18446744073709551615 seconds",
  );
  const reason = "invalid value: 9223372036854775808, expected at most 9223372036854775807 seconds";
  expect(errorOf(event, "0000000000000080 00000000", fixed).message).toBe(
    `failed to deserialize event → at → ${reason}`,
  );
  expect(refusalOf(event, { at: { secs: 2n ** 63n, nanos: 0 } }, fixed).message).toBe(
    `failed to serialize event → at → secs → ${reason}`,
  );
});

test("only what Rust could hold is written", () => {
  expect(refusalOf(job, { ttl: { secs: 0n, nanos: 1e9 } }, fixed).message).toBe(
    "failed to serialize job → ttl → nanos → invalid value: 1000000000, expected at most 999999999 nanoseconds",
  );
  expect(refusalOf(job, { ttl: { secs: -1n, nanos: 0 } }, fixed).path).toEqual(["ttl", "secs"]);
  expect(refusalOf(job, { ttl: { secs: 0n, nanos: 0.5 } }, fixed).path).toEqual(["ttl", "nanos"]);
  for (const at of [null, 1500, new Date(0)])
    expect(refusalOf(event, { at }, fixed).kind).toBe("InvalidType");
});

test("keys are ordered by time", () => {
  const keys = new Set([
    { secs: 1n, nanos: 0 },
    { secs: 0n, nanos: 256 },
    { secs: 0n, nanos: 2 },
  ]);
  expect(set(duration).toBytes(keys, { format: postcard })).toEqual(hex("03 0002 008002 0100"));
});

test.each(
  [
    [duration, 0n, 0, "0s"],
    [duration, 10n, 500_000_000, "10.5s"],
    [duration, 2n ** 64n - 1n, 1, "18446744073709551615.000000001s"],
    [systemTime, 0n, 0, "1970-01-01T00:00:00Z"],
    [systemTime, 1_700_000_000n, 5, "2023-11-14T22:13:20.000000005Z"],
    [systemTime, 253_402_300_800n, 0, "+10000-01-01T00:00:00Z"],
    [systemTime, 2n ** 63n - 1n, 0, "+292277026596-12-04T15:30:07Z"],
  ].map(([type, secs, nanos, text]) => ({ type, value: { secs, nanos }, text })),
)("JSON has $text", ({ type, value, text }) => {
  expect(toJson(type, value, fixed)).toBe(`"${text}"`);
  expect(fromJson(type, `"${text}"`, fixed)._unsafeUnwrap()).toEqual(value);
});

test("the calendar is that of Date", () => {
  const dates = fc.date({ min: new Date(0), max: new Date("9999-12-31"), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => {
      const value = { secs: BigInt(date.getTime()) / 1000n, nanos: date.getUTCMilliseconds() * 1e6 };
      expect(fromJson(systemTime, JSON.stringify(date))._unsafeUnwrap()).toEqual(value);
      expect(new Date(JSON.parse(toJson(systemTime, value, fixed)))).toEqual(date);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each(["1.5", "-1s", "1.s", "1e3s", "0.0000000001s", "18446744073709551616s"])(
  "%s is not a duration",
  (ttl) => {
    expect(fromJson(job, JSON.stringify({ ttl })).error.message).toBe(
      `failed to deserialize job → ttl → invalid value: "${ttl}", expected seconds such as 1.5s`,
    );
  },
);

test.each([
  "1969-12-31T23:59:59Z",
  "1570-01-01T00:00:00Z",
  "2100-02-29T00:00:00Z",
  "2023-13-01T00:00:00Z",
  "2023-11-14T24:00:00Z",
  "2023-11-14T22:13:20",
  "2023-11-14T22:13:20+01:00",
  "+292277026596-12-04T15:30:08Z",
])("%s is not a time", (at) => {
  expect(fromJson(event, JSON.stringify({ at })).error.message).toBe(
    `failed to deserialize event → at → invalid value: "${at}", expected a time in UTC since 1970, such as 2023-11-14T22:13:20.5Z`,
  );
});

test("the dump shows one row", () => {
  expect(explain(job, hex("01 80cab5ee01"), { format: postcard })).toMatch(/01 80 ca b5 ee 01 +ttl +"?1\.5s/);
});
