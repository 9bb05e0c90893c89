import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { last } from "../collections.js";
import type { Attribute, Fields, Impl, Item } from "../syntax/ast.js";
import { parseItems } from "../syntax/items.js";
import { CLOSER, is, type Token } from "../syntax/tokens.js";
import { utf8Of } from "../text.js";
import type { Definition } from "./module.js";

const DIGITS = 16;

/** The attributes that can bear on bytes. The others, such as those for tests of the ABI, change with each release. */
const BEARING = /\b(cfg|repr|borsh|serde)\b/;

/**
 * The code of `type` and of all in its crate that `selectors` name, without comments and docs. A selector is the
 * name of an item, `Type::member` for a member of an inherent impl, or `Trait@Type` for the impl of a trait. Names
 * are not resolved, so a selector takes in every item that is called so, wherever it has been moved.
 */
export function codeOf(type: Definition, selectors: readonly string[]): string {
  const items = type.module.tree
    .modules()
    .flatMap(({ contents }) => contents.definitions.map(({ item }) => item));
  const selected = selectors.map((selector) => [
    `// ${selector}`,
    ...select(items, selector).map(textOfItem).sort(),
  ]);
  return [textOfItem(type.item), ...selected.flat()].join("\n");
}

/** A hash of `codeOf`. */
export function fingerprintOf(type: Definition, selectors: readonly string[]): string {
  return bytesToHex(sha256(utf8Of(codeOf(type, selectors)))).slice(0, DIGITS);
}

function select(items: readonly Item[], selector: string): Item[] {
  const named = (among: readonly Item[], name: string) =>
    among.filter(
      (item) => "name" in item && item.name === name && item.kind !== "use" && item.kind !== "mod",
    );
  const impls = (name: string, trait?: string) =>
    items.filter(
      (item): item is Impl =>
        item.kind === "impl" &&
        item.type.kind === "path" &&
        last(item.type.path.names) === name &&
        item.trait?.names.at(-1) === trait,
    );
  const [trait, bearer] = selector.split("@");
  if (bearer) return impls(bearer, trait);
  const [name, member] = selector.split("::");
  if (!member) return named(items, name);
  return impls(name).flatMap(({ body, span }) => named(parseItems(body, span), member));
}

function textOfItem(item: Item): string {
  return `${textOfAttributes(item.attributes)}${item.kind} ${"name" in item ? item.name : ""} ${contentOf(item)}`;
}

function contentOf(item: Item): string {
  switch (item.kind) {
    case "struct":
      return textOfFields(item);
    case "enum":
      return item.variants
        .map(
          (variant) =>
            `${textOfAttributes(variant.attributes)}${variant.name} ${textOfFields(variant)} = ${spell(variant.discriminant)}`,
        )
        .join(", ");
    case "alias":
      return spell(item.type.tokens);
    case "const":
      return `${spell(item.type.tokens)} = ${spell(item.value)}`;
    case "fn":
      return `( ${spell(item.inputs)} ) ${spell(item.body)}`;
    default:
      return "body" in item ? spell(item.body) : "";
  }
}

function textOfFields({ fields }: Fields): string {
  const texts = fields.map(
    ({ attributes, name = "", type }) => `${textOfAttributes(attributes)}${name} : ${spell(type.tokens)}`,
  );
  return `{ ${texts.join(", ")} }`;
}

function textOfAttributes(attributes: readonly Attribute[]): string {
  return attributes
    .filter(({ name }) => name !== "doc")
    .map(({ name, tokens }) => `#[${name} ${spell(tokens)}] `)
    .filter((text) => BEARING.test(text))
    .join("");
}

/** Each token, with a space between. Doc comments have become attributes by now, and are left out. */
function spell(tokens: readonly Token[] = []): string {
  const isDoc = (token?: Token) =>
    token?.kind === "group" && token.text === "[" && is(token.tokens[0], "doc");
  return tokens
    .filter(
      (token, at) => !(is(token, "#") && isDoc(tokens[at + 1])) && !(is(tokens[at - 1], "#") && isDoc(token)),
    )
    .map((token) =>
      token.kind === "group" ? `${token.text} ${spell(token.tokens)} ${CLOSER[token.text]}` : token.text,
    )
    .join(" ");
}
