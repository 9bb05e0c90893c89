import { type ByteReader, type ByteWriter, readFields, string, u8, u16, u32, writeFields } from "bytetrail";

const TIMEOUT = 1;
const NAME = 2;

/** A flags byte decides which fields follow. */
export class Packet {
  constructor(
    readonly id: number,
    readonly timeout: number | null,
    readonly name: string | null,
  ) {}

  static readFrom(source: ByteReader) {
    return readFields(source, "packet", (from) => {
      const flags = from.field("flags", u8);
      if (flags & ~(TIMEOUT | NAME)) from.fail(`unknown flags ${flags}`);
      const id = from.field("id", u32);
      const timeout = flags & TIMEOUT ? from.field("timeout", u16) : null;
      const name = flags & NAME ? from.field("name", string) : null;
      return new Packet(id, timeout, name);
    });
  }

  writeInto(target: ByteWriter) {
    writeFields(target, "packet", (to) => {
      to.field("flags", u8, (this.timeout === null ? 0 : TIMEOUT) | (this.name === null ? 0 : NAME));
      to.field("id", u32, this.id);
      if (this.timeout !== null) to.field("timeout", u16, this.timeout);
      if (this.name !== null) to.field("name", string, this.name);
    });
  }
}
