import { isKnown } from "../../types/ty.js";
import { nothing, readResult } from "../evaluation/outcomes.js";
import { fill, putMany, take } from "../evaluation/wire.js";
import { hole } from "../model/inference.js";
import { type Protocol, rules } from "../model/protocol.js";
import { std } from "../model/std-types.js";
import type { ValueStep } from "../model/steps.js";
import { isChannel, readOwner, writeReceiver, written } from "./shared.js";

/** Borsh's traits, whose channels are those of `std::io`. Before 0.10 the reader is a slice, and the function `deserialize`. */
export const BORSH: Protocol = {
  entries: { reader: ["deserialize_reader", "deserialize"], writer: ["serialize"] },
  listHooks: [
    "vec_from_reader",
    "array_from_reader",
    "vec_from_bytes",
    "copy_from_bytes",
    "u8_slice",
    "is_u8",
  ],
  functions: rules({
    "deserialize_reader deserialize": readOwner,
    serialize: writeReceiver,
    deserialize_variant({ env, args: [reader, tag], span, owner = hole(span) }) {
      const fact = tag?.fact;
      if (!isChannel(reader, "reader") || fact?.kind !== "exactly" || fact.offset !== 0n) return undefined;
      // A wider number that has been converted to a `u8` is not the enum's own tag.
      const step = fact.subject as ValueStep;
      env.types.unify(tag.ty, std("u8", span));
      if (step.kind !== "value" || !isKnown(env.types.head(step.integer?.ty ?? step.ty), "u8"))
        return undefined;
      return readResult(take(env, owner, span, { tag: fact.subject }), span);
    },
  }),
  channelTraits: /^(Read|Write)$/,
  channels: {
    reader: rules({
      read_exact: ({ env, args: [, buffer], span }) =>
        buffer && fill(env, buffer, span) && readResult(nothing(span), span),
    }),
    writer: rules({
      write_all: ({ env, args: [, bytes], span }) =>
        bytes && putMany(env, bytes, span, true) && written(span),
      flush: ({ span }) => written(span),
    }),
  },
};
