// What a value means, told from the value alone and with nothing of the comparison's own.

/**
 * The facts of a value in their order: its numbers, texts and flags, where its lists start and end, and its
 * variants. Each has the names of the fields and variants that it lies in. `isSpare` marks what needs no bytes.
 */
function factsOf(schema, value, names = [], isSpare = false) {
  const { shape } = schema;
  const spare =
    isSpare ||
    schema.tail?.name === "rest" ||
    schema.tail?.name === "untilEnd" ||
    shape.name === "trailing" ||
    (shape.kind === "custom" && schema.fromBytes(new Uint8Array(0)).isOk());
  const fact = (text, variant) => ({ text, variant, names, isSpare: spare });
  const inside = (part, inner, name) => factsOf(part, inner, name ? [...names, name] : names, spare);
  const list = (facts, isFixed) => (isFixed ? facts : [fact("["), ...facts, fact("]")]);
  switch (shape.kind) {
    case "wrapper":
      return inside(shape.inner(), shape.into ? shape.into(value) : value);
    case "custom":
      return [fact(JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}` : part)))];
    case "unit":
      return [];
    case "option":
      return value === null ? [fact("none")] : inside(shape.inner, value);
    case "struct":
      return shape.fields.flatMap(({ name, schema: field }) => inside(field, value[name], name));
    case "tuple":
      return shape.elements.flatMap((element, index) => inside(element, value[index]));
    case "enum": {
      const { schema: payload } = shape.variants.find(({ name }) => name === value.tag);
      // The only variant says no more than magic bytes do.
      const tag = { ...fact("variant", value.tag), isOnly: shape.variants.length === 1 };
      return [tag, ...inside(payload, value.value, value.tag)];
    }
    case "bytes":
      return list(
        Array.from(value, (byte) => fact(`integer ${byte}`)),
        shape.length !== undefined,
      );
    case "array":
    case "vec":
    case "set":
      return list(
        [...value].flatMap((element) => inside(shape.element, element)),
        shape.kind === "array",
      );
    case "map":
      return list(
        [...value].flatMap(([key, entry]) => [...inside(shape.key, key), ...inside(shape.value, entry)]),
      );
    default: {
      const kind = { usize: "integer", isize: "integer", char: "string" }[shape.kind] ?? shape.kind;
      return [fact(`${kind} ${Object.is(value, -0) ? "-0" : value}`)];
    }
  }
}

/** Whether `read` is `written`, but for spare facts of its own. */
function hasAll(written, read, isSame) {
  let reached = new Set([0]);
  for (const fact of read) {
    const next = new Set(fact.isSpare ? reached : []);
    for (const count of reached)
      if (count < written.length && isSame(written[count], fact)) next.add(count + 1);
    reached = next;
  }
  return reached.has(written.length);
}

/**
 * Each side is `{ source, schema, value }`. The facts must be the same, and so must those under each name that
 * both types have. A name that only one has may stand for any that only the other has.
 */
export function meansTheSame(writer, reader) {
  const [own, others] = [writer, reader].map(({ source }) => new Set(source.match(/\bn\d+\b/g)));
  const shared = [...own].filter((name) => others.has(name));
  const known = ({ variant }) => (shared.includes(variant) ? variant : undefined);
  const written = factsOf(writer.schema, writer.value).filter((fact) => !fact.isOnly || known(fact));
  const read = factsOf(reader.schema, reader.value).map((fact) =>
    fact.variant && !known(fact) ? { ...fact, isSpare: true } : fact,
  );
  const isSame = (one, other) => one.text === other.text && known(one) === known(other);
  const under = (name, facts) => facts.filter(({ names }) => names.includes(name));
  return (
    hasAll(written, read, isSame) &&
    shared.every((name) => hasAll(under(name, written), under(name, read), isSame))
  );
}
