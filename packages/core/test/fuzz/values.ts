// Random values of a codec, and random damage to bytes and to values.
import fc from "fast-check";
import { lookThrough } from "../../src/inspect/json/mapping.js";

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.string({
    unit: fc.constantFrom("a", "a", "a", "é", "語", "😀", "\ufeff", "\ufffd"),
    maxLength: 140,
    size: "max",
  }),
  fc.string({ maxLength: 40, size: "max" }),
);

function integers(bits, signed) {
  const magnitudes = fc.tuple(
    fc.bigInt(0n, 2n ** 128n),
    fc.integer({ min: 0, max: bits }),
    fc.constantFrom(0n, 1n, 2n),
  );
  const raw = magnitudes.map(([random, width, style]) =>
    style === 2n ? BigInt.asUintN(width, random) : 2n ** BigInt(width) - style,
  );
  return fc.tuple(raw, fc.boolean()).map(([value, flip]) => {
    const fitted = signed ? BigInt.asIntN(bits, flip ? ~value : value) : BigInt.asUintN(bits, value);
    return bits > 53 ? fitted : Number(fitted);
  });
}

/** Mostly writable: keys may repeat by content, and a format may lack a type. */
export function valuesOf(schema, depth = 0) {
  const { shape } = schema;
  const of = (child) => valuesOf(child, depth);
  switch (shape.kind) {
    case "integer":
      return integers(8 * shape.numeric.size, shape.numeric.signed);
    case "usize":
      return integers(53, false);
    case "isize":
      return integers(53, true);
    case "choice":
      return fc.constantFrom(...shape.variants.map(({ name }) => name));
    case "float":
      return shape.numeric.size === 4 ? fc.float() : fc.double();
    case "bool":
      return fc.boolean();
    case "char":
      return fc.string({ unit: "binary", minLength: 1, maxLength: 1 });
    case "string":
      return text;
    case "unit":
      return fc.constant(null);
    case "bytes":
      return fc.uint8Array({ minLength: shape.length ?? 0, maxLength: shape.length ?? 130 });
    case "option":
      return depth > 2 ? fc.constant(null) : fc.option(of(shape.inner), { freq: 3 });
    case "vec":
    case "array": {
      if (depth > 2 && shape.kind === "vec" && !shape.collect) return fc.constant([]);
      const maxLength = shape.length ?? ("numeric" in shape.element.shape ? 70 : 3);
      const lists = fc.array(of(shape.element), { minLength: shape.length ?? 0, maxLength, size: "max" });
      return lists.map((list) => shape.collect?.(list) ?? list);
    }
    case "tuple":
      return fc.tuple(...shape.elements.map(of));
    case "set":
      return fc.array(of(shape.element), { maxLength: 4 }).map((keys) => new Set(keys));
    case "map":
      return fc
        .array(fc.tuple(of(shape.key), of(shape.value)), { maxLength: 4 })
        .map((entries) => new Map(entries));
    case "struct":
      return fc
        .tuple(...shape.fields.map((field) => of(field.schema)))
        .map((values) => Object.fromEntries(shape.fields.map(({ name }, index) => [name, values[index]])));
    case "enum":
      return fc.oneof(
        ...shape.variants.map(({ name, schema }) => of(schema).map((value) => ({ tag: name, value }))),
      );
    default: {
      const values = valuesOf(lookThrough(schema) ?? shape.type.inner, depth + Number(shape.name === "lazy"));
      if (!shape.accept) return values;
      return values
        .map((value) => shape.accept(value))
        .filter((result) => result.isOk())
        .map((result) => result.value);
    }
  }
}

const TELLING_BYTES = [0, 1, 2, 3, 4, 0x10, 0x7f, 0x80, 0x81, 0xc0, 0xed, 0xf4, 0xfb, 0xfc, 0xfd, 0xfe, 0xff];

export const damages = fc.array(
  fc.tuple(
    fc.constantFrom("set", "set", "insert", "remove", "cut", "repeat"),
    fc.nat(),
    fc.oneof(fc.constantFrom(...TELLING_BYTES), fc.nat(255)),
  ),
  { minLength: 1, maxLength: 2 },
);

export function damaged(original, edits) {
  const bytes = [...original];
  for (const [edit, place, byte] of edits) {
    const at = place % (bytes.length + 1);
    if (edit === "set") bytes[at] = byte;
    else if (edit === "insert") bytes.splice(at, 0, byte);
    else if (edit === "remove") bytes.splice(at, 1);
    else if (edit === "cut") bytes.length = at;
    else bytes.splice(at, 0, ...bytes.slice(at, at + (byte % 9)));
  }
  return Uint8Array.from(bytes);
}

export const WRONG_VALUES = [
  undefined,
  null,
  -1,
  1.5,
  2 ** 32,
  NaN,
  1e39,
  5n,
  2n ** 128n,
  "5",
  "\ud83d",
  `${"é".repeat(40)}\udc00`,
  true,
  [],
  {},
];

/** A copy of `value` with one part, chosen by `place`, replaced by `wrong`. */
export function spoiled(value, place, wrong) {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value) || place % 7 === 0)
    return wrong;
  if (value instanceof Set) return new Set([...value, wrong]);
  if (value instanceof Map)
    return new Map([...value].map(([key, entry]) => [key, spoiled(entry, place >> 3, wrong)]));
  const copy = Array.isArray(value) ? [...value] : { ...value };
  const keys = Object.keys(copy);
  const key = keys[place % keys.length] ?? 0;
  copy[key] = spoiled(copy[key], place >> 3, wrong);
  return copy;
}
