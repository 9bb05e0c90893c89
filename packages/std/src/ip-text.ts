import type { Notation } from "./notation.js";

// Addresses as Rust's `Display` prints them and its `FromStr` reads them.

const GROUPS = 8;

export const ipv4Text: Notation<Uint8Array> = {
  expected: "an IPv4 address such as 192.168.1.2",
  print: (octets) => octets.join("."),
  parse(text) {
    // A leading zero is refused, since other parsers take it for octal.
    if (!/^((0|[1-9]\d{0,2})\.){3}(0|[1-9]\d{0,2})$/.test(text)) return undefined;
    const octets = text.split(".").map(Number);
    return octets.every((octet) => octet < 256) ? Uint8Array.from(octets) : undefined;
  },
};

export const ipv6Text: Notation<Uint8Array> = {
  expected: "an IPv6 address such as 2001:db8::1",
  print: printIpv6,
  parse: parseIpv6,
};

/** RFC 5952: the first of the longest runs of zero groups becomes `::`, unless it is a single group. */
function printIpv6(octets: Uint8Array): string {
  const groups = Array.from(
    { length: GROUPS },
    (_, index) => 256 * octets[2 * index] + octets[2 * index + 1],
  );
  const { start, length } = longestZeros(groups);
  if (start === 0 && length === 5 && groups[5] === 0xffff)
    return `::ffff:${ipv4Text.print(octets.subarray(12))}`;
  const digits = groups.map((group) => group.toString(16));
  if (length < 2) return digits.join(":");
  return `${digits.slice(0, start).join(":")}::${digits.slice(start + length).join(":")}`;
}

function longestZeros(groups: number[]): { start: number; length: number } {
  let longest = { start: 0, length: 0 };
  let length = 0;
  for (const [index, group] of groups.entries()) {
    length = group === 0 ? length + 1 : 0;
    if (length > longest.length) longest = { start: index + 1 - length, length };
  }
  return longest;
}

function parseIpv6(text: string): Uint8Array | undefined {
  const [before, after, ...surplus] = text.split("::", 3);
  const shortened = after !== undefined;
  const head = parseGroups(before, !shortened);
  const tail = shortened ? parseGroups(after, true) : [];
  if (!head || !tail || surplus.length > 0) return undefined;
  const missing = 2 * GROUPS - head.length - tail.length;
  if (shortened ? missing <= 0 : missing !== 0) return undefined;
  return Uint8Array.of(...head, ...new Uint8Array(missing), ...tail);
}

/** The octets of groups between colons. Only the end of an address may be written as IPv4. */
function parseGroups(text: string, endsAddress: boolean): number[] | undefined {
  const groups = text === "" ? [] : text.split(":", GROUPS + 1);
  const ipv4 = endsAddress ? ipv4Text.parse(groups.at(-1) ?? "") : undefined;
  if (ipv4) groups.pop();
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  const octets = groups.map((group) => parseInt(group, 16)).flatMap((group) => [group >> 8, group & 0xff]);
  return [...octets, ...(ipv4 ?? [])];
}

/** An address's octets, and a port. */
export type Socket = [octets: Uint8Array, port: number];

function parseSocket(ip: Notation<Uint8Array>, match: RegExpExecArray | null): Socket | undefined {
  if (!match) return undefined;
  const octets = ip.parse(match[1]);
  const port = Number(match[2]);
  return octets && port <= 0xffff ? [octets, port] : undefined;
}

export const socketV4Text: Notation<Socket> = {
  expected: "a socket address such as 192.168.1.2:8080",
  print: ([octets, port]) => `${ipv4Text.print(octets)}:${port}`,
  parse: (text) => parseSocket(ipv4Text, /^([^:]*):(\d+)$/.exec(text)),
};

/** A scope such as `%2` is refused: no format writes it, and Rust drops it without a word. */
export const socketV6Text: Notation<Socket> = {
  expected: "a socket address such as [::1]:8080, with no scope",
  print: ([octets, port]) => `[${ipv6Text.print(octets)}]:${port}`,
  parse: (text) => parseSocket(ipv6Text, /^\[([^\]]*)\]:(\d+)$/.exec(text)),
};
