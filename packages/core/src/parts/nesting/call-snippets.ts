import { caught } from "../../errors/deserialization-error.js";
import { adoptThrown } from "../../errors/serialization-error.js";
import type { Format } from "../../formats/format.js";
import { errorOf } from "../../reading/read-value.js";
import { type Code, js } from "../../schema/code.js";
import { extras, type Snippets } from "../../schema/extras.js";
import type { Schema } from "../../schema/schema.js";
import { schemaOf } from "../../schema/schema-of.js";
import { traitsOf } from "../../traits/releases.js";
import type { Deserializable } from "../../traits/traits.js";
import { isEncoder } from "../../writing/write-value.js";

// `readHandWritten` and `writeHandWritten` in generated code. There each type is called from a place of its
// own, where JavaScript's engine can inline it, and not from one that all the classes of a program share.

function inlineRead(code: Code, out: string, type: Deserializable<unknown>): string {
  const [start, calls, result] = ["start", "calls", "result"].map(code.local);
  const call = js`
    const ${calls} = state.calls++;
    try {
      const ${result} = ${code.constant(type)}.readFrom(input.reader);
      if (${result}?.isOk?.()) ${out} = ${result}.value;
      else input.failure = ${code.constant(errorOf)}(${result}, ${start});
    } catch (thrown) {
      input.failure = ${code.constant(caught)}(thrown, ${start});
    }
    state.calls = ${calls};
    state.tails?.leave?.(${calls});`;
  return js`
    if (state.calls < state.maxDepth) {
      const ${start} = input.base + at;
      ${code.outside(call)}
    } else {
      ${code.interpret()}
    }`;
}

function inlineWrite(code: Code, value: string, type: Deserializable<unknown>): string {
  const name = code.constant(type);
  const isOwn = isEncoder(type)
    ? ""
    : ` && ${value}?.constructor === ${name} && typeof ${value}.writeInto === "function"`;
  const call = js`
    state.calls++;
    try {
      ${isEncoder(type) ? `${name}.writeInto(output.writer, ${value});` : `${value}.writeInto(output.writer);`}
    } catch (thrown) {
      throw ${code.constant(adoptThrown)}(thrown);
    }
    state.calls--;`;
  return js`
    if (state.calls < state.maxDepth${isOwn}) {
      ${code.outside(call)}
    } else {
      ${code.interpret()}
    }`;
}

function snippetsOf(type: Deserializable<unknown>, format: Format): Snippets {
  return {
    inlineRead: (code, out) => inlineRead(code, out, traitsOf(type, format)),
    inlineWrite: (code, value) => inlineWrite(code, value, traitsOf(type, format)),
  };
}

/** `schemaOf`, for a type that is read and written many times over, with whatever hand-written types it holds. */
export function repeatedSchemaOf<T>(type: Deserializable<T>, place: string): Schema<T> {
  extras.inline = snippetsOf;
  return schemaOf(type, place);
}
