import { PbfReader, PbfWriter } from "pbf";
import { compile } from "pbf/compile";
import parseSchema from "protocol-buffers-schema";
import { CHEAP, NATIVE } from "./forms.js";
import { protoCodecs, protoSchema } from "./proto.js";

export function setUp(settings) {
  const compiled = compile(parseSchema(protoSchema(settings)));
  // A writer left to itself grows from 16 bytes for each message. Lending it room and copying out is faster.
  const scratch = new Uint8Array(2 ** 20);
  const codecs = protoCodecs((name) => {
    const read = compiled[`read${name}`];
    const write = compiled[`write${name}`];
    return {
      encode(value) {
        const writer = new PbfWriter(scratch);
        write(value, writer);
        const written = writer.finish();
        const output = Buffer.allocUnsafe(written.length);
        output.set(written);
        return output;
      },
      decode: (bytes) => read(new PbfReader(bytes)),
    };
  });
  return {
    forms: { ...CHEAP, blob: NATIVE.blob },
    codecs,
    // It reads bytes as views of its input, and those of a Uint8Array cost less than those of a Buffer.
    asInput: (bytes) => new Uint8Array(bytes),
    // It reads an absent field as its type's default, and is let off telling the two apart.
    nones: [undefined, 0, ""],
  };
}
