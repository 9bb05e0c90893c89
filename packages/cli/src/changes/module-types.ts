import { type CodecLike, unitEnum } from "@bytetrail/core";
import { badUsage, printable, reasonOf } from "../failure.js";
import { isType, loadText } from "../load-module.js";
import { type Block, blocksOf } from "./module-text.js";

/** The old or the new types. */
export interface Side {
  /** Those to compare. */
  readonly types: ReadonlyMap<string, CodecLike>;
  /** The names of all that it has, compared or not. */
  readonly names: ReadonlySet<string>;
  /** The text of those types and of all that they hold, where they are generated. */
  readonly blocks: ReadonlyMap<string, Block>;
  /** Why a type cannot be generated, by its name. */
  readonly refused?: ReadonlyMap<string, string>;
  /** Why some of the source cannot be read, so that types may be missing. */
  readonly unread?: readonly string[];
  /** The user's files that it takes codecs from. */
  readonly imports?: readonly string[];
}

/** Runs `text` as the module `file`, and gives the codecs and classes that it exports, alone or in an object. */
export async function sideOfModule(text: string, file: string): Promise<Side> {
  const exports = await loadText(text, file);
  const blocks = blocksOf(text);
  const types = new Map<string, CodecLike>();
  for (const [name, value] of Object.entries(exports)) {
    const block = blocks.get(name);
    // `compareTypes` calls a newtype by this name. Each codec of a generated module is an object of its own.
    if (isType(value)) types.set(name, block ? Object.assign(value, { "~name": name }) : value);
    else if (typeof value === "function" && block) types.set(name, instanceOf(value as Generic, name, block));
    else if (typeof value === "object" && value !== null)
      for (const [key, inner] of Object.entries(value)) if (isType(inner)) types.set(`${name}.${key}`, inner);
  }
  return { types, names: new Set(types.keys()), blocks };
}

type Generic = (...args: unknown[]) => CodecLike;

/** Of `Page<T>(t: Codec<T>, n: number)`, with arguments that no real type is likely to have: what holds for them holds for any. */
function instanceOf(generic: Generic, name: string, { code }: Block): CodecLike {
  const parameters = /\(([^)]*)\)/.exec(code)?.[1].match(/:\s*[^\s,]+/g) ?? [];
  const standIns = parameters.map((type, index) => {
    const parameter = /<(.*)>/.exec(type)?.[1];
    return parameter ? unitEnum(parameter, ["any"], { tags: { any: [0xa5, index] } }) : 13 + 2 * index;
  });
  try {
    return generic(...standIns);
  } catch (thrown) {
    throw badUsage(`cannot make the generic type ${printable(name)}: ${reasonOf(thrown)}`);
  }
}
