import { byteArray, type Codec, enumeration, tuple, u16 } from "@bytetrail/core";
import { inSerdeAndBorsh } from "./families.js";
import { ipv4Text, ipv6Text, type Socket, socketV4Text, socketV6Text } from "./ip-text.js";
import { heldAsText, type Notation } from "./notation.js";

/** One kind of address: its bytes, and its text. */
interface Address<Wire> {
  readonly wire: Codec<Wire>;
  readonly notation: Notation<Wire>;
}

type Either<Wire> = { tag: "V4"; value: Wire } | { tag: "V6"; value: Wire };

// Functions, so that a bundle holds only the kinds that it uses.
const ipv4 = (): Address<Uint8Array> => ({ wire: byteArray(4), notation: ipv4Text });
const ipv6 = (): Address<Uint8Array> => ({ wire: byteArray(16), notation: ipv6Text });
const socketV4 = (): Address<Socket> => ({ wire: tuple(byteArray(4), u16), notation: socketV4Text });
const socketV6 = (): Address<Socket> => ({ wire: tuple(byteArray(16), u16), notation: socketV6Text });

function address<Wire>(name: string, kind: () => Address<Wire>): Codec<string> {
  const { wire, notation } = kind();
  return heldAsText(name, inSerdeAndBorsh(name, wire), notation);
}

/** Rust's enum of a `V4` and a `V6`. The text says which it is. */
function either<Wire>(
  name: string,
  kinds: Record<"V4" | "V6", () => Address<Wire>>,
  expected: string,
): Codec<string> {
  const V4 = kinds.V4();
  const V6 = kinds.V6();
  const wire = enumeration(name, { V4: V4.wire, V6: V6.wire }) as Codec<Either<Wire>>;
  return heldAsText(name, inSerdeAndBorsh(name, wire), {
    expected,
    print: ({ tag, value }) => (tag === "V4" ? V4 : V6).notation.print(value),
    parse(text): Either<Wire> | undefined {
      const asV4 = V4.notation.parse(text);
      if (asV4 !== undefined) return { tag: "V4", value: asV4 };
      const asV6 = V6.notation.parse(text);
      return asV6 === undefined ? undefined : { tag: "V6", value: asV6 };
    },
  });
}

/** Rust's `Ipv4Addr`, as text such as `192.168.1.2`. */
export const ipv4Addr: Codec<string> = /* @__PURE__ */ address("Ipv4Addr", ipv4);

/** Rust's `Ipv6Addr`, as text. It is read in its shortest form, `2001:db8::1`, and written from any. */
export const ipv6Addr: Codec<string> = /* @__PURE__ */ address("Ipv6Addr", ipv6);

/** Rust's `IpAddr`, as the text of either version. As keys, all IPv4 addresses come first. */
export const ipAddr: Codec<string> = /* @__PURE__ */ either(
  "IpAddr",
  { V4: ipv4, V6: ipv6 },
  "an IP address such as 192.168.1.2 or 2001:db8::1",
);

/** Rust's `SocketAddrV4`, as text such as `192.168.1.2:8080`. */
export const socketAddrV4: Codec<string> = /* @__PURE__ */ address("SocketAddrV4", socketV4);

/** Rust's `SocketAddrV6`, as text such as `[::1]:8080`. No format has room for a scope, so one is refused. */
export const socketAddrV6: Codec<string> = /* @__PURE__ */ address("SocketAddrV6", socketV6);

/** Rust's `SocketAddr`, as the text of either version. */
export const socketAddr: Codec<string> = /* @__PURE__ */ either(
  "SocketAddr",
  { V4: socketV4, V6: socketV6 },
  "a socket address such as 192.168.1.2:8080 or [::1]:8080, with no scope",
);
