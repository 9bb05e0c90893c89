import { byteArray, struct, u64 } from "@bytetrail/core";
import { fromJson, toJson } from "@bytetrail/core/inspect";
import { expect, test } from "vitest";
import { errorOf, hex, refusalOf } from "../../core/test/support.js";
import { vectors } from "../vectors/index.js";
import { expectSound } from "../vectors/laws.js";
import { assetId, unversionedAssetId } from "./index.js";

const parts = { AccountId: byteArray(15), AssetClass: struct("AssetClass", { suffix: u64, prefix: u64 }) };
const codec = assetId(parts);

const [fungible, other] = vectors("asset id").map(({ digits, facts: [composition, faucet, limbs] }) => {
  const [suffix, prefix] = limbs.split(",").map(BigInt);
  const asset_class = composition === "Fungible" ? null : { suffix, prefix };
  return { digits, value: { composition, faucet_id: hex(faucet), asset_class } };
});

test.each([fungible, other])("has Rust's bytes for $value.composition", ({ digits, value }) => {
  expectSound(codec, value, digits);
  expectSound(unversionedAssetId(parts), value, digits.slice(2));
});

test("a class is never dropped or made up", () => {
  const classed = { ...other.value, composition: "Fungible" };
  expect(refusalOf(codec, classed).message).toContain("a fungible asset's class must be null");
  expect(refusalOf(codec, { ...other.value, asset_class: null }).path).toEqual(["asset_class"]);
  expect(fromJson(codec, toJson(codec, other.value).replace("None", "Fungible")).isErr()).toBe(true);
  expect(fromJson(codec, toJson(codec, fungible.value).replace("Fungible", "None")).isErr()).toBe(true);
});

test("another version or composition is refused, and input that is cut off names its field", () => {
  expect(errorOf(codec, `02${other.digits.slice(2)}`).offset).toBe(0);
  expect(errorOf(codec, `0102${other.digits.slice(4)}`).path).toEqual(["composition"]);
  expect(errorOf(codec, other.digits.slice(0, -2)).path).toEqual(["asset_class", "prefix"]);
});
