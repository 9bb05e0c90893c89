import { attempt, Fault, LimitFault, Nesting } from "../fault.js";
import { gap, type Layout } from "../layout/layout.js";
import { LIMITS } from "../limits.js";
import { refuseUnknownMacros } from "../names/item-macros.js";
import type { Definition } from "../names/module.js";
import type { Span } from "../source.js";
import type { Fn, Impl } from "../syntax/ast.js";
import type { ValuePath } from "../syntax/bodies/ast.js";
import { quote } from "../text.js";
import type { Family } from "../types/family.js";
import { scopeIn } from "../types/scopes.js";
import type { Scope, Ty } from "../types/ty.js";
import { callPath } from "./evaluation/calls.js";
import { settled } from "./evaluation/conversions.js";
import { evaluate } from "./evaluation/evaluate.js";
import { callFunction } from "./evaluation/frames.js";
import {
  asFunction,
  type Bound,
  type ItemTy,
  implsFor,
  memberAmong,
  traitArgument,
} from "./evaluation/members.js";
import { eachCase, release, unwrapped } from "./evaluation/outcomes.js";
import { Env, type Run } from "./model/env.js";
import type { Host } from "./model/host.js";
import { hole, Inference } from "./model/inference.js";
import type { Protocol } from "./model/protocol.js";
import { resultTy } from "./model/std-types.js";
import type { Step, Trace } from "./model/steps.js";
import { exit, recovery, Tracer } from "./model/tracer.js";
import { Unfit } from "./model/unfit.js";
import { isFailure, keep, known, opaque, type Value } from "./model/values.js";
import { BINCODE } from "./protocols/bincode.js";
import { BORSH } from "./protocols/borsh.js";
import { SERDE } from "./protocols/serde.js";
import { WINTER } from "./protocols/winter.js";
import { Branches } from "./shapes/branches.js";
import { type Gap, Leaves } from "./shapes/leaves.js";
import { Shaper } from "./shapes/shaper.js";

const PROTOCOLS: Readonly<Record<Family, Protocol>> = {
  winter: WINTER,
  borsh: BORSH,
  serde: SERDE,
  bincode: BINCODE,
};

export type Direction = "reader" | "writer";

/** What one function shows of a layout. Without gaps, that is all of it. */
export interface Sketch {
  readonly layout: Layout;
  readonly gaps: readonly Gap[];
  /** For a writer that does nothing but write whole fields of its type: their names, in that order. */
  readonly wholeFields?: readonly { readonly name: string; readonly ty: Ty }[] | undefined;
}

/** A function that reads or writes values of `ty`. */
export interface Half {
  readonly direction: Direction;
  readonly ty: Ty;
  /** What to call the layout. */
  readonly name: string;
  readonly span: Span;
  /** An impl for `owner`, which is `ty` or an adapter of it; or the path that an attribute gives. */
  readonly code:
    | { readonly impl: Definition<Impl>; readonly owner: Ty }
    | { readonly path: ValuePath; readonly scope: Scope };
}

/** Follows a function with a reader or a writer. It throws only at a limit. */
export function sketch(host: Host, family: Family, half: Half): Sketch {
  const run = startRun(host, PROTOCOLS[family]);
  const leaves = new Leaves(host, run.types, half.direction === "writer");
  const outcome = attempt(() => draw(run, leaves, half));
  if (outcome instanceof LimitFault) throw outcome;
  const fault = outcome instanceof Fault ? outcome : undefined;
  const gaps: Gap[] = fault
    ? [{ cause: fault instanceof Unfit ? "unfit" : "unfollowed", fault, chain: [] }]
    : leaves.gaps;
  const isExcused = ({ cause, isForeign }: Gap) => run.hasVisitor && cause === "unfollowed" && !isForeign;
  return {
    ...(outcome instanceof Fault ? { layout: gap("unknown") } : outcome),
    gaps: gaps.map((each) => (isExcused(each) ? { ...each, cause: "unseen" } : each)),
  };
}

