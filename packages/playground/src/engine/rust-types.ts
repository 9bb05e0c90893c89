import { type Codec, cobs, formats, padded, type Result } from "bytetrail";
import { codecFor, type Generated, generate, type Refusal } from "bytetrail/rust";
import type { FormatName, Framing } from "../state/setup.js";
import { declaredTypes, outermost } from "./declared-types.js";
import type { Problem } from "./problem.js";

/** What the generator makes of a source text in one format. */
export interface RustTypes {
  readonly names: readonly string[];
  /** The type in use: the one asked for, or if the source has none such, the outermost. */
  readonly chosen: string | undefined;
  /** Why `chosen` has no codec. */
  readonly refusal: RefusalText | undefined;
  /** One for each cause of a refusal, of other types too. */
  readonly problems: readonly Problem[];
  readonly notes: readonly string[];
  /** The TypeScript module. */
  readonly code: string;
}

export interface RefusalText {
  /** `cannot generate Order → email` */
  readonly subject: string;
  readonly reason: string;
  readonly remedy: string | undefined;
}

export function readRust(
  source: string,
  type: string,
  formatName: FormatName,
): { types: RustTypes; codec: Codec<unknown> | undefined } {
  const format = formats[formatName];
  const derived = generate(source, { format });
  const { names, likeliest } = choicesIn(source, derived);
  const chosen = names.includes(type) ? type : likeliest;
  const built = chosen === undefined ? undefined : codecIn(source, chosen, formatName);

  // A type without the format's derive is in the module only if it is asked for.
  const wanted = derived.types.filter((each) => each.wanted).map(({ path }) => path);
  const isLeftOut = built?.isOk() && !derived.types.some(({ path }) => localName(path) === chosen);
  const { code, notes } = isLeftOut
    ? generate(source, { format, types: [...wanted, `crate::${chosen}`] })
    : derived;

  const own = built?.isErr() ? built.error : undefined;
  const problems = problemsOf(own ? [own, ...derived.refusals] : derived.refusals, source);
  const types = { names, chosen, refusal: own && textOf(own), problems, notes, code };
  return { types, codec: built?.unwrapOr(undefined) };
}

export function codecIn(source: string, type: string, format: FormatName): Result<Codec<unknown>, Refusal> {
  return codecFor(source, `crate::${type}`, { format: formats[format] });
}

export function framed(codec: Codec<unknown>, framing: Framing): Codec<unknown> {
  return framing === "cobs" ? cobs(codec) : framing === "slack" ? padded(codec) : codec;
}

function localName(path: string): string {
  return path.replace(/^crate::/, "");
}

/** Any type can be chosen, but one with the format's derive is likelier to be meant. */
function choicesIn(source: string, derived: Generated): { names: string[]; likeliest: string | undefined } {
  const declared = declaredTypes(source);
  const generated = derived.types
    .filter(({ wanted, parameters }) => wanted && parameters.length === 0)
    .map(({ path }) => localName(path));
  const names = [...new Set([...declared.map(({ path }) => path), ...generated])];
  const withDerive = new Set([...generated, ...derived.refusals.map(({ chain }) => chain[0])]);
  const likely = declared.filter(({ path, name }) => withDerive.has(path) || withDerive.has(name));
  return { names, likeliest: outermost(likely) ?? outermost(declared) ?? names[0] };
}

function textOf({ chain, reason, remedy }: Refusal): RefusalText {
  const subject =
    chain.length > 0 ? `cannot generate ${localName(chain.join(" → "))}` : "cannot read the source";
  return { subject, reason, remedy };
}

/** One bad field keeps out every type around it, and is underlined once. */
function problemsOf(refusals: readonly Refusal[], source: string): Problem[] {
  const lines = source.split("\n");
  const byCause = new Map<string, Problem>();
  for (const refusal of refusals) {
    const { place, reason } = refusal;
    const cause = `${place?.line}:${place?.column}:${reason}`;
    if (byCause.has(cause)) continue;
    // The generator counts columns in code points.
    const before = place ? [...(lines[place.line - 1] ?? "")].slice(0, place.column - 1).join("") : "";
    byCause.set(cause, {
      message: `${textOf(refusal).subject}: ${reason}`,
      place: place && { line: place.line, column: before.length + 1 },
    });
  }
  return [...byCause.values()];
}
