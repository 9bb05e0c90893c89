// Checked by tsc, not run.
import { expectTypeOf } from "vitest";
import * as b from "../index.js";

// Writing takes more than reading gives.

const shape = b.enumeration("shape", { Dot: b.unit, Move: { x: b.i32, path: b.vec(b.u8) }, Say: b.string });
const packet = b.struct("packet", {
  list: b.vec(b.tuple(b.u8, b.option(b.string))),
  index: b.map(b.string, b.set(b.u8), { order: "insertion" }),
  samples: b.bounded(8, b.prefixed(b.u8, b.vec(b.f32))),
  data: b.option(b.bytes),
  shape,
});

declare const frozen: {
  readonly list: readonly (readonly [number, undefined])[];
  readonly index: ReadonlyMap<string, ReadonlySet<number>>;
  readonly samples: Float32Array;
  readonly data: Uint8Array<SharedArrayBuffer> | undefined;
  readonly shape: { readonly tag: "Dot" };
};
packet.toBytes(frozen);
new b.VecWriter().write(packet, frozen);
b.vec(b.u64).toBytes(new BigUint64Array(1));
b.result(b.unit, b.string).toBytes({ tag: "Ok" });
// @ts-expect-error Only a payload that may be absent can be left out.
shape.toBytes({ tag: "Say" });
// @ts-expect-error Nor does a list of text take a typed array.
b.vec(b.string).toBytes(new Float32Array(1));

expectTypeOf<b.Infer<typeof shape>>().toEqualTypeOf<
  | { tag: "Dot"; value: null }
  | { tag: "Move"; value: { x: number; path: number[] } }
  | { tag: "Say"; value: string }
>();
const colour = b.unitEnum("colour", ["Red", "Green"], { tag: b.u16, tags: { Green: 5 } });
expectTypeOf<b.Infer<typeof colour>>().toEqualTypeOf<"Red" | "Green">();
expectTypeOf<b.Infer<typeof packet>["samples"]>().toEqualTypeOf<number[]>();

// Bytes that are copied on reading are fit for the platform's APIs.

declare const input: Uint8Array;
for (const result of [packet.fromBytes(input), b.fromBytes(packet, input)]) {
  result.map(({ data }) => data && new Blob([data]));
}
b.takeFromBytes(b.bytes, input).map(({ value }) => new Blob([value]));
for (const record of b.readAll(b.cobs(b.rest), input)) record.map((data) => new Blob([data]));
for await (const record of b.readStream(b.byteArray(2), [input])) record.map((data) => new Blob([data]));
b.transform(b.bytes, { from: (data) => b.ok(new Blob([data])), into: () => input });
b.typedArray(Float32Array)
  .fromBytes(input)
  .map((samples) => new Blob([samples]));
// @ts-expect-error A view may be of shared memory.
b.borrowedBytes.fromBytes(input).map((data) => new Blob([data]));

b.transform(b.tuple(b.u8, b.string), {
  from: ([id, name]) => b.ok({ id, name }),
  into: (value) => [value.id, value.name],
});
b.transform(b.struct("nested", { pairs: b.vec(b.tuple(b.u8, b.u8)), shape }), {
  from: ({ pairs }) => b.ok(pairs.length),
  into: (count) => ({ pairs: [[count, 0]], shape: { tag: "Say", value: "hi" } }),
});
const widened = b.transform(b.u8, { from: () => b.ok(null), into: (value: Date | null) => Number(value) });
widened.toBytes(null);
b.transform(b.u8, {
  from: (id) => b.ok({ id }),
  // @ts-expect-error What `into` gives is still checked.
  into: (value) => `${value.id}`,
});

// What compiled with one type parameter still does.

const blob = b.struct("blob", { data: b.bytes });
const made: b.Infer<typeof blob> = { data: input };
const narrow: b.Codec<{ data: Uint8Array }> = blob;
narrow.toBytes(made);
b.vec<Uint8Array>(b.bytes).toBytes([input]);
[b.u8, b.u16].map(b.set);

declare function roundTrip<T>(codec: b.Codec<T>, value: T): T;
declare function readOne<T>(type: b.CodecLike<T>): T;
expectTypeOf(roundTrip(b.vec(b.u8), [1])).toEqualTypeOf<number[]>();
expectTypeOf(roundTrip(b.bytes, input)).toEqualTypeOf<Uint8Array>();
expectTypeOf(readOne(b.vec(b.option(b.u8)))).toEqualTypeOf<(number | null)[]>();

export function pair<T>(item: b.Codec<T>): b.Codec<{ left: T; right: T[] }> {
  return b.struct("pair", { left: item, right: b.vec(item) });
}

export function boxed<C extends b.CodecLike>(item: C): b.Codec<{ item: b.Infer<C> }> {
  return b.struct("box", { item });
}

export function either<C extends b.CodecLike>(item: C): b.Codec<{ tag: "One"; value: b.Infer<C> }> {
  return b.enumeration("either", { One: item });
}

export function write<T>(target: b.ByteWriter, type: b.CodecLike<T>, value: T): b.ReadResult<T> {
  target.write(type, value);
  return b.fromBytes(type, b.vec(type).toBytes([value]));
}

const list = b.vec(b.u8);
export const own: b.Codec<number[]> = {
  readFrom: (source) => list.readFrom(source),
  writeInto: (target, value) => list.writeInto(target, value.reverse()),
  toBytes: (value, options) => list.toBytes(value.reverse(), { format: options?.format }),
  tryToBytes: (value) => list.tryToBytes(value),
  serializedSize: (value) => value.push(0),
  fromBytes: (bytes) => list.fromBytes(bytes),
  minSerializedSize: () => 1,
};
export const lists = [list].concat(own);

export class Logging extends b.SliceReader {
  override read<T>(type: b.Deserializable<T>): b.ReadResult<T> {
    return super.read(type);
  }
}

export class Counting extends b.VecWriter {
  override write(value: b.Serializable): void;
  override write<T>(type: b.CodecLike<T>, value: T): void;
  override write(): void {}
}

export function single<T>(items: b.Codec<T[]>): b.Codec<T> {
  return b.transform(items, { from: ([item]) => b.ok(item), into: (item) => [item] });
}

export const explicit = b.transform<Uint8Array, string>(b.bytes, { from: () => b.ok(""), into: () => input });
