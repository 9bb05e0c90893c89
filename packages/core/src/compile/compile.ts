import { enclosed } from "../errors/serialization-error.js";
import type { Format } from "../formats/format.js";
import { fail } from "../reading/input.js";
import { type Code, js, literal } from "../schema/code.js";
import { assemble, type Direction, engineOf, type Run } from "../schema/engine.js";
import type { Schema } from "../schema/schema.js";
import { newNames } from "./names.js";

/** Past this many codecs a function calls out for the rest: engines do not optimise huge functions. */
const MAX_INLINED = 200;

/** A function that is made when it is first run, so that only what is needed gets compiled, and recursion ends. */
function deferred(make: () => Run): { run: Run } {
  const slot = {
    run(window: { at: number }, value?: unknown): unknown {
      slot.run = make();
      return slot.run(window, value);
    },
  };
  return slot;
}

/** Joins the fast paths of a codec tree into one function, with the interpreter behind every guard. */
export function compile(root: Schema, direction: Direction, format: Format): Run {
  const reads = direction === "decode";
  const window = reads ? "input" : "output";
  const loadWindow = js`
    bytes = ${window}.bytes;
    at = ${window}.at;
    end = ${window}.end;`;
  const { constant, local, evaluate } = newNames();
  const partOf = reads ? readPart : writePart;
  let inlined = 0;
  let maxLevels = 0;

  /**
   * The statements for one codec. `levels` structs and enums are open around it, and `links` are the
   * calls that put its place on an error that is read, innermost first: `.inField("id").inType("user")`.
   */
  function statementsFor(schema: Schema, variable: string, outerLevels: number, outerLinks: string): string {
    const { label, nests } = schema.definition;
    const levels = outerLevels + Number(nests ?? 0);
    const links = label ? `.inType(${literal(label)})${outerLinks}` : outerLinks;
    maxLevels = Math.max(maxLevels, levels);

    const failWith = (error: string): string => `return ${constant(fail)}(input, ${error});`;
    const mayNest = outerLevels > 0 && (nests || !schema.plain || schema.children.length > 0);
    const outside = (statement: string, placing = links): string => js`
      ${window}.at = at;
      ${mayNest ? `state.depth = depth + ${outerLevels};\n${statement}\nstate.depth = depth;` : statement}
      ${reads ? `if (input.failure) ${failWith(`input.failure${placing}`)}` : ""}
      ${loadWindow}`;

    function handOver(make: () => Run): string {
      const run = `${constant(deferred(make), "slow")}.run`;
      return outside(reads ? `${variable} = ${run}(input);` : `${run}(output, ${variable});`, outerLinks);
    }

    const code: Code = {
      constant,
      local,
      outside,
      fail: (error) => `input.at = at;\n${failWith(error + links)}`,
      interpret: () => handOver(() => assemble(schema, direction, format, "compiled")),
      call: (other) => handOver(() => engineOf(other, direction).compiled(format)),
      part: (part, target, step) => partOf(part, target, levels, links, step),
    };
    if (inlined++ >= MAX_INLINED && schema.children.length > 0) return code.call(schema);
    return schema.wire(format)[reads ? "inlineRead" : "inlineWrite"]?.(code, variable) ?? code.interpret();
  }

  function readPart(schema: Schema, out: string, levels: number, links: string, step?: string): string {
    const link = step === undefined ? "" : `.${step.startsWith('"') ? "inField" : "inIndex"}(${step})`;
    return statementsFor(schema, out, levels, link + links);
  }

  /** Through a variable, so that a getter runs once, and inside the `try`, so that its error has a path. */
  function writePart(
    schema: Schema,
    expression: string,
    levels: number,
    _links: string,
    step?: string,
  ): string {
    const { label } = schema.definition;
    const value = local("value");
    const body = `const ${value} = ${expression};\n${statementsFor(schema, value, levels, "")}`;
    if (step === undefined && label === undefined) return body;
    return js`
      try {
        ${body}
      } catch (thrown) {
        throw ${constant(enclosed)}(thrown, ${step ? `undefined, ${step}` : literal(label as string)});
      }`;
  }

  const body = partOf(root, "value", 0, "");
  const name = `${direction}_${(root.definition.label ?? root.shape.kind).replace(/\W/g, "_")}`;
  const interpreted = deferred(() => engineOf(root, direction).interpreted(format));
  // A call with fewer arguments than the function has parameters costs as much as reading two numbers.
  const parameters = reads ? "input" : "output, value";
  return evaluate(js`
    return function ${name}(${parameters}) {
      const state = ${window}.walkState;
      const depth = state.depth;
      if (depth + ${maxLevels} > state.maxDepth) return ${constant(interpreted, "interpreted")}.run(${parameters});
      let bytes, at, end;
      ${reads ? "let value;" : ""}
      ${loadWindow}
      ${body}
      ${window}.at = at;
      return value;
    };`) as Run;
}
