import { fileURLToPath } from "node:url";
import { borsh, formats } from "@bytetrail/core";
import { generate } from "@bytetrail/rust";
import ts from "typescript";
import { expect, test } from "vitest";
import { fixtures } from "./fixtures.js";
import { BORSH, generated, SERDE } from "./support.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** What strict TypeScript has against these modules, which are given by their file names. */
function complaints(modules) {
  const config = ts.getParsedCommandLineOfConfigFile(here("../../../tsconfig.json"), {}, ts.sys);
  const options = { ...config.options, types: [] };
  const texts = new Map(Object.entries(modules).map(([name, text]) => [here(name), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  const program = ts.createProgram([...texts.keys()], options, host);
  return [...texts.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}

const AWKWARD_NAMES =
  `Map Set Uint8Array ReturnType Infer Codec Duration define borsh lazy u32 string number r#type r#enum
  class undefined globalThis Promise Object r#await self_ T t exactBytes Ünï`.split(/\s+/);

const awkward = `
  ${AWKWARD_NAMES.map((name) => `${SERDE} struct ${name}(Option<Box<Cycle>>);`).join("\n")}
  ${SERDE} struct Cycle {
    /** Ends here: *\u200b/ "\\ \u2028 @ts-nocheck */
    #[doc = "*/ throw 1; /*"]
    constructor: std::collections::BTreeMap<u8, std::collections::BTreeSet<core::primitive::u32>>,
    r#in: (Vec<u8>, std::time::Duration, std::ops::Range<u8>, std::ops::Bound<u8>, Result<u8, String>),
    all: (${AWKWARD_NAMES.join(", ")}),
    #[serde(with = "serde_bytes")] fixed: [u8; 2],
    wrapped: Wrapper<Vec<Option<Cycle>>, 2>,
    mine: (Mine, Boxed<u8, 3>, Never, Empty),
  }
  ${SERDE} struct Wrapper<Vec, const U8: usize> { vec: [Vec; U8], small: u8, mine: Boxed<Vec, U8> }
  ${SERDE} struct List<T>(Option<Box<(T, List<T>)>>);
  ${SERDE} enum Never {}
  ${SERDE} struct Empty {}`;

const overrides = {
  Mine: { module: "./mine.js", name: "default" },
  Boxed: { module: "./mine.js", name: "vec" },
};
const mine = `import { array, type Codec, u8 } from "bytetrail";
  export default u8;
  export const vec = <T>(element: Codec<T>, length: number) => array(element, length);`;

const usage = `import type { Search } from "./generics-postcard.js";
  import { Order } from "./structs-borsh.js";
  export const name = (search: Search): string => search.names.items[0];
  export const id: bigint = Order.fromBytes(new Uint8Array())._unsafeUnwrap().id;
  // @ts-expect-error
  export const wrong = (search: Search): number => search.names.items[0];`;

test("generated modules pass strict TypeScript, whatever their types are called", () => {
  const hard = generated(awkward, { format: "bincode2-be", overrides });
  expect(hard.refusals).toEqual([]);
  const modules = fixtures.map(({ title, source, format }) => [
    title.replace("/", "-"),
    generate(source, { format }).code,
  ]);
  const others = {
    "awkward.ts": hard.code,
    "none.ts": generated("").code,
    "mine.ts": mine,
    "usage.ts": usage,
  };
  expect(complaints({ ...Object.fromEntries(modules), ...others })).toEqual([]);
});

test("text from the source stays text", () => {
  const { code } = generated(
    String.raw`#[doc = "*/ evil() /*\u{2028}\x1b[2J @ts-nocheck"] ${BORSH} struct A(u8);`,
  );
  expect(code).toContain(String.raw`/** *\/ evil() /*\u2028\u001b[2J @\ts-nocheck */`);
  const module = '"; evil(); "';
  expect(generated(`${BORSH} struct A(B);`, { overrides: { B: { module, name: "a-b" } } }).code).toContain(
    String.raw`import { "a-b" as a_b } from "\"; evil(); \"";`,
  );
});

test("nothing at the top of a module has a side effect", () => {
  for (const { source, format } of fixtures) {
    const { statements } = ts.createSourceFile(
      "a.ts",
      generate(source, { format }).code,
      ts.ScriptTarget.Latest,
      true,
    );
    expect(statements.filter(ts.isExpressionStatement)).toEqual([]);
    for (const { declarationList } of statements.filter(ts.isVariableStatement)) {
      const [{ initializer }] = declarationList.declarations;
      expect(initializer.getFullText()).toMatch(/^ \/\* @__PURE__ \*\/ define\(/);
      expect(initializer.arguments.map(ts.isArrowFunction)).toEqual([true]);
    }
  }
});

test("the types are listed with their paths", () => {
  const source = `pub use inner::*;
    mod inner { ${BORSH} pub struct Page<'a, T>(&'a Hidden, T); ${BORSH} struct Hidden; }`;
  expect(generate(source, { format: borsh, types: ["Page", "Vec<Page<u8>>"] }).types).toMatchObject([
    { name: "Hidden", path: "crate::inner::Hidden", publicPath: undefined, wanted: false, derives: "borsh" },
    {
      name: "Page",
      publicPath: "crate::Page",
      parameters: ["T"],
      lifetimes: 1,
      wanted: true,
      place: { line: 2, column: 61 },
    },
    { name: "VecOfPageU8", path: "Vec<Page<u8>>", derives: undefined, place: undefined },
  ]);
});

test("a path keeps its raw names", () => {
  const { types } = generated(`pub mod r#use { ${BORSH} pub struct A; }`);
  expect(types).toMatchObject([{ path: "crate::r#use::A", publicPath: "crate::r#use::A" }]);
});

test("a generic type that no function gives is refused, and its uses are not", () => {
  const source = `${SERDE} struct Keyed<C: Config> { id: C::Id }
    struct Main; impl Config for Main { type Id = u16; }
    ${SERDE} struct Row(Keyed<Main>);`;
  const { types, refusals } = generated(source);
  expect(types.map(({ name }) => name)).toEqual(["KeyedOfMain", "Row"]);
  expect(refusals.map(({ message }) => message)).toEqual([
    "cannot generate Keyed → id: input.rs:1:65: `C::Id` is an associated type that no single impl settles; give it a codec with --override Keyed.id=./mine.ts#id",
  ]);
});

test("options that are no options are a TypeError", () => {
  expect(() => generate("", { format: "borsh" })).toThrow(
    "the option format must be an exported format, such as borsh",
  );
  expect(() => generate(undefined, { format: formats.bcs })).toThrow("the source must be Rust as a string");
  expect(() => generate("", { format: borsh, types: "A" })).toThrow(
    "the option types must be an array of names",
  );
  expect(() => generate("", { format: borsh, overrides: { A: "./a.ts#a" } })).toThrow(
    'the override "A" must be { module, name }',
  );
});
