import type { Format } from "../formats/format.js";
import { repeatedSchemaOf } from "../parts/nesting/call-snippets.js";
import { type Compiler, jit } from "../schema/engine.js";
import type { Schema } from "../schema/schema.js";
import type { Engine } from "../traits/derived.js";
import { nativeIn } from "../traits/native.js";
import type { WalkState } from "../traits/options.js";
import { isOfThisRelease } from "../traits/releases.js";
import type { Deserializable } from "../traits/traits.js";
import { reuseDuring } from "./reuse.js";

// How a field gets to its codec's function. All that must hold for that is folded into one pass, which a hot
// engine shows: with a check for each thing, a class of four fields took 1.25 times as long.

/** Stands for a format, under one setting of `configure`, in this copy of core. */
export type Pass = object;

/** No engine has these. */
export const ENDED: Pass = {};
export const INDIRECT: Pass = {};

/** The pass of the latest body, and what it was given for. */
const latest = {
  state: undefined as WalkState | undefined,
  format: undefined as Format | undefined,
  compiler: undefined as Compiler | undefined,
  pass: ENDED,
};

/** To be called as each body begins. */
export function passFor(state: WalkState): Pass {
  return latest.state === state && latest.format === state.format ? latest.pass : firstPassFor(state);
}

function firstPassFor(state: WalkState): Pass {
  reuseDuring(state);
  if (latest.format !== state.format || latest.compiler !== jit.compiler) latest.pass = {};
  latest.state = state;
  latest.format = state.format;
  latest.compiler = jit.compiler;
  return latest.pass;
}

/** The function that `engine` runs now. If that is for good, the next field will need only the pass. */
export function currentOf<Run>(schema: Schema, engine: Engine<Run>, state: WalkState): Run {
  if (engine.pass === passFor(state)) return engine.run as Run;
  const run = engine.current(state.format);
  const isHot = run === engine.current(state.format);
  if (isHot && !schema["~native"] && Object.isExtensible(engine))
    Object.assign(engine, { pass: firstPassFor(state), run });
  return run;
}

const classSchemas = new WeakMap<object, Schema>();

function classSchemaOf(type: Deserializable<unknown>): Schema {
  const schema = classSchemas.get(type);
  if (schema) return schema;
  return classSchemas.set(type, repeatedSchemaOf(type, "the type of a field")).get(type) as Schema;
}

/** A codec with the bytes of `type` in the format that is in force, unless only the reader or writer can do that. */
export function directSchemaOf(type: object, state: WalkState): Schema | undefined {
  if (typeof type === "function") return "readFrom" in type ? classSchemaOf(type as never) : undefined;
  return isOfThisRelease(type) && !nativeIn(state, type) ? (type as Schema) : undefined;
}
