import { nameOf } from "../errors/text.js";

/** Sets each line in by the braces that are open before it, for whoever reads the code in a debugger. */
function indent(source: string): string {
  let level = 0;
  return source.replace(/\s*(.+)\s*/g, (_, line: string) => {
    if (line.startsWith("}")) level--;
    const indented = `${"  ".repeat(Math.max(level, 0))}${line}\n`;
    if (line.endsWith("{")) level++;
    return indented;
  });
}

/** The variables of one generated function, and the values that it reaches by name. */
export class Names {
  readonly #constants = new Map<unknown, string>();
  #count = 0;

  readonly local = (hint: string): string => `${hint.replace(/\W|^\d/g, "_")}_${this.#count++}`;

  readonly constant = (value: unknown, hint: string = nameOf(value) || "constant"): string => {
    if (!this.#constants.has(value)) this.#constants.set(value, this.local(hint));
    return this.#constants.get(value) as string;
  };

  /** Runs the statements `source`, with the constants in scope, and gives what they return. */
  evaluate(source: string): unknown {
    const declared = `const [${[...this.#constants.values()].join(", ")}] = constants;`;
    return new Function("constants", indent(`${declared}\n${source}`))([...this.#constants.keys()]);
  }
}
