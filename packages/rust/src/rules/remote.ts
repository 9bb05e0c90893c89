import type { Impls } from "../names/impls.js";
import type { Definition } from "../names/module.js";
import type { Impl } from "../syntax/ast.js";
import { is, leavesOf, type Token, textOf } from "../syntax/tokens.js";

/**
 * Whether an impl of one of serde's traits leaves all the bytes to the function that `serde(remote = "Self")`
 * derives. It may check what has been read, as a `try_from` does.
 */
export function onlyForwards(
  impl: Definition<Impl>,
  typeName: string,
  method: string,
  impls: Impls,
): boolean {
  const [member, ...others] = impls.membersOf(impl, method);
  if (member?.item.kind !== "fn" || others.length > 0) return false;
  const { inputs, body } = member.item;
  const format = inputs[inputs.findIndex((token) => is(token, ":")) - 1]?.text;
  const args = method === "serialize" ? `self, ${format}` : format;
  const isCall = (token: Token, index: number) =>
    (is(token, "Self") || is(token, typeName)) &&
    !is(body[index - 1], "::") &&
    textOf(body.slice(index + 1, index + 4)) === `::${method}(${args})`;
  return leavesOf(body).filter(({ text }) => text === format).length === 1 && body.some(isCall);
}
