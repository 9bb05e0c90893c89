import { expect, test } from "vitest";
import { SourceFile } from "../../source.js";
import { tokenize } from "../lexer.js";
import { parseBlock } from "./blocks.js";

function parse(text) {
  const file = new SourceFile("input.rs", text);
  return parseBlock({ tokens: tokenize(file), span: { file, offset: 0 } });
}

/** The tree, with parentheses around each node. A block is not entered. */
function show(node) {
  if (Array.isArray(node)) return node.map(show).join(" ");
  if (node.kind === "literal") return node.token.text;
  if (node.kind === "path") return node.path.names.join("::");
  if (node.kind === "binding") return node.name;
  if (node.kind === "expression") return show(node.value);
  const inner = Object.entries(node).filter(
    ([key, part]) =>
      !/^(span|tokens|token|path|call|length|attributes)$/.test(key) && typeof part === "object",
  );
  const parts = [node.operator ?? node.kind, node.name, ...inner.map(([, part]) => show(part))];
  return `(${parts.filter(Boolean).join(" ")})`;
}

test.each([
  ["a + b * c == d && !e || f", "(|| (&& (== (+ a (* b c)) d) (! e)) f)"],
  ["a = b <<= 1 << 2", "(= a (<<= b (<< 1 2)))"],
  ["-a? as u8 <= b<-1", "(< (<= (cast (- (try a)) u8) b) (- 1))"],
  ["a & &mut b", "(& a (& b))"],
  ["a.0.1.b::<u8>(c)[..d]", "(index (method b (field 1 (field 0 a)) u8 c) (range d))"],
  ["|a, (b, _)| -> u8 { a }", "(closure (a) ((fields (b) ((wildcard)))) u8 (block))"],
  ["if let A(a) = b && c { d } else { e }", "(if (&& (let (fields (a)) b) c) (block) (block))"],
  ["for a in 0..B { c }", "(for a (range 0 B) (block))"],
  ["A { b, c: 1, ..d }", "(struct (b b) (c 1) d)"],
  ["match a { 1..=2 | B if c => {} _ => d }", "(match a ((or (range 1 2) B) c (block)) ((wildcard) d))"],
  ["if a {} *b = 1", "(if a (block)) (= (* b) 1)"],
  ["match a {}.b()?", "(try (method b (match a)))"],
  ["let [a, ..] = b else { c };", "(let (slice a (rest)) b (block))"],
])("%s", (text, tree) => expect(show(parse(text).statements)).toBe(tree));

test("items are set apart, and a block is not read until it is entered", () => {
  const { statements, items } = parse("use a::b; { ) § } #[derive(A)] struct S; const _: () = (); unsafe {}");
  expect(show(statements)).toBe("(block) (block)");
  expect(items.filter(({ kind }) => kind === "word").map(({ text }) => text)).toEqual([
    "use",
    "a",
    "b",
    "struct",
    "S",
    "const",
    "_",
  ]);
});

test.each(["-", "|| ", "a = ", "return "])("%j nests only so deep", (start) => {
  expect(() => parse(`${start.repeat(5000)}a`)).toThrow("nest more than 128 deep");
});
