// Checked by tsc, not run.
import { expectTypeOf } from "vitest";
import * as b from "../index.js";

const entry = b.struct("entry", { id: b.u16, note: b.option(b.string), data: b.bytes });

expectTypeOf(b.until(Uint8Array.of(0), entry)).toEqualTypeOf(b.vec(entry));
expectTypeOf(b.until([0, 0] as const, b.u16)).toEqualTypeOf(b.vec(b.u16));
expectTypeOf(b.untilEnd(entry)).toEqualTypeOf(b.vec(entry));

const record = b.struct("record", { name: b.until([0], b.u8), chunks: b.untilEnd(b.bytes) });
expectTypeOf<b.Infer<typeof record>>().toEqualTypeOf<{ name: number[]; chunks: Uint8Array[] }>();
record.toBytes({ name: new Uint8Array(1), chunks: [] as readonly Uint8Array[] });
record.fromBytes(new Uint8Array(1)).map(({ chunks }) => new Blob(chunks));

// @ts-expect-error The elements are numbers.
record.toBytes({ name: ["a"], chunks: [] });
// @ts-expect-error The sentinel is bytes, and not a value of the element.
b.until(0, b.u8);
