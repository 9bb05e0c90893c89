import { words } from "../../text.js";
import { iterator, withCount } from "../evaluation/loops.js";
import { nothing, readResult } from "../evaluation/outcomes.js";
import { put, putMany, take, takeMany } from "../evaluation/wire.js";
import { hole } from "../model/inference.js";
import { type Invocation, type Protocol, type Rule, rules } from "../model/protocol.js";
import { arrayTy, bytesTy, std } from "../model/std-types.js";
import type { ListStep } from "../model/steps.js";
import { type Count, opaque, type Value } from "../model/values.js";
import { readOwner, writeReceiver } from "./shared.js";

const SCALARS = words("bool u8 u16 u32 u64 u128 usize");

function forScalars(verb: string, rule: (type: string) => Rule): Record<string, Rule> {
  return Object.fromEntries(SCALARS.map((type) => [`${verb}_${type}`, rule(type)]));
}

/** A method whose one argument is a count. */
function counted(read: (count: Count | undefined, call: Invocation) => Value): Rule {
  return (call) => {
    const { env, args, span } = call;
    return args.length === 2
      ? withCount(env, args[1], (count) => readResult(read(count, call), span))
      : undefined;
  };
}

const bytes = (count: Count | undefined, { env, span }: Invocation): Value =>
  takeMany(env, count, std("u8", span), bytesTy(span), span);

/** The traits of Winterfell, which Miden has taken over. */
export const WINTER: Protocol = {
  entries: { reader: ["read_from"], writer: ["write_into"] },
  functions: rules({ read_from: readOwner, write_into: (call) => writeReceiver(call) && nothing(call.span) }),
  channelTraits: /^Byte(Reader|Writer)$/,
  channels: {
    reader: rules({
      ...forScalars(
        "read",
        (type) =>
          ({ env, span }) =>
            readResult(take(env, std(type, span), span), span),
      ),
      read: ({ env, span, types: [ty = hole(span)] }) => readResult(take(env, ty, span), span),
      read_array: ({ env, span, types: [length = hole(span)] }) =>
        readResult(take(env, arrayTy(std("u8", span), length), span), span),
      "read_vec read_slice": counted(bytes),
      read_string: counted((count, call) => {
        const text = bytes(count, call);
        if (text.fact?.kind === "exactly") (text.fact.subject as ListStep).isText = true;
        return { ...text, ty: std("String", call.span) };
      }),
      read_many: counted((count, { env, span, types: [element = hole(span)] }) =>
        takeMany(env, count, element, std("Vec", span, element), span),
      ),
      read_many_iter: counted((count, { env, span, types: [element = hole(span)] }) =>
        iterator(count, span, () => readResult(take(env, element, span), span), true),
      ),
      // These take no bytes. What they give is not known, so only a branch that ends in an error can depend on it.
      peek_u8: ({ span }) => readResult(opaque(std("u8", span)), span),
      check_eor: ({ span }) => readResult(nothing(span), span),
      has_more_bytes: ({ span }) => opaque(std("bool", span)),
      max_alloc: ({ span }) => opaque(std("usize", span)),
    }),
    writer: rules({
      ...forScalars(
        "write",
        (type) =>
          ({ env, args: [, value], span }) =>
            value && put(env, value, span, std(type, span)),
      ),
      write: ({ env, args: [, value], span, types: [ty] }) => value && put(env, value, span, ty),
      write_bytes: ({ env, args: [, values], span }) => values && putMany(env, values, span, true),
      write_many: ({ env, args: [, values], span }) => values && putMany(env, values, span),
    }),
  },
};
