import { isIPv6 } from "node:net";
import { bincode1, bincode2, borsh, postcard, set, struct } from "@bytetrail/core";
import { explain, fromJson, toJson } from "@bytetrail/core/inspect";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex, refusalOf, toHex } from "../../core/test/support.js";
import { ipAddr, ipv4Addr, ipv6Addr, socketAddr, socketAddrV4, socketAddrV6 } from "./index.js";

const inBorsh = { format: borsh };
const LOOPBACK = `${"00".repeat(15)}01`;
const link = struct("link", { peer: socketAddr });

test("an address is its octets, after the format's tag if it may be of either version", () => {
  expectWire(ipv4Addr, "192.168.1.2", "c0a80102", { format: postcard });
  expectWire(ipAddr, "192.168.1.2", "00000000 c0a80102", { format: bincode1 });
  expectWire(ipAddr, "::1", `01 ${LOOPBACK}`, inBorsh);
});

test("a port is the format's u16", () => {
  expectWire(socketAddrV4, "192.168.1.2:8080", "c0a80102 901f", inBorsh);
  expectWire(socketAddrV6, "[::1]:65535", `${LOOPBACK} ffff03`, { format: postcard });
  expectWire(socketAddr, "192.168.1.2:8080", "00 c0a80102 fb901f", { format: bincode2 });
  expectWire(socketAddr, "[::1]:0", `01 ${LOOPBACK} 0000`, inBorsh);
});

test.each([
  ["::", "0000 0000 0000 0000 0000 0000 0000 0000"],
  ["1::", "0001 0000 0000 0000 0000 0000 0000 0000"],
  ["2001:db8::1", "2001 0db8 0000 0000 0000 0000 0000 0001"],
  ["1:0:2:3:4:5:6:7", "0001 0000 0002 0003 0004 0005 0006 0007"],
  ["1::2:3:0:0:4", "0001 0000 0000 0002 0003 0000 0000 0004"],
  ["1:0:0:2::3", "0001 0000 0000 0002 0000 0000 0000 0003"],
  ["::ffff:1.2.3.4", "0000 0000 0000 0000 0000 ffff 0102 0304"],
  ["::102:304", "0000 0000 0000 0000 0000 0000 0102 0304"],
])("%s is spelled as Rust spells it", (text, bytes) => {
  expectWire(ipv6Addr, text, bytes, inBorsh);
});

test.each([
  ["2001:0DB8:0:0:0:0:0:1", "2001:db8::1"],
  ["1:2:3:4:5:6:7::", "1:2:3:4:5:6:7:0"],
  ["1:2:3:4:5:6:1.2.3.4", "1:2:3:4:5:6:102:304"],
  ["::1.2.3.4", "::102:304"],
])("%s is written too, and comes back as %s", (text, shortest) => {
  expect(decoded(ipv6Addr, toHex(ipv6Addr.toBytes(text, inBorsh)), inBorsh)).toBe(shortest);
  expect(fromJson(ipv6Addr, `"${text}"`)._unsafeUnwrap()).toBe(shortest);
});

test("text is an IPv6 address exactly when Node says so", () => {
  const groups = fc.array(fc.constantFrom("0", "1", "aB", "ffff", "0", "1", "", "12345", "g", "1.2.3.4"), {
    maxLength: 10,
    size: "max",
  });
  fc.assert(
    fc.property(groups, (parts) => {
      const text = parts.join(":");
      expect(ipv6Addr.tryToBytes(text, inBorsh).isOk(), text).toBe(isIPv6(text));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  "",
  "1.2.3",
  "1.2.3.4.5",
  "1.2.3.256",
  "01.2.3.4",
  "0x1.2.3.4",
  "1.2.3.4\n",
  "localhost",
  "fe80::1%2",
  "[::1]",
  "1::2::3",
])("%j is not an address", (text) => {
  expect(refusalOf(ipAddr, text, inBorsh).kind).toBe("InvalidValue");
});

test.each(["1.2.3.4", "1.2.3.4:", "1.2.3.4:65536", "1.2.3.4:-1", "::1:80", "[1.2.3.4]:80", "[fe80::1%2]:80"])(
  "%j is not a socket address",
  (peer) => {
    expect(refusalOf(link, { peer }, inBorsh).message).toBe(
      `failed to serialize link → peer → invalid value: "${peer}", expected a socket address such as 192.168.1.2:8080 or [::1]:8080, with no scope`,
    );
  },
);

test("a type of one version refuses the other", () => {
  expect(refusalOf(ipv4Addr, "::1", inBorsh).kind).toBe("InvalidValue");
  expect(refusalOf(ipv6Addr, "1.2.3.4", inBorsh).kind).toBe("InvalidValue");
  expect(refusalOf(socketAddrV4, "[::1]:80", inBorsh).kind).toBe("InvalidValue");
  expect(refusalOf(socketAddrV6, "1.2.3.4:80", inBorsh).kind).toBe("InvalidValue");
});

test("a third version, and Winterfell, are refused", () => {
  expect(errorOf(link, "02 c0a80102 901f", inBorsh).message).toBe(
    "failed to deserialize link → peer → unknown variant `2`, expected `V4` or `V6`",
  );
  expect(errorOf(link, "00 c0a80102 901f").message).toBe(
    "failed to deserialize link → peer → the winter format does not support SocketAddr",
  );
});

test("keys are ordered by version, octets and port", () => {
  const keys = set(socketAddr);
  const bytes = keys.toBytes(new Set(["[::]:1", "10.0.0.1:1", "9.0.0.1:256", "9.0.0.1:3"]), inBorsh);
  expect([...decoded(keys, toHex(bytes), inBorsh)]).toEqual([
    "9.0.0.1:3",
    "9.0.0.1:256",
    "10.0.0.1:1",
    "[::]:1",
  ]);
});

test("JSON and the dump show the text", () => {
  expect(toJson(link, { peer: "192.168.1.2:8080" }, inBorsh)).toBe('{"peer":"192.168.1.2:8080"}');
  expect(explain(link, hex("00 c0a80102 901f"), inBorsh)).toMatch(
    /00 c0 a8 01 02 90 1f +peer +"?192\.168\.1\.2:8080/,
  );
});
