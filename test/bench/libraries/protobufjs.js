import protobuf from "protobufjs";
import { CHEAP } from "./forms.js";
import { protoCodecs, protoSchema } from "./proto.js";

export function setUp(settings) {
  // Without long.js, a u64 is a number.
  protobuf.util.Long = null;
  protobuf.configure();
  const { root } = protobuf.parse(protoSchema(settings), { keepCase: true });
  const codecs = protoCodecs((name) => {
    const type = root.lookupType(name);
    return { encode: (value) => type.encode(value).finish(), decode: (bytes) => type.decode(bytes) };
  });
  return { forms: CHEAP, codecs };
}
