import ts from "typescript";

/**
 * A generated module with no type spelled out, so that TypeScript infers each from its codec, as it did for the
 * modules of the first releases. Codecs in a cycle keep their types, since nothing can infer those.
 */
export function inferredModule(code) {
  const { statements } = ts.createSourceFile("module.ts", code, ts.ScriptTarget.Latest, true);
  const aliases = statements.filter(ts.isTypeAliasDeclaration);
  const names = new Set(aliases.map(({ name }) => name.text));
  const refersToOthers = (node) =>
    ts.isIdentifier(node)
      ? names.has(node.text) && node.parent.name !== node
      : node.forEachChild(refersToOthers);
  const [inferred, inputs] = [new Map(), new Set()];
  const edits = [];
  const replace = (start, end, text = "") => edits.push({ start, end, text });

  for (const statement of statements) {
    const { name, type, typeParameters, body, initializer } =
      statement.declarationList?.declarations[0] ?? statement;
    if (!type || !(body || initializer)) continue;
    const isCycle = body
      ? body.statements.length > 1
      : type.typeArguments.length === 1 && refersToOthers(initializer);
    if (isCycle) continue;
    replace(type.pos - 1, type.end);
    const generics = typeParameters ? `<${typeParameters.map((each) => each.name.text).join(", ")}>` : "";
    const codec = body ? `globalThis.ReturnType<typeof ${name.text}${generics}>` : `typeof ${name.text}`;
    inferred.set(name.text, `${generics} = import("bytetrail").Infer<${codec}>;`);
    inputs.add(type.typeArguments[1]?.typeName?.text);
  }
  for (const { name, pos, end, modifiers } of aliases) {
    if (inferred.has(name.text)) replace(name.end, end, inferred.get(name.text));
    else if (!modifiers && inputs.has(name.text)) replace(pos, end);
  }
  return edits
    .sort((one, other) => other.start - one.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code);
}
