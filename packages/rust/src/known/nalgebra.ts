import { arrayOf, codec, literal } from "../layout/layout.js";
import type { Known } from "../types/known.js";
import { within } from "./crates.js";
import { SERDE, type Shape, struct, type, yielding } from "./known.js";
import { inner, sequence } from "./std.js";

// The rows are nalgebra's aliases, since the `Matrix` behind them gets its storage from associated types.
// A vector or a point is an array, and a matrix is an array of its columns.

const SIZES = [1, 2, 3, 4, 5, 6];

const size =
  (count: number): Shape =>
  () =>
    literal(count);
const argument =
  (index: number): Shape =>
  (usage) =>
    usage.number(index);
const vector =
  (length: Shape): Shape =>
  (usage) =>
    arrayOf(usage.type(0), length(usage));
const matrix =
  (rows: Shape, columns: Shape): Shape =>
  (usage) =>
    arrayOf(vector(rows)(usage), columns(usage));
const square = (count: number): Shape => matrix(size(count), size(count));

const dimension: Shape = () => codec("usize");
const complex = struct("Complex", { re: inner, im: inner });
const quaternion = struct("Quaternion", { i: inner, j: inner, k: inner, w: inner });

const row = (signature: string, shape: Shape): Known => type(within("nalgebra"), signature, SERDE, shape);

/** The isometry and the similarity with one kind of rotation. */
function motions(suffix: string, count: number, rotation: Shape): Known[] {
  const isometry = struct("Isometry", { rotation, translation: vector(size(count)) });
  return [
    row(`Isometry${suffix} <T>`, isometry),
    row(`Similarity${suffix} <T>`, struct("Similarity", { isometry, scaling: inner })),
  ];
}

export const NALGEBRA: readonly Known[] = yielding([
  row("SVector RowSVector Point Translation Scale <T, D>", vector(argument(1))),
  row("SMatrix <T, R, C>", matrix(argument(1), argument(2))),
  row("Rotation <T, D>", matrix(argument(1), argument(1))),
  ...SIZES.flatMap((n) => [
    row(`Vector${n} RowVector${n} UnitVector${n} Point${n} Translation${n} Scale${n} <T>`, vector(size(n))),
    ...SIZES.map((m) => row(`Matrix${n}${n === m ? "" : `x${m}`} <T>`, matrix(size(n), size(m)))),
  ]),

  row("DVector <T>", struct("DVector", { data: sequence, nrows: dimension })),
  row("RowDVector <T>", struct("RowDVector", { data: sequence, ncols: dimension })),
  row("DMatrix <T>", struct("DMatrix", { data: sequence, nrows: dimension, ncols: dimension })),

  row("Unit <T>", inner),
  row("UnitComplex <T>", complex),
  row("Quaternion UnitQuaternion <T>", quaternion),
  ...[2, 3].flatMap((n) => [row(`Rotation${n} <T>`, square(n)), ...motions(`Matrix${n}`, n, square(n))]),
  ...motions("2", 2, complex),
  ...motions("3", 3, quaternion),
]);
