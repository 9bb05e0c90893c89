import { option, orThrow, struct, vec } from "@bytetrail/core";
import { fromJson, toJson } from "@bytetrail/core/inspect";
import { verify } from "@bytetrail/core/testing";
import { expect } from "vitest";
import { expectWire } from "../../core/test/support.js";

/** `digits` are `value` both ways, and it comes back from JSON and from inside other codecs. */
export function expectSound(codec, value, digits) {
  expectWire(codec, value, digits);
  expect(orThrow(fromJson(codec, toJson(codec, value)))).toEqual(value);
  verify(struct("around", { list: vec(option(codec)), last: codec }), [{ list: [null, value], last: value }]);
}
