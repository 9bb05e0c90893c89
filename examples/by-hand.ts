import {
  type ByteReader,
  type ByteWriter,
  err,
  fromBytes,
  inField,
  inType,
  ok,
  type ReadResult,
  toBytes,
  u16,
} from "bytetrail";

/** A count of one byte, then that many samples. */
class Signal {
  constructor(readonly samples: number[]) {}

  static readFrom(source: ByteReader): ReadResult<Signal> {
    return Signal.readFields(source).mapErr(inType("signal"));
  }

  private static readFields(source: ByteReader): ReadResult<Signal> {
    const count = source.readU8().mapErr(inField("count"));
    if (count.isErr()) return err(count.error);
    const samples = source.readMany(u16, count.value).mapErr(inField("samples"));
    if (samples.isErr()) return err(samples.error);
    return ok(new Signal(samples.value));
  }

  writeInto(target: ByteWriter): void {
    target.writeU8(this.samples.length);
    target.writeMany(u16, this.samples);
  }
}

const bytes = toBytes(new Signal([1, 2]));
console.log(bytes.join(" "));
console.log(fromBytes(Signal, bytes.slice(0, 4)).match(JSON.stringify, String));
