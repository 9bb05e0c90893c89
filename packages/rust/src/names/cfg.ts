import type { Crate } from "../cargo/crate.js";
import { Fault } from "../fault.js";
import type { Attribute } from "../syntax/ast.js";
import { attributeText, literalOf, settingsOf } from "../syntax/attributes.js";
import { textIn } from "../syntax/literals.js";
import { quote, words } from "../text.js";

/** Conditions that hold only under a test or a tool, never in the program whose bytes are exchanged. */
const NEVER = new Set(
  words(`false test doctest doc docsrs docs_rs doc_cfg rustdoc miri clippy rustfmt fuzzing kani loom bench
    coverage coverage_nightly tarpaulin tarpaulin_include rust_analyzer`),
);

/** An attribute under a `cfg_attr` whose condition fails, and that condition. */
export interface Inactive {
  readonly attribute: Attribute;
  readonly condition: Attribute;
}

/** What the attributes of an item, a field or a variant come to, once conditions are applied. */
export interface Configured {
  readonly attributes: readonly Attribute[];
  readonly inactive: readonly Inactive[];
  /** The condition that fails, if it is left out. */
  readonly off?: Attribute;
  /** A condition that it depends on, of which it is not known whether it holds. */
  readonly doubt?: string;
}

export function configure(written: readonly Attribute[], crate: Crate): Configured {
  const attributes: Attribute[] = [];
  const inactive: Inactive[] = [];
  let off: Attribute | undefined;
  let doubt: string | undefined;

  function apply(attribute: Attribute): void {
    if (attribute.name !== "cfg" && attribute.name !== "cfg_attr") {
      attributes.push(attribute);
      return;
    }
    const [condition, ...inner] = settingsOf(attribute);
    if (!condition) throw new Fault(attribute.span, `${quote(attribute.name)} needs a condition`);
    const verdict = holds(condition, crate);
    const unknown = verdict === undefined ? attributeText(condition) : attribute.doubt;
    if (attribute.name === "cfg") {
      if (verdict === false && unknown === undefined) off ??= condition;
      else if (verdict !== true) doubt ??= unknown;
    } else if (verdict === false) inactive.push(...inner.map((attribute) => ({ attribute, condition })));
    else for (const each of inner) apply({ ...each, doubt: unknown });
  }

  for (const attribute of written) if (!off) apply(attribute);
  return { attributes, inactive, off, doubt };
}

/** `undefined` if it depends on the target, the profile or a build script. */
function holds(condition: Attribute, crate: Crate): boolean | undefined {
  const { name, form } = condition;
  if (form === "word") return name === "true" || unlessSet(name, NEVER.has(name) ? false : undefined, crate);
  if (form === "value") {
    if (name !== "feature") return undefined;
    const feature = textIn(literalOf(condition));
    const isOn = crate.targetFeatures.has(feature) ? undefined : crate.features.has(feature);
    return isOn || unlessSet(`feature="${feature}"`, isOn, crate);
  }
  if (!["all", "any", "not"].includes(name)) return undefined;
  const parts = settingsOf(condition).map((part) => holds(part, crate));
  if (name === "not") return parts[0] === undefined ? undefined : !parts[0];
  const decisive = name === "any";
  return parts.includes(decisive) ? decisive : parts.includes(undefined) ? undefined : !decisive;
}

function unlessSet(cfg: string, otherwise: boolean | undefined, crate: Crate): boolean | undefined {
  const when = crate.sets?.(cfg);
  return when === undefined ? otherwise : when === "always" || undefined;
}

/** The features, now off, that a failing condition asks for. */
export function missingFeatures(condition: Attribute, crate: Crate): string[] {
  if (holds(condition, crate) !== false) return [];
  if (condition.name === "feature" && condition.form === "value") return [textIn(literalOf(condition))];
  if (condition.name !== "all" && condition.name !== "any") return [];
  const each = settingsOf(condition).map((part) => missingFeatures(part, crate));
  return condition.name === "all" ? each.flat() : (each.find((features) => features.length > 0) ?? []);
}

/** A fault of source that is sound, but differs between targets or builds. */
export class UnknownCondition extends Fault {
  readonly isConditional = true;
}

/** `subject` is what the condition decides, such as "the field `a`". */
export function unknownCondition(span: Fault["span"], subject: string, doubt: string): Fault {
  return new UnknownCondition(
    span,
    `${subject} depends on ${quote(`cfg(${doubt})`)}, which the source does not settle`,
  );
}