function startRun(host: Host, protocol: Protocol): Run {
  const types = new Inference();
  let work = 0;
  const spend = (span: Span): void => {
    if (++work > LIMITS.implSteps)
      throw new Fault(span, `it takes more than ${LIMITS.implSteps} steps to follow`);
    host.spend(span);
  };
  return {
    ...{ host, protocol, types, spend, evaluate },
    tracer: new Tracer(types, spend),
    nesting: new Nesting("expressions and calls"),
    calls: new Set(),
    loops: [],
    members: new Map(),
    outcomes: new Map(),
    macroWords: new Set(),
    depth: 0,
    hasVisitor: false,
  };
}

function draw(run: Run, leaves: Leaves, half: Half): Omit<Sketch, "gaps"> {
  const { ty, name, span, direction } = half;
  const subject = opaque(ty, span);
  const { steps, end, value } = follow(run, half, subject);
  for (const [{ isUsed }, at] of run.outcomes) if (!isUsed) throw recovery(at);
  run.types.settle();
  const nodes = end === "continues" ? new Branches(value, run.spend).resolve(steps) : undefined;
  if (!nodes) throw new Unfit(span, `it never ${direction === "reader" ? "reads" : "writes"} a value`);

  const self = ty.kind === "item" ? (ty as ItemTy) : undefined;
  const item = self?.definition.item;
  // What serde hands on to one other value is that value, as with `serde(from)`.
  const fields = item?.kind === "struct" && (run.protocol !== SERDE || nodes.length > 1) ? item : undefined;
  const layout = new Shaper(leaves, self).layoutOf(nodes, { name, chain: [], fields });
  return { layout, wholeFields: direction === "writer" ? wholeFieldsIn(run, steps, subject) : undefined };
}

function follow(run: Run, half: Half, subject: Value): Trace {
  const { direction, ty, span, code } = half;
  const env = new Env(run, "impl" in code ? scopeIn(code.impl) : code.scope, {
    output: hole(span),
    isArmed: true,
  });
  const channel = known(hole(span), { kind: "channel", role: direction });
  const args = direction === "reader" ? [channel] : [subject, channel];
  return run.tracer.record(() => {
    const call = { env, span, name: half.name, args, types: [] };
    const result =
      "impl" in code
        ? callFunction(call, entryOf(env, half, code.impl, code.owner))
        : callPath(env, code.path, args, span);
    if (direction === "writer") return eachCase(env, result, (one) => (isFailure(one) ? exit("fails") : one));
    run.types.unify(result.ty, resultTy(ty));
    return eachCase(env, unwrapped(env, result), (value) => {
      release([value], value.identity.span, "what is returned");
      keep(value);
      return settled(env, value);
    });
  });
}

function entryOf(env: Env, { direction, ty, span }: Half, impl: Definition<Impl>, owner: Ty): Bound<Fn> {
  const { run } = env;
  const impls = implsFor(run, owner, [impl]);
  // An adapter's trait has the type that it adapts as its argument.
  const adapted =
    impls[0] &&
    (traitArgument(env, impls[0], "SerializeAs") ?? traitArgument(env, impls[0], "DeserializeAs"));
  if (adapted) run.types.unify(adapted, ty);
  const names = run.protocol.entries[direction];
  const found = names.map((name) => asFunction(memberAmong(run, impls, owner, name))).find(Boolean);
  if (!found) throw new Fault(span, `its ${quote(names[0])} cannot be found`);
  const [hook] = (run.protocol.listHooks ?? []).flatMap((name) =>
    run.host.lowering.impls.membersOf(impl, name),
  );
  if (hook) throw new Unfit(hook.item.span, "this may give its lists a layout of their own");
  refuseUnknownMacros(impl);
  return found;
}

function wholeFieldsIn({ types }: Run, steps: readonly Step[], subject: Value): Sketch["wholeFields"] {
  const fields = steps.flatMap((step) => {
    const member = step.kind === "value" ? step.holds?.member : undefined;
    return step.kind === "value" && member?.owner === subject.identity && !types.isHole(step.ty)
      ? { name: member.name, ty: types.resolved(step.ty) }
      : [];
  });
  return fields.length === steps.length ? fields : undefined;
}
