// Checked by tsc, not run.
import { expectTypeOf } from "vitest";
import * as b from "../index.js";

declare class Point implements b.Serializable {
  x: number;
  static readFrom(source: b.ByteReader): b.ReadResult<Point>;
  writeInto(target: b.ByteWriter): void;
}

const all = b.struct("all", {
  small: b.u32,
  wide: b.i128,
  size: b.usize,
  float: b.f32,
  flag: b.bool,
  letter: b.char,
  nothing: b.unit,
  blob: b.bytes,
  hash: b.byteArray(32),
  points: b.vec(Point),
  pair: b.array(b.u8, 2),
  mixed: b.tuple(b.string, Point),
  maybe: b.option(b.u64),
  index: b.map(b.string, b.set(b.u8)),
  framed: b.sized(b.string),
  evolving: b.versioned("evolving", { 1: { readFrom: (source: b.ByteReader) => source.readU8() }, 2: b.u16 }),
  narrowed: b.refine(b.string, (text): text is "yes" => text === "yes", "not yes"),
  date: b.transform(b.u32, { from: (seconds) => b.ok(new Date(seconds)), into: (date) => date.getTime() }),
  own: b.custom("own", {
    read: (source) => source.readU8(),
    write: (target, value) => target.writeU8(value),
  }),
});

expectTypeOf<b.Infer<typeof all>>().toEqualTypeOf<{
  small: number;
  wide: bigint;
  size: number;
  float: number;
  flag: boolean;
  letter: string;
  nothing: null;
  blob: Uint8Array;
  hash: Uint8Array;
  points: Point[];
  pair: number[];
  mixed: [string, Point];
  maybe: bigint | null;
  index: Map<string, Set<number>>;
  framed: string;
  evolving: number;
  narrowed: "yes";
  date: Date;
  own: number;
}>();

const message = b.enumeration("message", { Ping: b.unit, Say: b.string }, { tags: { Say: 5 } });
expectTypeOf<b.Infer<typeof message>>().toEqualTypeOf<
  { tag: "Ping"; value: null } | { tag: "Say"; value: string }
>();

type List = { head: number; tail: List | null };
const list: b.Codec<List> = b.struct("list", { head: b.u8, tail: b.option(b.lazy(() => list)) });

expectTypeOf<b.Infer<typeof Point>>().toEqualTypeOf<Point>();
expectTypeOf(b.fromBytes(Point, new ArrayBuffer(0))).toEqualTypeOf<b.Result<Point, b.DeserializationError>>();
expectTypeOf(b.u8.toBytes(1)).toExtend<BufferSource>();

b.struct("wrong", {
  right: b.u8,
  // @ts-expect-error A field that is no codec is reported at that field.
  wrong: "u8",
});
b.struct("point", { x: b.u8, y: b.u64 }).toBytes({
  x: 1,
  // @ts-expect-error So is a value of the wrong type.
  y: 1,
});
// @ts-expect-error A payload must match its tag.
message.toBytes({ tag: "Ping", value: "hi" });
// @ts-expect-error Only variants can be pinned.
b.enumeration("message", { Ping: b.unit }, { tags: { Pong: 1 } });
// @ts-expect-error A writer checks the value against the codec.
new b.VecWriter().write(b.u8, "1");
// @ts-expect-error A format is not its name.
b.u8.toBytes(1, { format: "borsh" });
