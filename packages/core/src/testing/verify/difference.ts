import { asBytes, tagOf } from "../../bytes/bytes.js";
import { toHex } from "../../bytes/hex.js";
import type { Path, Step } from "../../errors/chained-error.js";
import { countOf, nameOf } from "../../errors/text.js";
import type { Format } from "../../formats/format.js";
import { descriptionOf } from "../../schema/description.js";
import type { Schema } from "../../schema/schema.js";
import { innerOf } from "../layout.js";
import { shown } from "../wording.js";

// Equality of a value that was written and one that was read. It is strict, but for what writing accepts in
// place of what reading gives. Some of that can be told only where a derived codec says what a value is.

export interface Difference {
  readonly path: Path;
  /** Completes a sentence about the field. */
  readonly text: string;
}

/** The codec of a value, where that is known. */
export interface Layout {
  readonly schema: Schema;
  readonly format: Format;
}

type Found = Difference | undefined;
type Members = Record<PropertyKey, unknown>;
type Keyed = Map<unknown, unknown> | Set<unknown>;

function changed(was: string, is: string): Difference {
  return { path: [], text: `was ${was}, but comes back as ${is}` };
}

function at(step: Step, found: Found): Found {
  return found && { ...found, path: [step, ...found.path] };
}

function firstOf<T>(items: Iterable<T>, find: (item: T) => Found): Found {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

function isObject(value: unknown): value is Members {
  return typeof value === "object" && value !== null;
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** A built-in class goes by its name, which holds across realms. A Buffer counts as the Uint8Array that it is. */
function classOf(value: object): unknown {
  const prototype = Object.getPrototypeOf(value);
  const tag = tagOf(value);
  const name = prototype ? nameOf(prototype.constructor) : tag;
  return name === tag || (name === "Buffer" && tag === "Uint8Array") ? tag : prototype;
}

function keysOf(value: object): (string | symbol)[] {
  return Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
}

function ofPrimitives(written: unknown, read: unknown): Found {
  if (Object.is(written, read) || (written === undefined && read === null)) return undefined;
  // Each instance has its own bound methods.
  if (typeof written === "function" && typeof read === "function") return undefined;
  const isRounded = typeof written === "number" && Object.is(Math.fround(written), read);
  return changed(shown(written), shown(read) + (isRounded ? ", the nearest f32" : ""));
}

class Comparison {
  /** The pairs that are being compared, so that a cycle ends. */
  readonly #open = new Map<object, object>();

  of(written: unknown, read: unknown, layout?: Layout): Found {
    if (!layout) return this.#ofUnknown(written, read);
    const { shape, definition } = descriptionOf(layout.schema);
    const format = definition.format ?? layout.format;
    const inside = (schema: Schema): Layout => ({ schema, format });
    if (shape.kind === "wrapper" && !shape.into)
      return this.of(written, read, inside(innerOf(layout.schema, shape, format)));
    if (shape.kind === "float" && shape.numeric.size === 4)
      return ofPrimitives(Math.fround(written as number), read);
    if (shape.kind === "option" && (written ?? null) !== null && read !== null)
      return this.of(written, read, inside(shape.inner));
    if (!isObject(written) || !isObject(read)) return ofPrimitives(written, read);
    switch (shape.kind) {
      case "struct":
        return firstOf(shape.fields, ({ name, schema }) =>
          at(name, this.of(written[name], read[name], inside(schema))),
        );
      case "enum": {
        const variant = shape.variants.find(({ name }) => name === written.tag && name === read.tag);
        if (!variant) return at("tag", ofPrimitives(written.tag, read.tag));
        return at(variant.name, this.of(written.value, read.value, inside(variant.schema)));
      }
      case "vec":
      case "array":
        return this.#ofLists(written as never, read as never, () => inside(shape.element));
      case "tuple":
        return this.#ofLists(written as never, read as never, (index) => inside(shape.elements[index]));
      case "set":
        return this.#ofEntries(written as never, read as never, inside(shape.element));
      case "map":
        return this.#ofEntries(written as never, read as never, inside(shape.key), inside(shape.value));
      case "bytes":
        return this.#ofLists(written as never, read as never);
      default:
        return this.#ofUnknown(written, read);
    }
  }

  #ofUnknown(written: unknown, read: unknown): Found {
    if (!isObject(written) || !isObject(read)) return ofPrimitives(written, read);
    if (written === read || this.#open.get(written) === read) return undefined;
    const classes = [classOf(written), classOf(read)];
    const areLists = isList(written) && isList(read) && classes.includes("Array");
    if (classes[0] !== classes[1] && !(areLists && classes.every((kind) => typeof kind === "string")))
      return changed(shown(written), shown(read));
    this.#open.set(written, read);
    const found = this.#ofContents(written, read) ?? this.#ofMembers(written, read);
    this.#open.delete(written);
    return found;
  }

  /** What a built-in class holds outside its properties. */
  #ofContents(written: object, read: object): Found {
    if (isList(written)) return this.#ofLists(written, read as ArrayLike<unknown>);
    switch (tagOf(written)) {
      case "Map":
      case "Set":
        return this.#ofEntries(written as Keyed, read as Keyed);
      case "ArrayBuffer":
      case "SharedArrayBuffer":
      case "DataView":
        return this.#ofLists(asBytes(written as ArrayBuffer), asBytes(read as ArrayBuffer));
      case "Date":
        return Object.is(Number(written), Number(read)) ? undefined : changed(shown(written), shown(read));
      case "RegExp":
      case "URL":
      case "Error":
        return ofPrimitives(String(written), String(read));
      default:
        return undefined;
    }
  }

  #ofMembers(written: Members, read: Members): Found {
    if (isList(written)) return undefined;
    const keys = new Set([...keysOf(written), ...keysOf(read)]);
    const found = firstOf(keys, (key) => at(String(key), this.of(written[key], read[key])));
    const isUnequal = !found && typeof written.equals === "function" && written.equals(read) === false;
    return isUnequal ? { path: [], text: "comes back as a value that its equals method refuses" } : found;
  }

  #ofLists(
    written: ArrayLike<unknown>,
    read: ArrayLike<unknown>,
    layoutAt?: (index: number) => Layout,
  ): Found {
    if (written.length !== read.length)
      return changed(countOf(written.length, "element"), String(read.length));
    for (let index = 0; index < written.length; index++) {
      if (Object.is(written[index], read[index])) continue;
      const found = this.of(written[index], read[index], layoutAt?.(index));
      if (found) return at(index, found);
    }
    return undefined;
  }

  /** In any order. A key is looked for among those that have its bytes, or else are the same primitive. */
  #ofEntries(written: Keyed, read: Keyed, keys?: Layout, values?: Layout): Found {
    if (written.size !== read.size) return changed(countOf(written.size, "element"), String(read.size));
    function groupOf(key: unknown): unknown {
      if (keys) return keys.schema.tryToBytes(key, keys.format).map(toHex).unwrapOr(undefined);
      return isObject(key) ? undefined : (key ?? null);
    }
    const groups = new Map<unknown, [unknown, unknown][]>();
    for (const entry of read.entries()) {
      const group = groupOf(entry[0]);
      if (!groups.get(group)?.push(entry)) groups.set(group, [entry]);
    }
    const isMap = tagOf(read) === "Map";
    return firstOf([...written.entries()].entries(), ([index, [key, value]]) => {
      const candidates = groups.get(groupOf(key)) ?? [];
      const match = candidates.findIndex(([other]) => !this.of(key, other, keys));
      if (match < 0)
        return { path: [], text: `had ${shown(key)}${isMap ? " as a key" : ""}, but comes back without it` };
      const [[, other]] = candidates.splice(match, 1);
      return isMap ? at(index, at("value", this.of(value, other, values))) : undefined;
    });
  }
}

/** The first place at which `read` is not `written`. */
export function differenceOf(written: unknown, read: unknown, layout: Layout): Difference | undefined {
  return new Comparison().of(written, read, layout);
}
