import { readResult } from "../evaluation/outcomes.js";
import { put, take } from "../evaluation/wire.js";
import { hole } from "../model/inference.js";
import { type Protocol, rules } from "../model/protocol.js";
import { carried } from "../model/values.js";
import { READING_CHANNELS, visit } from "./serde-reader.js";
import { WRITING_CHANNELS } from "./serde-writer.js";
import { isChannel, readOwner, writeReceiver, written } from "./shared.js";

/** serde's traits and serde_with's, in the formats that do not describe themselves. */
export const SERDE: Protocol = {
  entries: { reader: ["deserialize", "deserialize_as"], writer: ["serialize", "serialize_as"] },
  functions: rules({
    serialize: writeReceiver,
    deserialize(call) {
      const [seed, reader] = call.args;
      return isChannel(reader, "reader") ? visit(call, seed, "deserialize", reader) : readOwner(call);
    },
    serialize_as({ env, args: [value, writer], span, owner: adapter }) {
      if (!adapter || !isChannel(writer, "writer")) return undefined;
      return put(env, carried(value, value.ty), span, undefined, { adapter }) && written(span);
    },
    deserialize_as({ env, args: [reader], span, owner: adapter }) {
      if (!adapter || !isChannel(reader, "reader")) return undefined;
      const adapted = take(env, hole(span), span, { adapter });
      return readResult(carried(adapted, adapted.ty), span);
    },
  }),
  channelTraits: /^(Serializer|Deserializer|Serialize[A-Z]\w+|(Seq|Map)Access)$/,
  channels: { ...READING_CHANNELS, ...WRITING_CHANNELS },
};
