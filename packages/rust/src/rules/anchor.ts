import { sha256 } from "@noble/hashes/sha2";
import { Fault } from "../fault.js";
import { call, type Layout, literal } from "../layout/layout.js";
import { Cursor } from "../syntax/cursor.js";
import { textIn } from "../syntax/literals.js";
import { is } from "../syntax/tokens.js";
import { quote, utf8Of } from "../text.js";
import type { Container } from "./container.js";
import type { Derive } from "./implementations.js";

const DISCRIMINATOR_LENGTH = 8;

/** The `#[account]` or `#[event]` among a type's derives. */
export function anchorMacro(derives: readonly Derive[]): Derive | undefined {
  return derives.find(({ name }) => name === "account" || name === "event");
}

/** Zero-copy types are memory as it lies, which Borsh's rules say nothing about. */
export function refuseZeroCopy({ derives, name }: Container): void {
  const zeroCopy = derives.find(
    (derive) =>
      derive.name === "zero_copy" || derive.attribute.tokens.some((token) => is(token, "zero_copy")),
  );
  if (zeroCopy)
    throw new Fault(
      zeroCopy.attribute.span,
      `${quote(name)} is zero-copy, so its bytes are its memory and not Borsh`,
    );
}

/** An account or an event as it is stored. Anchor ignores whatever follows an account's fields. */
export function withDiscriminator(container: Container, macro: Derive, fields: Layout): Layout {
  const whole = call("magic", literal(discriminatorOf(container, macro)), fields);
  return macro.name === "account" ? call("padded", whole) : whole;
}

function discriminatorOf(container: Container, { name: kind, attribute }: Derive): Uint8Array {
  const { span, doubt } = attribute;
  const written = new Cursor(attribute.tokens, span).tokens;
  const tokens = is(written.at(-1), ",") ? written.slice(0, -1) : written;
  container.requireCertain({ span, doubt }, quote(`#[${kind}]`));
  const [first] = tokens;
  if (!first || (first.kind === "string" && tokens.length === 1)) {
    const namespace = (first && textIn(first)) || kind;
    return sha256(utf8Of(`${namespace}:${container.name}`)).slice(0, DISCRIMINATOR_LENGTH);
  }
  if (!is(first, "discriminator") || !is(tokens[1], "="))
    throw new Fault(first, `the arguments of this ${quote(`#[${kind}]`)} are not known`);

  const value = container.site.compiler.lowering.constants.evaluate(
    tokens.slice(2),
    container.scope,
    span,
    "u8",
  );
  const bytes = [value].flat().map((byte) => Number(byte.value));
  if (bytes.length === 0 || bytes.some((byte) => byte < 0 || byte > 255))
    throw new Fault(first, "expected one or more bytes as the discriminator");
  return Uint8Array.from(bytes);
}
