import { configure } from "./compile/configure.js";
import { bytesOfSecondCopy } from "./second-copy.js";
import { secondCopy } from "./writing/write-value.js";

export type { Err, Ok } from "neverthrow";
export { err, ok, Result, safeTry } from "neverthrow";
export type { BytesLike } from "./bytes/bytes.js";
export { array } from "./codecs/array.js";
export { bool } from "./codecs/bool.js";
export { borrowedBytes } from "./codecs/borrowed-bytes.js";
export { bounded } from "./codecs/bounded.js";
export { byteArray, bytes } from "./codecs/bytes.js";
export { char } from "./codecs/char.js";
export { checksummed } from "./codecs/checksummed.js";
export { cobs } from "./codecs/cobs.js";
export { custom } from "./codecs/custom.js";
export { bigEndian, littleEndian } from "./codecs/endian.js";
export { enumeration } from "./codecs/enumeration.js";
export { fixedOption } from "./codecs/fixed-option.js";
export { f32, f64 } from "./codecs/floats.js";
export { inFormat } from "./codecs/in-format.js";
export { i8, i16, i32, i64, i128, i256, u8, u16, u32, u64, u128, u256 } from "./codecs/integers.js";
export { isize } from "./codecs/isize.js";
export { lazy } from "./codecs/lazy.js";
export { magic } from "./codecs/magic.js";
export { map } from "./codecs/map.js";
export { nativeFormat } from "./codecs/native-format.js";
export { option } from "./codecs/option.js";
export { padded } from "./codecs/padded.js";
export { perFormat } from "./codecs/per-format.js";
export { prefixed } from "./codecs/prefixed.js";
export { refine } from "./codecs/refine.js";
export { rest } from "./codecs/rest.js";
export { result } from "./codecs/result.js";
export { set } from "./codecs/set.js";
export { sized } from "./codecs/sized.js";
export { string } from "./codecs/string.js";
export { struct } from "./codecs/struct.js";
export { trailing } from "./codecs/trailing.js";
export { transform } from "./codecs/transform.js";
export { tuple } from "./codecs/tuple.js";
export { typedArray } from "./codecs/typed-array.js";
export { unit } from "./codecs/unit.js";
export { unitEnum } from "./codecs/unit-enum.js";
export { usize } from "./codecs/usize.js";
export { compactU16, varint } from "./codecs/varint.js";
export { vec } from "./codecs/vec.js";
export { versioned } from "./codecs/versioned.js";
export { withJson } from "./codecs/with-json.js";
export { serializedSize, takeFromBytes, toBytes, tryToBytes } from "./entry-points.js";
export type { Path } from "./errors/chained-error.js";
export {
  DeserializationError,
  type DeserializationErrorKind,
  type ReadResult,
} from "./errors/deserialization-error.js";
export { context, inField, inIndex, inType } from "./errors/links.js";
export { SerializationError, type SerializationErrorKind } from "./errors/serialization-error.js";
export { bcs } from "./formats/bcs.js";
export { bincode } from "./formats/bincode.js";
export { bincode1 } from "./formats/bincode1.js";
export { bincode2 } from "./formats/bincode2.js";
export { borsh } from "./formats/borsh.js";
export type { Format } from "./formats/format.js";
export { formats } from "./formats/formats.js";
export { postcard } from "./formats/postcard.js";
export { winter } from "./formats/winter.js";
export { BudgetedReader } from "./reading/budgeted-reader.js";
export { ByteReader } from "./reading/byte-reader.js";
export { SliceReader } from "./reading/slice-reader.js";
export { fromBytes } from "./reading/whole-input.js";
// Inferred types mention these, so a program that emits declarations must be able to name them.
export type { Codec, DecodedOf, Infer, InputOf, ListInput, VariantInput } from "./schema/codec.js";
export type { ByteSource } from "./stream/chunk-source.js";
export { readAll } from "./stream/read-all.js";
export { readBatches, readStream } from "./stream/read-stream.js";
export { DecoderStream, EncoderStream } from "./stream/web-streams.js";
export type { Options } from "./traits/options.js";
export type { CodecLike, Deserializable, JsonMapping, Serializable } from "./traits/traits.js";
export { ByteWriter } from "./writing/byte-writer.js";
export { SliceWriter } from "./writing/slice-writer.js";
export { VecWriter } from "./writing/vec-writer.js";
export { configure };

// The package's only side effects: they hand lower layers the two things that they need from above.
configure({ jit: true });
secondCopy.bytesOf = bytesOfSecondCopy;
