import { custom, littleEndian, orThrow, readFields, u32, writeFields } from "bytetrail";

const ABSENT = 0xffffffff;
const fixedU32 = littleEndian(u32);

/** A u32 length and then UTF-8, where a length of u32::MAX means that there is no string. */
const nullableString = custom<string | null>("nullable string", {
  read: (source) =>
    readFields(source, "nullable string", (from) => {
      const length = from.field("length", fixedU32);
      return length === ABSENT ? null : from.unwrap(source.readString(length), "text");
    }),
  write: (target, text) =>
    writeFields(target, "nullable string", (to) => {
      to.field("length", fixedU32, text === null ? ABSENT : new TextEncoder().encode(text).length);
      if (text !== null) target.writeString(text);
    }),
  minSerializedSize: () => 4,
});

for (const text of ["hi", null]) {
  const bytes = nullableString.toBytes(text);
  console.log(bytes.join(" "), "→", orThrow(nullableString.fromBytes(bytes)));
}
