import type { Known } from "../types/known.js";
import { within } from "./crates.js";
import { SERDE, type Shape, struct, type, yielding } from "./known.js";
import { primitive } from "./std.js";

// Whatever a target makes of these in memory, serde gets their components in turn, column by column.

/** The element types, by the prefix of the names that hold them. */
const ELEMENTS = {
  ...{ "": "f32", D: "f64", B: "bool" },
  ...{ I8: "i8", I16: "i16", I: "i32", I64: "i64", ISize: "isize" },
  ...{ U8: "u8", U16: "u16", U: "u32", U64: "u64", USize: "usize" },
};

type Prefix = keyof typeof ELEMENTS;

const axes = (count: number): string[] => [..."xyzw".slice(0, count)];

function vector(prefix: Prefix, size: number, name = `${prefix}Vec${size}`): Shape {
  const element: Shape = (usage) => primitive(ELEMENTS[prefix], usage);
  return struct(name, Object.fromEntries(axes(size).map((axis) => [axis, element])));
}

function matrix(prefix: Prefix, size: number): Shape {
  return struct(
    `${prefix}Mat${size}`,
    Object.fromEntries(axes(size).map((axis) => [`${axis}_axis`, vector(prefix, size)])),
  );
}

function affine(prefix: Prefix, size: number): Shape {
  return struct(`${prefix}Affine${size}`, {
    [`matrix${size}`]: matrix(prefix, size),
    translation: vector(prefix, size),
  });
}

const row = (name: string, shape: Shape): Known => type(within("glam"), name, SERDE, shape);

export const GLAM: readonly Known[] = yielding([
  ...(Object.keys(ELEMENTS) as Prefix[]).flatMap((prefix) =>
    [2, 3, 4].map((size) => row(`${prefix}Vec${size}`, vector(prefix, size))),
  ),
  ...(["", "D"] as const).flatMap((prefix) => [
    row(`${prefix}Quat`, vector(prefix, 4, `${prefix}Quat`)),
    ...[2, 3, 4].map((size) => row(`${prefix}Mat${size}`, matrix(prefix, size))),
    ...[2, 3].map((size) => row(`${prefix}Affine${size}`, affine(prefix, size))),
  ]),
  row("Vec3A", vector("", 3)),
  row("Mat3A", matrix("", 3)),
  row("Affine3A", affine("", 3)),
  row("BVec3A", vector("B", 3)),
  // Earlier versions write `z` in the place of `w`.
  { ...row("BVec4A", vector("B", 4)), versions: ">=0.34.3" },
]);
