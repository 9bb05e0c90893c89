import { bigEndianOf, loadBigEndian, reverse } from "../bytes/big-endian.js";
import { bincode1 } from "./bincode1.js";
import { bincode2, varintRules } from "./bincode2.js";
import type { Format, Rules } from "./format.js";
import { fixed, type Uint } from "./uint.js";

/** A big-endian integer of 4 or 8 bytes. */
function fixedBigEndian(size: number): Uint {
  const little = fixed(size);
  return {
    ...little,
    read: (source) => source.readWith(size, loadBigEndian),
    peek(bytes, at, end) {
      const value = at + size <= end ? loadBigEndian(bytes, at, size) : -1;
      return value < 2 ** 53 ? value : -1;
    },
    put(bytes, at, value) {
      little.put(bytes, at, value);
      reverse(bytes, at, size);
      return at + size;
    },
  };
}

function bigEndianFormat(name: string, rules: Rules): Format {
  const refuseReleased = (): never => {
    throw new TypeError(`this codec is older than ${name}: update its package`);
  };
  return { name, rules: { ...rules, reorder: bigEndianOf, refuseReleased } };
}

function fixedBigEndianRules(): Rules {
  return { ...bincode1.rules, usize: fixedBigEndian(8), length: fixedBigEndian(8), tag: fixedBigEndian(4) };
}

export const bincode1BigEndian: Format = /* @__PURE__ */ bigEndianFormat(
  "bincode1-be",
  /* @__PURE__ */ fixedBigEndianRules(),
);
export const bincode2BigEndian: Format = /* @__PURE__ */ bigEndianFormat(
  "bincode2-be",
  /* @__PURE__ */ varintRules(true),
);

/**
 * bincode in any of its configurations. Little-endian, which is the default, `"fixed"` is `bincode1`
 * and `"varint"` is `bincode2`.
 */
export function bincode(config: {
  readonly integers: "fixed" | "varint";
  readonly endian?: "little" | "big" | undefined;
}): Format {
  const { integers, endian = "little" } = config ?? {};
  if (!["fixed", "varint"].includes(integers) || !["little", "big"].includes(endian)) {
    throw new TypeError('bincode takes { integers: "fixed" | "varint", endian: "little" | "big" }');
  }
  if (integers === "fixed") return endian === "big" ? bincode1BigEndian : bincode1;
  return endian === "big" ? bincode2BigEndian : bincode2;
}
