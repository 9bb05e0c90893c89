// The types of examples/traits, held to the Rust beside them.
import { fromBytes, orThrow, VecWriter } from "bytetrail";
import { verify } from "bytetrail/testing";
import { describe, expect, test } from "vitest";
import { filter } from "../../examples/traits/filter.js";
import { Header } from "../../examples/traits/header.js";
import { Packet } from "../../examples/traits/packet.js";
import { hex, toHex } from "../../packages/core/test/minimal.js";
import { read } from "../support.js";
import { COMMITTED, readLines } from "./verdicts.js";

const verdicts = readLines(COMMITTED, "examples");
const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_, part) => (typeof part === "bigint" ? String(part) : part)));

describe.each(Object.entries({ packet: Packet, header: Header, filter }))("%s", (name, type) => {
  const own = verdicts.filter(({ example }) => example === name);
  const accepted = own.filter(({ value }) => value);

  test("reads, writes and refuses what Rust does", () => {
    expect([accepted.length > 15, own.length - accepted.length > 15]).toEqual([true, true]);
    for (const verdict of own) {
      const ours = fromBytes(type, hex(verdict.hex)).map((value) => {
        const target = new VecWriter();
        target.write(type, value);
        return { value: plain(value), written: toHex(target.toBytes()) };
      });
      expect({ example: name, hex: verdict.hex, ...ours.unwrapOr({}) }).toEqual(verdict);
    }
  });

  test("passes verify", () => {
    const values = accepted.map((verdict) => orThrow(fromBytes(type, hex(verdict.hex))));
    expect(() => verify(type, values)).not.toThrow();
  });

  test("has no more lines than its Rust", () => {
    const [ours, rust] = ["ts", "rs"].map((suffix) =>
      read(`examples/traits/${name}.${suffix}`).match(/^.+$/gm),
    );
    expect(ours.length).toBeLessThanOrEqual(rust.length);
  });
});
