import type { Span } from "../../source.js";
import { nothing, readResult, wrapped } from "../evaluation/outcomes.js";
import { put, take } from "../evaluation/wire.js";
import { hole } from "../model/inference.js";
import type { Invocation } from "../model/protocol.js";
import type { Value } from "../model/values.js";

export function isChannel(value: Value | undefined, role: string): boolean {
  return value?.fact?.kind === "channel" && value.fact.role === role;
}

/** The `Ok(())` of a write. */
export function written(span: Span): Value {
  return wrapped("Ok", nothing(span));
}

/** `Owner::read(reader)`. */
export function readOwner({ env, args, span, owner = hole(span) }: Invocation): Value | undefined {
  return args.length === 1 && isChannel(args[0], "reader")
    ? readResult(take(env, owner, span), span)
    : undefined;
}

/** `value.write(writer)`, or `Owner::write(value, writer)`. */
export function writeReceiver({ env, args, span, owner }: Invocation): Value | undefined {
  if (args.length !== 2 || !isChannel(args[1], "writer")) return undefined;
  put(env, args[0], span, owner);
  return written(span);
}
