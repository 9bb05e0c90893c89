import { toJson } from "../json/to-json.js";
import { type Form, read } from "./form.js";

/** How two forms differ on the same bytes. */
export type Contrast = "refused" | "other value" | "other shape" | "none";

/** The JSON of what `form` reads, unless it refuses the bytes. A value that cannot be written has none of its own. */
function jsonRead(form: Form, bytes: Uint8Array): string | undefined {
  const result = read(form, bytes);
  try {
    return result.isOk() ? toJson(form.schema, result.value, form.format) : undefined;
  } catch {
    return "null";
  }
}

/** `writer` must read the bytes. */
export function contrastOf(writer: Form, reader: Form, bytes: Uint8Array): Contrast {
  const [meant, got] = [writer, reader].map((form) => jsonRead(form, bytes));
  if (got === undefined) return "refused";
  const [one, other] = [meant as string, got].map(leavesOf);
  if ([...one].some(([path, leaf]) => other.has(path) && other.get(path) !== leaf)) return "other value";
  return one.size === other.size && [...one.keys()].every((path) => other.has(path)) ? "none" : "other shape";
}

/** The values in a JSON text by their paths. A wide integer is a string there, so all are taken as text. */
function leavesOf(json: string): Map<string, string> {
  const leaves = new Map<string, string>();
  function add(value: unknown, path: string): void {
    if (typeof value !== "object" || value === null) leaves.set(path, String(value));
    else for (const [key, inner] of Object.entries(value)) add(inner, `${path}/${key}`);
  }
  add(JSON.parse(json), "");
  return leaves;
}
