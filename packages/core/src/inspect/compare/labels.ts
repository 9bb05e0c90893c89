import { countOf } from "../../errors/text.js";
import { quoteBytes } from "../../parts/strings/constant-bytes.js";
import { type Form, type FormOf, type Length, ruleOf } from "./form.js";

/** What a message calls a form: much as Rust would spell it, down to `depth` levels. */
export function labelOf(form: Form, depth = 3): string {
  const part = (index = 0): string => (depth > 0 ? labelOf(form.parts()[index], depth - 1) : "…");
  switch (form.kind) {
    case "scalar":
    case "unseen":
    case "lacking":
      return form.name;
    case "text":
      return `String${lengthLabel(form.length)}`;
    case "record": {
      const members = form.keys.map((key, index) => (typeof key === "string" ? key : part(index)));
      return (
        form.name ??
        (typeof form.keys[0] === "string" ? `{ ${members.join(", ")} }` : `(${members.join(", ")})`)
      );
    }
    case "array":
      return `[${part()}; ${form.count}]`;
    case "list":
      return listLabel(form, depth);
    case "variants":
      if (form.style === "magic") return `${part()} after ${quoteBytes(form.variants[0].tag)}`;
      if (form.style === "versions") return `versioned ${form.name}`;
      return form.name ?? `${form.parts()[0].kind === "padded" ? "fixed " : ""}Option<${part(1)}>`;
    case "sized":
      return `sized ${part()}${lengthLabel(form.length)}`;
    case "padded":
      return `${part()} in ${countOf(form.size, "byte")}`;
    case "slack":
      return `padded ${part()}`;
    case "cobs":
    case "checksummed":
    case "trailing":
      return `${form.kind} ${part()}`;
    case "check":
      return form.rule === "NonZero" ? `NonZero<${part()}>` : labelOf(form.parts()[0], depth);
    case "conversion":
      return form.name ?? form.rule ?? part();
  }
}

function listLabel(list: FormOf<"list">, depth: number): string {
  const [element] = list.parts();
  const types = list.unique === "map" ? element.parts() : [element];
  const name = { map: "Map", set: "Set", vec: "Vec" }[list.unique ?? "vec"];
  const label = `${name}<${depth > 0 ? types.map((type) => labelOf(type, depth - 1)).join(", ") : "…"}>`;
  if (list.length) return label + lengthLabel(list.length);
  return `${label} until ${list.sentinel ? quoteBytes(list.sentinel) : "the end"}`;
}

function lengthLabel({ counter, max }: Length): string {
  const bound = max < Infinity ? ` of at most ${max}` : "";
  return counter ? `${bound} with a length in ${labelOf(counter)}` : bound;
}

/** The name of a struct, an enum or a versioned type. */
export function typeNameOf(form: Form): string | undefined {
  return form.kind === "record" || form.kind === "variants" ? form.name : undefined;
}

/** What a path starts with: the name of the type, whatever frames it. */
export function titleOf(form: Form): string {
  const isCollection = ["record", "array", "list", "variants"].includes(form.kind);
  const isFrame = !isCollection || (form.kind === "variants" && form.style === "magic");
  const [inner] = isFrame && !ruleOf(form) ? form.parts() : [];
  return typeNameOf(form) ?? (inner ? titleOf(inner) : labelOf(form));
}

/** What their modules call the two, if both have a name there and it is not the same. */
export function otherAliases({ alias: one }: Form, { alias: other }: Form): [string, string] | undefined {
  return one && other && one !== other ? [one, other] : undefined;
}
