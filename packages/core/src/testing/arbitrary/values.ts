import type { Arbitrary } from "fast-check";
import { toHex } from "../../bytes/hex.js";
import type { Path } from "../../errors/chained-error.js";
import { nameOf, printable } from "../../errors/text.js";
import { unsupported } from "../../errors/wording.js";
import type { Format } from "../../formats/format.js";
import { winter } from "../../formats/winter.js";
import { lookThrough } from "../../inspect/json/mapping.js";
import { isConverted, lengthCounterOf } from "../../parts/numbers/length-counter.js";
import { descriptionOf, shapeOf } from "../../schema/description.js";
import type { Schema } from "../../schema/schema.js";
import { isLazy, type Marker, type ShapeOf, type Wrapper } from "../../schema/shape.js";
import type { Options } from "../../traits/options.js";
import type { Deserializable } from "../../traits/traits.js";
import { innerOf } from "../layout.js";
import type { FastCheck } from "./fast-check.js";
import { accepted, placeOf, writable } from "./filters.js";
import { recurses } from "./recursion.js";
import { byteStrings, characters, floats, integers, strings } from "./scalars.js";

/** How often a value may hold its own type. It is raised only for a type that has no value so small. */
const RECURSION = { usual: 3, most: 16 };

/** The usual lengths of lists. Only an outermost list of compound values is ever `long`, lest sizes multiply. */
const LENGTHS = { short: 4, long: 12, ofNumbers: 70 };

/** Several lists may have to share a frame, so some of its values are made with only this much room for each. */
const SHARES = [0, 1, 4, 16];

/** Where a codec stands. */
interface Place {
  readonly path: Path;
  /** What its values must be writable with. Absent inside a JSON mapping, whose bytes are never used. */
  readonly options: Options | undefined;
  /** How many more times the value may recurse. */
  readonly fuel: number;
  /** The longest that a string or list should be, to fit the frame around it. */
  readonly room: number;
  readonly isInList: boolean;
}

/** A codec that has no values here. An option, list or enum around it does without them. */
class Barren {
  readonly reason: string;

  constructor(path: Path, why: string) {
    this.reason = `arbitraryOf has no values for ${placeOf(path)}: ${why}`;
  }
}

type Made = Arbitrary<unknown> | Barren;

function isFertile(made: Made): made is Arbitrary<unknown> {
  return !(made instanceof Barren);
}

function formatAt({ options }: Place): Format | undefined {
  return options && (options.format ?? winter);
}

function lengthMarkerOf(schema: Schema): Marker | undefined {
  return descriptionOf(schema).definition.length?.prefix.shape as Marker | undefined;
}

function step(place: Place, ...steps: Path): Place {
  return { ...place, path: [...place.path, ...steps] };
}

/** Makes the arbitrary of a codec from its shape. */
export class Values {
  readonly #fc: FastCheck;
  readonly #made = new Map<Schema, Map<string, Made>>();

  constructor(fc: FastCheck) {
    this.#fc = fc;
  }

  /** Without `options`, no format's rules are kept, and keys may repeat by content. */
  of(schema: Schema, options: Options | undefined): Arbitrary<unknown> {
    for (let fuel = RECURSION.usual; ; fuel++) {
      const made = this.#at(schema, { path: [], options, fuel, room: Infinity, isInList: false });
      if (isFertile(made)) return made;
      if (fuel === RECURSION.most) throw new TypeError(made.reason);
    }
  }

  /** The most elements or bytes that its length prefix allows. */
  protected boundOf(schema: Schema): number {
    const marker = lengthMarkerOf(schema);
    const counted = Number((marker?.counter && lengthCounterOf(marker.counter).max) ?? Infinity);
    return Math.min(marker?.max ?? Infinity, counted);
  }

  /** The codec whose values stand for those of a hand-written type. */
  protected standInFor(schema: Schema, _type: Deserializable<unknown>): Schema | undefined {
    return lookThrough(schema);
  }

