import { expect, test } from "vitest";
import { errorOf, expectWire, hex, refusalOf } from "../../test/support.js";
import { borsh, byteArray, bytes, formats, perFormat, postcard, set, u8 } from "../index.js";

const id = perFormat("Id", { serde: bytes, borsh: byteArray(2) });

test("follows the format's family, and is refused where it has none", () => {
  expectWire(id, hex("0102"), "02 0102", { format: postcard });
  expectWire(id, hex("0102"), "0000000000000002 0102", { format: formats["bincode1-be"] });
  expectWire(set(id), new Set([hex("0201"), hex("0102")]), "02000000 0102 0201", { format: borsh });
  expect([errorOf(id, "0102").message, refusalOf(id, hex("0102")).message]).toEqual(
    Array(2).fill("the winter format does not support Id"),
  );
});

test("takes only families", () => {
  for (const types of [{}, { postcard: u8 }])
    expect(() => perFormat("Id", types)).toThrow("{ serde, borsh, winter }");
});
