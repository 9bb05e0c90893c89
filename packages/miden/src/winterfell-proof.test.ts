import {
  byteArray,
  bytes,
  orThrow,
  prefixed,
  struct,
  tuple,
  u8,
  u16,
  u32,
  usize,
  vec,
} from "@bytetrail/core";
import { fromJson, toJson } from "@bytetrail/core/inspect";
import { expect, test } from "vitest";
import { errorOf, refusalOf } from "../../core/test/support.js";
import { vectors } from "../vectors/index.js";
import { expectSound } from "../vectors/laws.js";
import { winterfellProof } from "./index.js";

const shortBytes = prefixed(u16, bytes);
const proof = winterfellProof({
  Context: struct("Context", {
    trace_info: tuple(byteArray(4), shortBytes),
    field_modulus_bytes: prefixed(u8, bytes),
    options: byteArray(10),
    num_constraints: usize,
  }),
  Commitments: shortBytes,
  Queries: tuple(bytes, bytes),
  OodFrame: tuple(shortBytes, shortBytes),
  FriProof: tuple(prefixed(u8, vec(tuple(prefixed(u32, bytes), prefixed(u32, bytes)))), shortBytes, u8),
});

test.each(vectors("proof"))("has Rust's bytes with $facts.0 segments", ({ bytes, digits, facts }) => {
  const value = orThrow(proof.fromBytes(bytes));
  expect([value.trace_queries.length, value.pow_nonce].map(String)).toEqual(facts);
  expectSound(proof, value, digits);
  expect(errorOf(proof, bytes.subarray(0, -1)).path).toEqual(["pow_nonce"]);
});

test("queries that the context does not call for are refused, in a value and in JSON", () => {
  const [one, two] = vectors("proof").map(({ bytes }) => orThrow(proof.fromBytes(bytes)));
  const reason = "there are 2 trace queries, but the context's segments call for 1";
  expect(refusalOf(proof, { ...two, context: one.context }).message).toContain(reason);
  const [first, second] = [one, two].map((value) => JSON.parse(toJson(proof, value)));
  expect(fromJson(proof, JSON.stringify({ ...second, context: first.context })).error.message).toContain(
    reason,
  );
});