  #at(schema: Schema, place: Place): Made {
    const { options, fuel, room, isInList } = place;
    const key = [options && (options.format?.name ?? "open"), fuel, room, isInList].join();
    const known = this.#made.get(schema) ?? new Map<string, Made>();
    this.#made.set(schema, known);
    const made = known.get(key) ?? this.#make(schema, place);
    known.set(key, made);
    return made;
  }

  #make(schema: Schema, place: Place): Made {
    const format = formatAt(place);
    if (format && schema.wire?.(format).isLacking)
      return new Barren(place.path, `${unsupported(format.name, "it")}, so pass another`);
    const counter = lengthMarkerOf(schema)?.counter;
    const made = this.#withinFuel(schema, place);
    return counter && isConverted(counter) ? this.#writable(made, schema, place) : made;
  }

  #withinFuel(schema: Schema, place: Place): Made {
    if (!recurses(schema)) return this.#byShape(schema, place);
    if (place.fuel === 0) return new Barren(place.path.slice(0, 1), "it holds itself without end");
    return this.#byShape(schema, { ...place, fuel: place.fuel - 1, isInList: true });
  }

  #byShape(schema: Schema, place: Place): Made {
    const fc = this.#fc;
    const shape = shapeOf(schema);
    const max = Math.min(this.boundOf(schema), place.room);
    switch (shape.kind) {
      case "integer": {
        const { size, signed } = shape.numeric;
        const bits = 8 * size - Number(signed);
        const values = integers(fc, bits, signed ? -(2n ** BigInt(bits)) : 0n);
        return size > 4 ? values : values.map(Number);
      }
      case "usize":
      case "isize":
        return integers(fc, 53, shape.kind === "isize" ? BigInt(Number.MIN_SAFE_INTEGER) : 0n).map(Number);
      case "float":
        return floats(fc, shape.numeric.size, !place.options || schema.tryToBytes(NaN, place.options).isOk());
      case "bool":
        return fc.boolean();
      case "char":
        return characters(fc);
      case "string":
        return strings(fc, max);
      case "unit":
        return fc.constant(null);
      case "bytes":
        return byteStrings(fc, shape.length ?? 0, shape.length ?? max);
      case "choice":
        return this.#oneOf(
          shape.variants.map(({ name }) => fc.constant(name)),
          place,
        );
      case "option": {
        const some = this.#at(shape.inner, place);
        return isFertile(some) ? fc.option(some, { freq: 3 }) : fc.constant(null);
      }
      case "vec":
      case "array":
        return this.#list(schema, shape, max, place);
      case "set":
      case "map":
        return this.#keyed(shape, max, place);
      case "tuple":
        return this.#all(shape.elements.map((element, index) => this.#at(element, step(place, index))));
      case "struct":
        return this.#all(
          shape.fields.map((field) => this.#at(field.schema, step(place, field.name))),
          (values) => Object.fromEntries(shape.fields.map(({ name }, index) => [name, values[index]])),
        );
      case "enum":
        return this.#oneOf(
          shape.variants.map(({ name, schema: payload }) =>
            this.#all([this.#at(payload, step(place, name))], ([value]) => ({ tag: name, value })),
          ),
          place,
        );
      case "wrapper":
        return this.#wrapped(schema, shape, place);
      case "custom":
        return this.#handWritten(schema, shape, place);
      case "marker":
        throw new TypeError(`the ${shape.name} of a codec has no values of its own`);
    }
  }

  #all(parts: Made[], join = (values: unknown[]): unknown => values): Made {
    return parts.find((part) => !isFertile(part)) ?? this.#fc.tuple(...parts.filter(isFertile)).map(join);
  }

  #oneOf(choices: Made[], { path }: Place): Made {
    const fertile = choices.filter(isFertile);
    if (fertile.length > 0) return this.#fc.oneof({ withCrossShrink: true }, ...fertile);
    return choices[0] ?? new Barren(path, "it has no variants");
  }

  #writable(made: Made, schema: Schema, { options, path }: Place): Made {
    return options && isFertile(made) ? writable(this.#fc, made, schema, options, path) : made;
  }

  #list(schema: Schema, shape: ShapeOf<"vec" | "array">, max: number, place: Place): Made {
    const fc = this.#fc;
    const collect = (elements: unknown[]): unknown => shape.collect?.(elements) ?? elements;
    const elements = this.#at(shape.element, { ...step(place, 0), isInList: true });
    if (!isFertile(elements))
      return shape.kind === "array" && shape.length > 0 ? elements : this.#all([], collect);
    const between = (minLength: number, maxLength: number): Arbitrary<unknown> =>
      fc.array(elements, { minLength, maxLength, size: "max" }).map(collect);
    if (shape.kind === "array") return between(shape.length, shape.length);

    const long = "numeric" in shape.element.shape ? LENGTHS.ofNumbers : place.isInList ? 0 : LENGTHS.long;
    const lists = [between(0, Math.min(max, LENGTHS.short - Number(place.isInList)))];
    if (long > 0) lists.push(between(0, Math.min(max, long)));
    if (max <= long) lists.push(between(max, max));
    const made = this.#oneOf(lists, place);
    // A list without a length finds its end in another way, for which it may refuse an element.
    return descriptionOf(schema).definition.length ? made : this.#writable(made, schema, place);
  }

  #keyed(shape: ShapeOf<"set" | "map">, max: number, place: Place): Made {
    const inside = { ...place, isInList: true };
    const key = shape.kind === "set" ? shape.element : shape.key;
    const parts =
      shape.kind === "set"
        ? [this.#at(key, step(inside, 0))]
        : [this.#at(key, step(inside, 0, "key")), this.#at(shape.value, step(inside, 0, "value"))];
    const collect = (list: unknown[]): unknown =>
      shape.kind === "set" ? new Set(list.flat()) : new Map(list as [unknown, unknown][]);
    const entries = this.#all(parts);
    if (!isFertile(entries)) return this.#all([], collect);
    const { options } = place;
    const selector = (entry: unknown): unknown =>
      options
        ? key
            .tryToBytes((entry as unknown[])[0], options)
            .map(toHex)
            .unwrapOr(entry)
        : entry;
    return this.#fc.uniqueArray(entries, { maxLength: Math.min(max, LENGTHS.short), selector }).map(collect);
  }

  #wrapped(schema: Schema, shape: Wrapper, outer: Place): Made {
    const described = descriptionOf(schema);
    const { format: own } = described.definition;
    const place = own && outer.options ? { ...outer, options: { format: own } } : outer;
    const format = formatAt(place);
    const inner = innerOf(schema, shape, format);
    if (isLazy(described)) return this.#at(inner, place);
    if (shape.accept) {
      // A check may ask for any length.
      const wires = this.#at(inner, { ...place, room: Infinity });
      const values = isFertile(wires) ? accepted(this.#fc, wires, shape.accept, place.path) : wires;
      return this.#writable(values, schema, outer);
    }
    const wire = shape.ends && format ? schema.wire?.(format) : undefined;
    const size = wire?.fixed ? wire.minSize : shape.ends ? this.boundOf(schema) : Infinity;
    const rooms = size < place.room ? [...SHARES.filter((share) => share < size), size] : [place.room];
    const choices = rooms.map((room) => this.#at(inner, { ...place, room }));
    return this.#writable(choices.length > 1 ? this.#oneOf(choices, place) : choices[0], schema, outer);
  }

  #handWritten(schema: Schema, { name, type }: ShapeOf<"custom">, place: Place): Made {
    const standIn = this.standInFor(schema, type);
    if (standIn) return this.#writable(this.#at(standIn, { ...place, options: undefined }), schema, place);
    const what = printable(name ?? nameOf(type));
    throw new TypeError(
      `arbitraryOf cannot see into ${placeOf(place.path)}, which is hand-written${what && ` (${what})`}: give it a json mapping, or write an arbitrary for it by hand`,
    );
  }
}
