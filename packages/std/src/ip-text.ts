import { decimalBetween, hexCode, hexDigit } from "./digits.js";
import type { Notation } from "./notation.js";

// Addresses as Rust's `Display` prints them and its `FromStr` reads them.

const GROUPS = 8;
const COLON = 0x3a;

export const ipv4Text: Notation<Uint8Array> = {
  expected: "an IPv4 address such as 192.168.1.2",
  print: (octets) => printIpv4(octets, 0),
  parse: (text) => parseIpv4(text, 0, text.length),
};

function printIpv4(octets: Uint8Array, at: number): string {
  return `${octets[at]}.${octets[at + 1]}.${octets[at + 2]}.${octets[at + 3]}`;
}

function parseIpv4(text: string, start: number, end: number): Uint8Array | undefined {
  const octets = new Uint8Array(4);
  for (let index = 0, at = start; index < 4; index++) {
    const stop = index < 3 ? text.indexOf(".", at) : end;
    const octet = decimalBetween(text, at, stop, 0xff);
    // A leading zero is refused, since other parsers take it for octal.
    if (octet < 0 || (text[at] === "0" && stop > at + 1)) return undefined;
    octets[index] = octet;
    at = stop + 1;
  }
  return octets;
}

export const ipv6Text: Notation<Uint8Array> = {
  expected: "an IPv6 address such as 2001:db8::1",
  print: printIpv6,
  parse: parseIpv6,
};

function groupAt(octets: Uint8Array, index: number): number {
  return 256 * octets[2 * index] + octets[2 * index + 1];
}

/** RFC 5952: the first of the longest runs of zero groups becomes `::`, unless it is a single group. */
function groupsToOmit(octets: Uint8Array): { start: number; end: number } {
  const longest = { start: GROUPS, end: GROUPS };
  for (let end = 1, length = 0; end <= GROUPS; end++) {
    length = groupAt(octets, end - 1) === 0 ? length + 1 : 0;
    if (length < 2 || length <= longest.end - longest.start) continue;
    longest.start = end - length;
    longest.end = end;
  }
  return longest;
}

function printIpv6(octets: Uint8Array): string {
  const { start, end } = groupsToOmit(octets);
  if (start === 0 && end === 5 && groupAt(octets, 5) === 0xffff) return `::ffff:${printIpv4(octets, 12)}`;
  const codes: number[] = [];
  for (let index = 0; index < GROUPS; index++) {
    if (index === start) codes.push(COLON, COLON);
    if (index >= start && index < end) continue;
    if (index > 0 && index !== end) codes.push(COLON);
    const group = groupAt(octets, index);
    for (let shift = 12; shift >= 0; shift -= 4) {
      if (group >> shift > 0 || shift === 0) codes.push(hexCode((group >> shift) & 0xf));
    }
  }
  return String.fromCharCode(...codes);
}

function parseIpv6(text: string): Uint8Array | undefined {
  const octets = new Uint8Array(2 * GROUPS);
  const gap = text.indexOf("::");
  if (gap < 0) return parseGroups(text, 0, text.length, octets, 0) === octets.length ? octets : undefined;

  const head = parseGroups(text, 0, gap, octets, 0);
  const filled = head < 0 ? -1 : parseGroups(text, gap + 2, text.length, octets, head);
  if (filled < 0 || filled === octets.length) return undefined;
  // The groups after the gap belong at the end.
  const tailStart = octets.length - (filled - head);
  return octets.copyWithin(tailStart, head, filled).fill(0, head, tailStart);
}

/**
 * Appends the groups from `start` to `end` to the first `filled` of `octets`. Returns how many are
 * filled then, or -1 if the text is not groups between colons, or they do not fit.
 */
function parseGroups(text: string, start: number, end: number, octets: Uint8Array, filled: number): number {
  if (start === end) return filled;
  for (let at = start, count = filled; count < octets.length; at++) {
    const first = at;
    let group = 0;
    for (; at < end && at < first + 4; at++) {
      const digit = hexDigit(text.charCodeAt(at));
      if (digit < 0) break;
      group = 16 * group + digit;
    }
    if (at === first) return -1;
    if (at < end && text.charCodeAt(at) !== COLON) return appendIpv4(text, first, octets, count);
    octets[count++] = group >> 8;
    octets[count++] = group;
    if (at === end) return count;
  }
  return -1;
}

/** The end of an address may be written as IPv4. Returns what `parseGroups` does. */
function appendIpv4(text: string, start: number, octets: Uint8Array, filled: number): number {
  const ipv4 = parseIpv4(text, start, text.length);
  if (!ipv4 || filled + ipv4.length > octets.length) return -1;
  octets.set(ipv4, filled);
  return filled + ipv4.length;
}

/** An address's octets, and a port. */
export type Socket = [octets: Uint8Array, port: number];

/** The port after the colon at `colon`, with the octets that came before it. */
function withPort(octets: Uint8Array | undefined, text: string, colon: number): Socket | undefined {
  const port = decimalBetween(text, colon + 1, text.length, 0xffff);
  return octets && port >= 0 ? [octets, port] : undefined;
}

export const socketV4Text: Notation<Socket> = {
  expected: "a socket address such as 192.168.1.2:8080",
  print: ([octets, port]) => `${ipv4Text.print(octets)}:${port}`,
  parse(text) {
    const colon = text.indexOf(":");
    return colon < 0 ? undefined : withPort(parseIpv4(text, 0, colon), text, colon);
  },
};

/** A scope such as `%2` is refused: no format writes it, and Rust drops it without a word. */
export const socketV6Text: Notation<Socket> = {
  expected: "a socket address such as [::1]:8080, with no scope",
  print: ([octets, port]) => `[${ipv6Text.print(octets)}]:${port}`,
  parse(text) {
    const close = text.startsWith("[") ? text.indexOf("]:") : -1;
    return close < 0 ? undefined : withPort(parseIpv6(text.slice(1, close)), text, close + 1);
  },
};
