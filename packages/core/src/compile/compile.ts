import { err, ok } from "neverthrow";
import type { Schema } from "../codecs/codec.js";
import type { Direction } from "../codecs/engine.js";
import type { Code } from "../codecs/inline.js";
import { SerializationError } from "../errors/serialization-error.js";
import type { Format } from "../io/format.js";

/** Past this many codecs a function calls out for the rest: engines do not optimise huge functions. */
const MAX_INLINED = 200;

/**
 * Joins the fast paths of a codec tree into one function, with the interpreter behind every guard.
 * The only users' text in its source is field names, as JSON strings, and its name, cut to `\w`.
 */
export function compile(root: Schema, direction: Direction, format: Format): unknown {
  const reads = direction === "decode";
  const constants: unknown[] = [];
  let locals = 0;
  let inlined = 0;
  /** The structs and enums that are open at the current place, and the most that ever are. */
  let depth = 0;
  let maxDepth = 0;
  /** The calls that put the current place on an error, innermost first: `.inField(k1).inType(k2)`. */
  let links = "";

  const code: Code = {
    format,
    constant: (value) =>
      `k${constants.includes(value) ? constants.indexOf(value) : constants.push(value) - 1}`,
    local: () => `v${locals++}`,
    fail: (error) => `{s.at=p;return ${code.constant(err)}(${error}${links})}`,
    attempt: (statement) =>
      `s.at=p;try{${statement}}catch(e){state.depth=depth;throw e instanceof ${code.constant(SerializationError)}?e${links}:e}`,

    part(schema, variable, link = "") {
      const { label, nests, inlineRead, inlineWrite } = schema.definition;
      const outer = links;
      links = link + outer;
      const slow = interpreted(schema, variable);

      if (label) links = `.inType(${code.constant(label)})${links}`;
      if (nests) maxDepth = Math.max(maxDepth, ++depth);
      const fast = inlined++ < MAX_INLINED && (reads ? inlineRead : inlineWrite)?.(code, variable);
      if (nests) depth--;
      links = outer;
      return fast ? `if(${fast[0]}){${fast[1]}}else{${slow}}` : slow;
    },
  };

  function interpreted(schema: Schema, variable: string): string {
    const run = code.constant(schema[direction]);
    const resume = "state.depth=depth;b=s.bytes;p=s.at;";
    const call = reads
      ? `s.at=p;r=${run}(s);${resume}end=s.end;if(!r.isOk())${code.fail("r.error")}${variable}=r.value;`
      : `${code.attempt(`${run}(s,${variable})`)}${resume}end=b.length;`;
    return `state.depth=depth+${depth};${call}`;
  }

  const body = code.part(root, "value");
  const name = `${direction}_${(root.definition.label ?? root.shape.kind).replace(/\W/g, "_")}`;
  const tooDeep = `if(depth+${maxDepth}>state.maxDepth)return ${code.constant(root[direction])}(s,value);`;
  const start = `let state=s.walkState,depth=state.depth,b=s.bytes,p=s.at,end=${reads ? "s.end" : "b.length"},n=0,q=0,r;`;
  const finish = `s.at=p;${reads ? `return ${code.constant(ok)}(value)` : ""}`;
  const source = `const[${constants.map((_, index) => `k${index}`)}]=k;return function ${name}(s,value){${start}${tooDeep}${body}${finish}}`;
  return new Function("k", source)(constants);
}
