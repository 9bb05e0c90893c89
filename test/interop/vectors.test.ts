import * as core from "@bytetrail/core";
import { fromJson, toJson } from "@bytetrail/core/inspect";
import * as merkle from "@bytetrail/merkle";
import { describe, expect, test } from "vitest";
import { hex, toHex } from "../../packages/core/test/minimal.js";
import { checkMerkleCase } from "./merkle-verdicts.js";
import { COMMITTED, checkVerdict, readGroups, readLines, SUITES } from "./verdicts.js";

describe.each(SUITES)("$file", ({ file, format, atLeast }) => {
  const groups = readGroups(COMMITTED, file);

  test(`bytes and verdicts are Rust's, over at least ${atLeast} cases`, () => {
    for (const group of groups) for (const verdict of group.cases) checkVerdict(format, group, verdict);
    expect(groups.flatMap((group) => group.cases).length).toBeGreaterThanOrEqual(atLeast);
  });

  test("every canonical vector comes back from JSON as the same bytes", () => {
    const options = { format: core.formats[format], canonical: true };
    let checked = 0;
    for (const { codec, cases } of groups) {
      for (const verdict of cases.filter((verdict) => verdict.hex !== undefined)) {
        const result = codec.fromBytes(hex(verdict.hex), options);
        if (result.isErr()) continue;
        const back = fromJson(codec, toJson(codec, result.value, options), options)._unsafeUnwrap();
        expect(toHex(codec.toBytes(back, options))).toBe(verdict.hex);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(0.35 * atLeast);
  });
});

test.each(["rpo256", "poseidon2"])("%s hashes, trees, paths and updates are miden-crypto's", (name) => {
  const rows = readLines(COMMITTED, name);
  for (const row of rows) checkMerkleCase(merkle[name], row);
  expect(rows.filter((row) => row.updates)).toHaveLength(7);
});
