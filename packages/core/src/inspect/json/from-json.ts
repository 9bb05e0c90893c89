import { err } from "neverthrow";
import { placed } from "../../errors/chained-error.js";
import {
  caught,
  type DeserializationError,
  fault,
  type ReadResult,
} from "../../errors/deserialization-error.js";
import { depthExceeded } from "../../errors/faults.js";
import { descriptionOf } from "../../schema/description.js";
import type { Schema } from "../../schema/schema.js";
import { schemaOf } from "../../schema/schema-of.js";
import { isLazy } from "../../schema/shape.js";
import { optionsFor } from "../../traits/native.js";
import { chosenFormat, newWalkState, type Options, type WalkState } from "../../traits/options.js";
import type { Deserializable } from "../../traits/traits.js";
import { formatInside } from "./mapping.js";
import { type Member, type Reading, readNode } from "./nodes.js";
import { type JsonNode, parseJson } from "./text.js";

/**
 * Reads what `toJson` writes, through the type's own checks. Unknown and repeated fields are errors,
 * and an optional field may be left out. An error's `offset` is an index into `text`.
 */
export function fromJson<T>(type: Deserializable<T>, text: string, options?: Options): ReadResult<T> {
  const schema = schemaOf(type, "the type");
  const state = newWalkState(optionsFor(schema, options));
  let root: JsonNode;
  try {
    root = parseJson(text.replace(/^\ufeff/, " "));
  } catch (cause) {
    return err(fault("InvalidValue", "invalid JSON", undefined, cause));
  }
  try {
    return readAllParts({ schema, node: root, steps: [] }, state) as ReadResult<T>;
  } catch (thrown) {
    return err(caught(thrown, root.offset));
  }
}

/** What a codec counts against `maxDepth`, as it does in bytes. */
function levelOf(schema: Schema): "depth" | "calls" | undefined {
  const described = descriptionOf(schema);
  return described.definition.nests ? "depth" : isLazy(described) ? "calls" : undefined;
}

/** Keeps the open values in a list and not on the call stack, so only `maxDepth` limits the depth. */
function readAllParts(root: Member, state: WalkState): ReadResult<unknown> {
  const open: { part: Member; reading: Reading; options: Options }[] = [];
  const outermost: Options = {
    format: chosenFormat(state),
    maxDepth: state.maxDepth,
    canonical: state.canonical,
  };
  let next: IteratorResult<Member, ReadResult<unknown>> = { done: false, value: root };
  for (;;) {
    let value: unknown;
    if (!next.done) {
      const part: Member = next.value;
      const counter = levelOf(part.schema);
      const outer = open.at(-1)?.options ?? outermost;
      const format = formatInside(part.schema, outer.format);
      const options = format === outer.format ? outer : { ...outer, format };
      open.push({ part, options, reading: readNode(part.schema, part.node, options) });
      if (counter && state[counter]++ >= state.maxDepth) {
        next = { done: true, value: err(depthExceeded(state.maxDepth, part.node.offset)) };
        continue;
      }
    } else if (next.value.isErr()) {
      return err(open.reduceRight((error, { part }) => placeIn(part, error), next.value.error));
    } else {
      const counter = levelOf(open[open.length - 1].part.schema);
      if (counter) state[counter]--;
      open.pop();
      if (open.length === 0) return next.value;
      value = next.value.value;
    }
    next = open[open.length - 1].reading.next(value);
  }
}

function placeIn({ schema, steps }: Member, error: DeserializationError): DeserializationError {
  return steps.reduceRight(
    (inner, step) => placed(inner, undefined, step),
    placed(error, descriptionOf(schema).definition.label),
  );
}
