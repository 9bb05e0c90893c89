import { u8 } from "../../codecs/integers.js";
import { padded } from "../../codecs/padded.js";
import { unit } from "../../codecs/unit.js";
import { nameOf } from "../../errors/text.js";
import type { Format } from "../../formats/format.js";
import { tagValueOf } from "../../parts/layout/marker.js";
import { partsOf } from "../../parts/layout/walk.js";
import { record } from "../../parts/nesting/record.js";
import { asForeign } from "../../schema/description.js";
import { hasFixedSize } from "../../schema/fixed-size.js";
import type { Schema } from "../../schema/schema.js";
import { isLazy, isMarker, type Marker, type ShapeOf, type Wrapper } from "../../schema/shape.js";
import { type Form, type Layout, type Length, type Tagged, written } from "./form.js";

/** A `lazy` that was made by the function of another is followed this deep. Such ones may have no end. */
const MAX_SPAWNED = 4;

const forms = new WeakMap<Schema, Map<string, Form>>();

/** One codec has one form in a format, by which a type that holds itself is known again. */
export function formOf(schema: Schema, format: Format, spawned = 0): Form {
  const known = forms.get(schema) ?? new Map<string, Form>();
  forms.set(schema, known);
  const form = known.get(format.name) ?? aliased(new Former(schema, format, spawned).form(), schema);
  known.set(format.name, form);
  return form;
}

function aliased(form: Form, schema: Schema): Form {
  const alias = (schema as { "~name"?: string })["~name"];
  return alias === undefined ? form : { ...form, alias };
}

class Former {
  /** Its lengths, tags and constants, and the codecs of its values, in the order in which it links to them. */
  readonly #linked: readonly Schema[];

  constructor(
    readonly schema: Schema,
    readonly format: Format,
    readonly spawned: number,
  ) {
    this.#linked = partsOf(schema, format).map(([part]) => part);
  }

  form(): Form {
    const { schema, format } = this;
    const { shape, definition } = schema;
    const { isLacking, sameAs } = schema.wire(format);
    if (isLacking || this.#linked.some((part) => isMarker(part) && part.wire(format).isLacking))
      return this.#lacking();
    if (sameAs) return this.#titled(formOf(...sameAs, this.spawned));
    switch (shape.kind) {
      case "integer":
      case "float": {
        const { name, size, bigEndian } = shape.numeric;
        const order = bigEndian ? "big-endian " : "";
        return this.#made({ kind: "scalar", family: shape.kind, name: order + name, bits: 8 * size });
      }
      case "usize":
      case "isize":
        return this.#made({ kind: "scalar", family: "integer", name: shape.kind, bits: 53 });
      case "bool":
      case "char":
        return this.#made({ kind: "scalar", family: shape.kind, name: shape.kind });
      case "string":
        return this.#made({ kind: "text", length: this.#length() as Length });
      case "unit":
        return this.#made({ kind: "record", keys: [] });
      case "tuple":
        return this.#made({ kind: "record", keys: [...shape.elements.keys()] }, shape.elements);
      case "struct": {
        const keys = shape.fields.map(({ name }) => name);
        return this.#made({ kind: "record", name: definition.label, keys }, schema.children);
      }
      case "array":
        return this.#made({ kind: "array", count: shape.length }, [shape.element]);
      case "bytes":
        return shape.length === undefined
          ? this.#list(u8 as Schema)
          : this.#made({ kind: "array", count: shape.length }, [u8 as Schema]);
      case "vec":
        return this.#list(shape.element);
      case "set":
        return this.#list(shape.element, "set");
      case "map": {
        const fields = (["key", "value"] as const).map((name) => ({ name, schema: shape[name] }));
        return this.#list(record("entry", fields, false), "map");
      }
      case "option":
        return this.#option(shape.inner);
      case "enum":
      case "choice":
        return this.#enum(shape);
      case "wrapper":
        return this.#wrapper(shape);
      case "custom": {
        const why = asForeign(shape.type)
          ? "it is from another release of bytetrail"
          : "it is written by hand";
        const name = shape.name ?? (nameOf(shape.type) || "a readFrom");
        return this.#made({ kind: "unseen", name, why });
      }
      case "marker":
        throw new TypeError(`the ${shape.name} of a codec is no type of its own`);
    }
  }

  #made(layout: Layout, parts: readonly Schema[] = []): Form {
    const { schema, format, spawned } = this;
    let made: Form[] | undefined;
    return {
      ...layout,
      schema,
      format,
      parts: () => (made ??= parts.map((part) => formOf(part, format, spawned))),
    };
  }

