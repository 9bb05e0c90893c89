// Checked by tsc, not run.
import type { Arbitrary } from "fast-check";
import { expectTypeOf } from "vitest";
import * as b from "../index.js";
import { arbitraryOf, verify } from "./index.js";

declare class Point implements b.Serializable {
  x: number;
  static readFrom(source: b.ByteReader): b.ReadResult<Point>;
  writeInto(target: b.ByteWriter): void;
}

const shape = b.struct("shape", { points: b.vec(Point), id: b.option(b.u64) });

expectTypeOf(arbitraryOf(shape)).toEqualTypeOf<Arbitrary<{ points: Point[]; id: bigint | null }>>();
expectTypeOf(arbitraryOf(Point, b.borsh)).toEqualTypeOf<Arbitrary<Point>>();

verify(Point, new Set([new Point()]), b.borsh);
verify(shape, [{ points: [], id: undefined }]);
// @ts-expect-error The values are those of the type.
verify(shape, [{ points: [], id: 1 }]);
