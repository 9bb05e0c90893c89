import { describe, expect, test } from "vitest";
import { app, lock, open, packageAt } from "./packages.js";
import { expectBytes, expressionOf, generated, refusal, SERDE } from "./support.js";

const holding = (type) => `${SERDE} struct T(${type});`;
const on = (name, version, type) =>
  open([app(`[dependencies]\n${name} = "*"`, holding(type)), lock([name, version])]);

describe("Ed25519", () => {
  test.each([
    ["ed25519-dalek", "2.2.0", ""],
    ["ed25519-dalek", "3.0.0", "40"],
    ["ed25519", "2.2.3", ""],
    ["ed25519", "3.0.0", "40"],
  ])("a signature of %s %s", (name, version, length) => {
    const crate = on(name, version, `${name.replace("-", "_")}::Signature`);
    expectBytes(crate, "T", length + "07".repeat(64), new Uint8Array(64).fill(7));
  });

  test("a signature is refused where the version is not given", () =>
    expect(refusal(holding("ed25519_dalek::Signature"), "T")).toContain("is known only from version 3"));

  test("a key has a length", () =>
    expectBytes(
      holding("ed25519_dalek::SigningKey"),
      "T",
      `20${"07".repeat(32)}`,
      new Uint8Array(32).fill(7),
    ));
});

describe("vectors and matrices", () => {
  test("glam's have named components", () =>
    expectBytes(holding("glam::U8Vec3"), "T", "01 02 03", { x: 1, y: 2, z: 3 }));

  test("nalgebra's are arrays of columns", () =>
    expectBytes(holding("nalgebra::Matrix2x3<u16>"), "T", "01 02 03 04 05 06", [
      [1, 2],
      [3, 4],
      [5, 6],
    ]));

  test("one can be asked for by its path", () => expectBytes("", "glam::U8Vec2", "01 02", { x: 1, y: 2 }));

  test("their own crates have them, but only as cargo has unpacked those", () => {
    const glam = (folder) =>
      open([packageAt(folder, "glam", "", `${SERDE} pub struct U8Vec2(u8);`, "0.30.0")], folder);
    const published = glam("/cargo/registry/src/index.crates.io-1/glam-0.30.0");
    expectBytes(published, "U8Vec2", "01 02", { x: 1, y: 2 });
    expect(generated(published).code).toContain("y: u8");
    expectBytes(glam("/w/glam"), "U8Vec2", "01", 1);
  });

  test("another version is read from its source, if that is at hand", () => {
    const source = `${SERDE} pub struct U8Vec2(u8);`;
    const crate = open([
      app('[dependencies]\nglam = "0.99"', holding("glam::U8Vec2")),
      packageAt("/cargo/registry/src/index.crates.io-1/glam-0.99.0", "glam", "", source, "0.99.0"),
    ]);
    expectBytes(crate, "T", "01", 1);
  });

  test("another format than serde's still reads their source", () => {
    const source = "pub struct Vector2<T> { pub data: [T; 2] }";
    const crate = open([
      app('[dependencies]\nnalgebra = "0.35"', "struct T(nalgebra::Vector2<u16>);"),
      packageAt("/cargo/registry/src/index.crates.io-1/nalgebra-0.35.0", "nalgebra", "", source, "0.35.0"),
    ]);
    expectBytes(crate, "T", "0100 0200", { data: [1, 2] }, { format: "borsh" });
  });

  test("a type that holds one leaves its name to another", () => {
    const { types } = generated(`mod a { ${holding("glam::Vec2")} } mod b { ${holding("u8")} }`);
    expect(types.find(({ name }) => name === "T").path).toBe("crate::b::T");
  });

  test("bcs has no floats for them", () =>
    expect(refusal(holding("glam::Vec2"), "T", { format: "bcs" })).toContain("bcs has no `f32`"));

  test.each([
    ["nalgebra", "0.32.2", "0.32.3", "nalgebra::Vector2<u16>"],
    ["glam", "0.33.12", "0.34.3", "glam::BVec4A"],
  ])("%s %s writes other bytes than %s, and is refused", (name, old, known, type) => {
    expect(refusal(on(name, old, type), "T")).toContain(`is not known for \`${name}\` ${old}`);
    expect(expressionOf(on(name, known, type), "T")).toMatch(/^(array|struct)\(/);
  });
});
