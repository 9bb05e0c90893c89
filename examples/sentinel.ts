import { custom, ok } from "bytetrail";

const ABSENT = 0xffffffff;

/** A u32 length and then UTF-8, where a length of u32::MAX means that there is no string. */
const nullableString = custom<string | null>("nullable string", {
  read: (source) =>
    source.readU32().andThen((length) => (length === ABSENT ? ok(null) : source.readString(length))),
  write(target, text) {
    target.writeU32(text === null ? ABSENT : new TextEncoder().encode(text).length);
    if (text !== null) target.writeString(text);
  },
  minSerializedSize: () => 4,
});

for (const text of ["hi", null]) {
  const bytes = nullableString.toBytes(text);
  console.log(bytes.join(" "), "→", nullableString.fromBytes(bytes).unwrapOr("error"));
}
