import { OWN_WAY, type Shown } from "./debug-text.js";

/**
 * Where an impl written by hand puts something else on the wire than `Debug` prints. Nothing else excuses a
 * difference, since a logarithm or a proxy cannot be told from a mistake by looking at values. A key is a name as
 * `Debug` prints it, or `Name.field`. Prefer a conversion, which keeps the part compared, to `unrelated`.
 */
export type WireShapes = Readonly<Record<string, (shown: Shown) => Shown>>;

/** For a part whose wire form cannot be worked out from its text. It counts as not compared. */
export const unrelated = (): Shown => OWN_WAY;

/** For an integer that is written as some function of it. */
export function converted(convert: (number: number) => number): WireShapes[string] {
  return (shown) => ("text" in shown ? { kind: "atom", text: String(convert(Number(shown.text))) } : shown);
}

/** For a variant that is written as one of another name. */
export function renamed(name: string): WireShapes[string] {
  return (shown) => ("text" in shown ? { ...shown, text: name } : { ...shown, name });
}

/** For a list of lists that is written as one. */
export function flattened(shown: Shown): Shown {
  if (!("items" in shown)) return shown;
  return { ...shown, items: shown.items.flatMap((item) => ("items" in item ? item.items : [item])) };
}

/** What `Debug` would print for the value on the wire. */
export function asOnTheWire(shown: Shown, shapes: WireShapes): Shown {
  const reshape = (key: string, part: Shown): Shown =>
    Object.hasOwn(shapes, key) ? shapes[key](part) : part;
  const inside = (part: Shown): Shown => asOnTheWire(part, shapes);
  if ("text" in shown) return shown.kind === "atom" ? reshape(shown.text, shown) : shown;
  if ("items" in shown) return reshape(shown.name, { ...shown, items: shown.items.map(inside) });
  const entries = shown.entries.map(([key, value]): [Shown, Shown?] =>
    shown.name !== "" && "text" in key && value
      ? [key, reshape(`${shown.name}.${key.text}`, inside(value))]
      : [inside(key), value && inside(value)],
  );
  return reshape(shown.name, { ...shown, entries });
}
