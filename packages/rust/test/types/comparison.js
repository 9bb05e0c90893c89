import ts from "typescript";

/** The arguments that each generic type is tried with. */
const ARGUMENTS = [
  ["number", "u8"],
  ["Uint8Array", "bytes"],
  ["string | undefined", "(string as Codec<string | undefined>)"],
  ["string[] | null", "option(vec(string))"],
];

const PREAMBLE = `
import { bytes, type Codec, type DecodedOf, type Infer, type InputOf, map, option, string, struct, u8, vec } from "bytetrail";
type Json = string | number | bigint | boolean | null | Uint8Array | Json[] | { [key: string]: Json };
type Is<A, B> = [A] extends [B] ? true : false;
type Same<A, B> = [Is<A, B>, Is<B, A>];
type Holds<Both extends [true, true]> = Both;
type Forms<C extends { toBytes(value: never): unknown }> = {
  value: Infer<C>;
  input: InputOf<C>;
  decoded: DecodedOf<C>;
  written: Parameters<C["toBytes"]>[0];
  isRecord: Is<Infer<C>, Record<string, unknown>>;
  isJson: Is<Infer<C>, Json>;
};
declare function plain<T>(codec: Codec<T>): Codec<T>;
const around = <T, Input, Decoded extends T>(codec: Codec<T, Input, Decoded>) => map(string, vec(codec));
`;

const FORMS = ["value", "input", "decoded", "written", "isRecord", "isJson"];

/**
 * A module that compiles only if each export of the modules `before` and `after` has the same types in both, as do
 * the codecs that are built around it. `code` is the text of either.
 */
export function comparison(code, before, after) {
  const lines = [PREAMBLE, `import * as before from "${before}";`, `import * as after from "${after}";`];
  const same = (one, other) =>
    lines.push(`export type Check${lines.length} = Holds<Same<${one}, ${other}>>;`);
  const compare = (expression, forms) => {
    const [one, other] = ["before", "after"].map((side) => {
      const name = `${side}${lines.length}`;
      lines.push(`const ${name} = ${expression(side)};`);
      return `typeof ${name}`;
    });
    same(one, other);
    for (const form of forms) same(`Forms<${one}>["${form}"]`, `Forms<${other}>["${form}"]`);
  };

  for (const { name, parameters } of codecsIn(code)) {
    for (const [type, codec] of parameters?.includes(true) ? ARGUMENTS : ARGUMENTS.slice(0, 1)) {
      const args = parameters ? `(${parameters.map((isCodec) => (isCodec ? codec : 1))})` : "";
      const types = parameters?.includes(true) ? `<${parameters.filter(Boolean).map(() => type)}>` : "";
      const own = (side) => `${side}.${name}${args}`;
      same(`before.${name}${types}`, `after.${name}${types}`);
      compare(own, FORMS);
      compare(
        (side) => `struct("A", { a: around(${own(side)}), b: plain(${own(side)}) })`,
        FORMS.slice(0, 3),
      );
    }
  }
  return lines.join("\n");
}

/** The exported codecs. A function has `parameters`, each `true` if it is a codec. */
function codecsIn(code) {
  const { statements } = ts.createSourceFile("module.ts", code, ts.ScriptTarget.Latest, true);
  const renamed = statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause.elements);
  return statements.filter(ts.isTypeAliasDeclaration).flatMap(({ name, modifiers }) => {
    const exported = modifiers
      ? name
      : renamed.find(({ propertyName }) => propertyName.text === name.text)?.name;
    const generic = statements.find((each) => ts.isFunctionDeclaration(each) && each.name.text === name.text);
    const parameters = generic?.parameters.map(({ type }) => ts.isTypeReferenceNode(type));
    return exported ? { name: exported.text, parameters } : [];
  });
}
