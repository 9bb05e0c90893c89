import { type ByteReader, type ByteWriter, fromBytes, readFields, u8, u16, writeFields } from "bytetrail";

class Signal {
  constructor(readonly samples: number[]) {}

  static readFrom(source: ByteReader) {
    return readFields(source, "signal", (from) => {
      const count = from.field("count", u8);
      if (count === 0) from.fail("a signal has at least one sample");
      return new Signal(from.many("samples", u16, count));
    });
  }

  writeInto(target: ByteWriter) {
    writeFields(target, "signal", (to) => {
      to.field("count", u8, this.samples.length);
      to.many("samples", u16, this.samples);
    });
  }
}

for (const bytes of [Uint8Array.of(2, 7, 0, 9, 0), Uint8Array.of(2, 7, 0, 9)]) {
  const result = fromBytes(Signal, bytes);
  console.log(result.isOk() ? result.value : result.error.message);
}
