import type { Span } from "../../source.js";
import { iterate } from "../evaluation/loops.js";
import { nothing, number, release, wrapped } from "../evaluation/outcomes.js";
import { put } from "../evaluation/wire.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { type Invocation, type Rule, type Rules, rules } from "../model/protocol.js";
import { std } from "../model/std-types.js";
import { Unfit } from "../model/unfit.js";
import { carried, opaque, type Value, variantOf } from "../model/values.js";
import { addElement, channel, forPrimitives, isHumanReadable, openSequence } from "./serde-shared.js";
import { written } from "./shared.js";

/** Writes the last argument. Any before it are names, which these formats leave out. */
function putLast({ env, args, span, types: [ty] }: Invocation): Value | undefined {
  return args.length > 1 ? put(env, args[args.length - 1], span, ty) && written(span) : undefined;
}

/** A method of a variant, whose second argument is its position. */
function variant(next: Rule): Rule {
  return (call) => {
    const { env, args, span } = call;
    return args.length > 3
      ? put(env, args[2], span, std("u32", span), { isOwnTag: true }) && next(call)
      : undefined;
  };
}

function flag(env: Env, isSet: boolean, span: Span): Value {
  return put(env, number(BigInt(isSet), std("bool", span)), span);
}

const compound: Rule = ({ span }) => wrapped("Ok", channel("compound", span));
const end: Rule = ({ span }) => written(span);

function sequence(role: string): Rule {
  return ({ env, args: [, length], span }) => {
    if (length && variantOf(length) === "None")
      throw new Unfit(
        span,
        `this sequence has no length, so Rust cannot write it in ${env.run.host.format.name} either`,
      );
    return wrapped("Ok", openSequence(env, role, span));
  };
}

/** Only the types of a sequence's elements count. */
function putElement({
  env,
  args: [receiver, ...parts],
  span,
  types,
}: Pick<Invocation, "env" | "args" | "span" | "types">): Value {
  release(parts, span, "this sequence");
  addElement(
    { env, args: [receiver] },
    () => parts.map(({ ty }, index) => put(env, opaque(ty), span, types[index]))[0] ?? nothing(span),
  );
  return written(span);
}

function collected(role: string): Rule {
  return ({ env, args: [, values], span }) => {
    if (!values) return undefined;
    release([values], span, "this sequence");
    const { ty } = iterate(env, values, span).next();
    const pair = env.types.head(ty).kind === "tuple" ? env.types.head(ty).args : [hole(span), hole(span)];
    const parts = role === "writtenEntries" ? pair : [ty];
    return putElement({
      env,
      span,
      types: [],
      args: [openSequence(env, role, span), ...parts.map((part) => opaque(part))],
    });
  };
}

export const WRITING_CHANNELS: Readonly<Record<string, Rules>> = {
  writer: rules({
    is_human_readable: isHumanReadable,
    ...forPrimitives(
      "serialize",
      (typeOf) =>
        ({ env, args: [, value], span }) =>
          value && put(env, value, span, typeOf(span)) && written(span),
    ),
    collect_str: ({ env, args: [, value], span }) =>
      value && put(env, carried(value, std("str", span)), span) && written(span),
    "serialize_unit serialize_unit_struct": end,
    serialize_none: ({ env, span }) => flag(env, false, span) && written(span),
    serialize_some: (call) => flag(call.env, true, call.span) && putLast(call),
    serialize_newtype_struct: putLast,
    "serialize_tuple serialize_tuple_struct serialize_struct": compound,
    serialize_unit_variant: variant(end),
    serialize_newtype_variant: variant(putLast),
    "serialize_tuple_variant serialize_struct_variant": variant(compound),
    serialize_seq: sequence("writtenElements"),
    serialize_map: sequence("writtenEntries"),
    collect_seq: collected("writtenElements"),
    collect_map: collected("writtenEntries"),
  }),
  compound: rules({ "serialize_element serialize_field": putLast, end }),
  writtenElements: rules({ serialize_element: putElement, end }),
  writtenEntries: rules({ serialize_entry: putElement, end }),
};
