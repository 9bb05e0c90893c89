import { fault } from "../../errors/deserialization-error.js";
import { refusal } from "../../errors/serialization-error.js";
import * as wording from "../../errors/wording.js";
import type { Format } from "../../formats/format.js";
import { fail, positionOf } from "../../reading/input.js";
import type { Wire } from "../../schema/definition.js";

/** The wire of a type that the format lacks. */
export function unsupportedWire<T>(format: Format, what: string, minSize: number): Wire<T> {
  const reason = wording.unsupported(format.name, what);
  return {
    minSize,
    isLacking: true,
    reader: () => (input) => fail(input, fault("InvalidType", reason, positionOf(input))),
    writer: () => () => {
      throw refusal("InvalidType", reason);
    },
  };
}
