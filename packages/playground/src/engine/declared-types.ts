import { rustLanguage } from "@codemirror/lang-rust";

type SyntaxNode = ReturnType<typeof rustLanguage.parser.parse>["topNode"];

const TYPE_ITEMS = ["StructItem", "EnumItem", "TypeItem"];

export interface DeclaredType {
  /** `Order`, `state::Order` */
  readonly path: string;
  readonly name: string;
  /** The names of the other types in its definition. */
  readonly mentions: ReadonlySet<string>;
}

/** The types in a source text, whatever they derive, but for those that need arguments or are for tests. */
export function declaredTypes(source: string): DeclaredType[] {
  const textOf = ({ from, to }: { from: number; to: number }): string => source.slice(from, to);
  const declared: DeclaredType[] = [];

  function declare(item: SyntaxNode, prefix: string): void {
    const identifier = item.getChild("TypeIdentifier");
    if (!identifier) return;
    const name = textOf(identifier);
    const mentions = new Set<string>();
    item.cursor().iterate((node) => {
      if (node.name === "TypeIdentifier" && textOf(node) !== name) mentions.add(textOf(node));
    });
    const parameters = item.getChild("TypeParamList");
    const isGeneric = parameters !== null && /[<,]\s*[^\s'>]/.test(textOf(parameters));
    if (!isGeneric) declared.push({ path: prefix + name, name, mentions });
  }

  function visit(parent: SyntaxNode, prefix: string): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.name === "Attribute" && textOf(node).replace(/\s/g, "") === "#[cfg(test)]") return;
      const module = node.name === "ModItem" && node.getChild("BoundIdentifier");
      if (TYPE_ITEMS.includes(node.name)) declare(node, prefix);
      else if (module) visit(node, `${prefix}${textOf(module)}::`);
      else if (node.name === "AttributeItem" || node.name === "DeclarationList") visit(node, prefix);
    }
  }

  // The parser knows only ASCII names. A stand-in of the same length keeps every position.
  visit(
    rustLanguage.parser.parse(source.replace(/[^\p{ASCII}\s]/gu, (other) => "X".repeat(other.length)))
      .topNode,
    "",
  );
  return declared;
}

/** The path of the type that has the most parts, of those that no other contains. */
export function outermost(types: readonly DeclaredType[]): string | undefined {
  const contained = new Set(types.flatMap(({ mentions }) => [...mentions]));
  const roots = types.filter(({ name }) => !contained.has(name));
  roots.sort((one, other) => other.mentions.size - one.mentions.size);
  return (roots[0] ?? types[0])?.path;
}