  #marker(name: string): Schema | undefined {
    return this.#linked.find(({ shape }) => shape.kind === "marker" && shape.name === name);
  }

  #lacking(): Form {
    const { shape, definition } = this.schema;
    const name = "numeric" in shape ? shape.numeric.name : "name" in shape ? shape.name : definition.label;
    const why = `${this.format.name} has no bytes for it`;
    return this.#made({ kind: "lacking", name: name ?? shape.kind, why });
  }

  /** `perFormat` has the Rust name of a type such as Pubkey, which says more than that of its conversion. */
  #titled(inner: Form): Form {
    const { shape, definition } = this.schema;
    const isNamed = shape.kind === "wrapper" && !shape.json && !definition.format;
    return isNamed && inner.kind === "conversion" ? { ...inner, name: shape.name } : inner;
  }

  #length(): Length | undefined {
    const { format } = this;
    const schema = this.#marker("length");
    if (!schema) return undefined;
    const { counter, max = Infinity } = schema.shape as Marker;
    const form = counter && formOf(counter, format);
    // `prefixed` puts a check of its own around a callback.
    return { schema, format, counter: form?.kind === "check" ? form.parts()[0] : form, max };
  }

  #list(element: Schema, unique?: "set" | "map"): Form {
    const sentinel = this.#marker("sentinel")?.toBytes(null);
    return this.#made({ kind: "list", unique, length: this.#length(), sentinel }, [element]);
  }

  /** The tag of a variant, unless the format has no room for it. */
  #tag(index: number): Uint8Array | undefined {
    const schema = this.#marker("tag") as Schema;
    return written({ schema, format: this.format }, tagValueOf(schema, index));
  }

  #option(inner: Schema): Form {
    const isFixed = this.#marker("tag") !== undefined;
    const variants = ["None", "Some"].map((name, index) => ({
      name,
      tag: isFixed ? (this.#tag(index) as Uint8Array) : Uint8Array.of(index),
    }));
    const none = isFixed ? padded(unit, inner.minSerializedSize(this.format)) : unit;
    return this.#made({ kind: "variants", style: "option", variants }, [none as Schema, inner]);
  }

  #enum({ name, variants: declared }: ShapeOf<"enum" | "choice">): Form {
    const variants = declared.flatMap((variant, index) => {
      const tag = this.#tag(index);
      return tag ? { name: variant.name, tag, payload: "schema" in variant ? variant.schema : unit } : [];
    });
    const payloads = variants.map(({ payload }) => payload as Schema);
    return this.#made({ kind: "variants", style: "enum", name, variants }, payloads);
  }

  #wrapper(shape: Wrapper): Form {
    const { schema, format } = this;
    if (isLazy(schema)) return this.#lazy(shape);
    const inner = shape.inner();
    if (shape.accept)
      return this.#made({ kind: shape.into ? "conversion" : "check", rule: shape.rule }, [inner]);
    // `versioned` goes by the name that the user gives it.
    if (this.#marker("version")) return this.#versions(shape.name);
    switch (shape.name) {
      case "magic": {
        const tag = (this.#marker("magic") as Schema).toBytes(null);
        return this.#made({ kind: "variants", style: "magic", variants: [{ name: undefined, tag }] }, [
          inner,
        ]);
      }
      case "sized":
        return this.#made({ kind: "sized", length: this.#length() as Length }, [inner]);
      case "padded": {
        if (!shape.ends) return this.#made({ kind: "slack" }, [inner]);
        const size = schema.minSerializedSize(format);
        const isFull = hasFixedSize(inner, format) && inner.minSerializedSize(format) === size;
        return isFull ? formOf(inner, format, this.spawned) : this.#made({ kind: "padded", size }, [inner]);
      }
      case "checksummed":
        return this.#made({ kind: "checksummed" }, this.#linked);
      case "cobs":
      case "trailing":
        return this.#made({ kind: shape.name }, [inner]);
      default:
        return this.#made({ kind: "unseen", name: shape.name, why: "its layout is not known" });
    }
  }

  #lazy({ inner, isSpawned }: Wrapper): Form {
    const spawned = this.spawned + Number(isSpawned);
    return spawned <= MAX_SPAWNED
      ? formOf(inner(), this.format, spawned)
      : this.#made({ kind: "unseen", name: "lazy", why: "it keeps making new codecs" });
  }

  /** The newest comes first, as it is the one that is written. */
  #versions(name: string): Form {
    const [prefix, ...types] = this.#linked;
    const versions = [...((prefix.shape as Marker).values as number[])].reverse();
    const variants: Tagged[] = versions.map((version, index) => ({
      name: `version ${version}`,
      tag: Uint8Array.of(version),
      isPast: index > 0,
    }));
    return this.#made({ kind: "variants", style: "versions", name, variants }, types.reverse());
  }
}
