import { type ByteReader, type ByteWriter, readFields, u8, u16, u32, u64, writeFields } from "bytetrail";

/** Version 1 has no time and a count of one byte. Version 2 is the one that is written. */
export class Header {
  constructor(
    readonly created: bigint,
    readonly offsets: number[],
  ) {}

  static readFrom(source: ByteReader) {
    return readFields(source, "header", (from) => {
      const version = from.field("version", u8);
      if (version !== 1 && version !== 2) from.fail(`unknown version ${version}`);
      const created = version === 1 ? 0n : from.field("created", u64);
      return new Header(created, from.many("offsets", u32, from.field("count", version === 1 ? u8 : u16)));
    });
  }

  writeInto(target: ByteWriter) {
    writeFields(target, "header", (to) => {
      to.field("version", u8, 2);
      to.field("created", u64, this.created);
      to.field("count", u16, this.offsets.length);
      to.many("offsets", u32, this.offsets);
    });
  }
}
