import {
  type Codec,
  type CodecLike,
  custom,
  DeserializationError,
  enumeration,
  type Infer,
  perFormat,
  readFields,
  refine,
  struct,
  u8,
  u64,
  u128,
  writeFields,
} from "@bytetrail/core";
import { named } from "./rules.js";

/** The shortest and the longest account ID, in bytes. */
const ID_LENGTH = { min: 2, max: 64 };

/** `V0` has no tag: it starts with the account ID `field`, whose length is never 1, which is the tag of `V1`. */
function byFirstId(name: string, field: string, { V0, V1 }: Record<"V0" | "V1", CodecLike>): Codec<unknown> {
  function hasId(value: unknown): boolean {
    const length = utf8Length((value as Record<string, string>)[field]);
    return length >= ID_LENGTH.min && length <= ID_LENGTH.max;
  }
  const checked = (type: CodecLike) =>
    refine(
      type,
      named(`an account ID in ${field}`, hasId),
      `${field} must have ${ID_LENGTH.min} to ${ID_LENGTH.max} bytes`,
    );
  return perFormat(name, {
    borsh: enumeration(name, { V0: checked(V0), V1: checked(V1) }, { tags: { V1: [1] }, untagged: "V0" }),
  });
}

/** NEAR's `Transaction`, from the codecs of its variants, each of which starts with the string `signer_id`. */
export function nearTransaction<V0 extends CodecLike, V1 extends CodecLike>(variants: {
  readonly V0: V0;
  readonly V1: V1;
}): Codec<{ tag: "V0"; value: Infer<V0> } | { tag: "V1"; value: Infer<V1> }>;
export function nearTransaction(variants: Record<"V0" | "V1", CodecLike>): Codec<unknown> {
  return byFirstId("Transaction", "signer_id", variants);
}

/** NEAR's `Receipt` before near-primitives 0.35, whose variants each start with the string `predecessor_id`. */
export function nearReceipt<V0 extends CodecLike, V1 extends CodecLike>(variants: {
  readonly V0: V0;
  readonly V1: V1;
}): Codec<{ tag: "V0"; value: Infer<V0> } | { tag: "V1"; value: Infer<V1> }>;
export function nearReceipt(variants: Record<"V0" | "V1", CodecLike>): Codec<unknown> {
  return byFirstId("Receipt", "predecessor_id", variants);
}

/** In place of the amount of a `V1` account, it says that a tag follows. */
const SENTINEL = 2n ** 128n - 1n;
const TAGGED = ["V2", "Uninitialized"];

const amount = refine(
  u128,
  (value) => value !== SENTINEL,
  "2^128-1 would be read as the mark of a later version",
);

type Tagged = { tag: string; value: unknown };

/**
 * NEAR's `Account`, from the codecs of a `CryptoHash` and of the variants after `V1`. Give `Uninitialized` only
 * where near-primitives-core has it, from 0.38 on. `V1` and `V2` stand beside it, and not in an `Initialized`.
 */
export function nearAccount<
  Hash extends CodecLike,
  Variants extends { V2: CodecLike; Uninitialized?: CodecLike },
>(
  hash: Hash,
  variants: Variants,
): Codec<
  | { tag: "V1"; value: { amount: bigint; locked: bigint; code_hash: Infer<Hash>; storage_usage: bigint } }
  | { [Tag in keyof Variants]-?: { tag: Tag; value: Infer<Variants[Tag]> } }[keyof Variants]
>;
export function nearAccount(hash: CodecLike, variants: Record<string, CodecLike>): Codec<unknown> {
  const tagged = TAGGED.slice(0, Object.keys(variants).length);
  if (!variants.V2 || Object.keys(variants).some((name) => !tagged.includes(name)))
    throw new TypeError("nearAccount takes a hash's codec and { V2 }, with Uninitialized where there is one");
  const V1 = struct("AccountV1", { amount, locked: u128, code_hash: hash, storage_usage: u64 });
  const plain = enumeration("Account", { V1, ...variants } as Record<string, CodecLike>);

  const account = custom<Tagged>("Account", {
    read: (source) =>
      readFields(source, "Account", (from) => {
        const first = source.readU128();
        if (first.isOk() && first.value === SENTINEL) {
          from.unwrap(first, "sentinel");
          const index = from.field("tag", u8);
          const tag =
            tagged[index] ??
            from.fail(DeserializationError.unknownVariant(index, tagged).at(source.position - 1));
          return { tag, value: from.field(tag, variants[tag]) };
        }
        const value = {
          amount: from.unwrap(first, "amount"),
          locked: from.field("locked", u128),
          code_hash: from.field("code_hash", hash),
          storage_usage: from.field("storage_usage", u64),
        };
        return { tag: "V1", value };
      }),
    write(target, account) {
      // It refuses what is no variant at all.
      if (account?.tag !== "V1" && !tagged.includes(account?.tag)) plain.serializedSize(account);
      const { tag, value } = account;
      writeFields(target, "Account", (to) => {
        if (tag !== "V1") {
          to.field("sentinel", u128, SENTINEL);
          to.field("tag", u8, tagged.indexOf(tag));
        }
        to.field(tag, (variants[tag] ?? V1) as CodecLike, value);
      });
    },
    minSerializedSize: () => 17,
    json: { as: plain },
  });
  return perFormat("Account", { borsh: account });
}

/** Without `TextEncoder`, which some hosts do not have. */
function utf8Length(text = ""): number {
  const sizeOf = (code: number): number => (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4);
  return Array.from(String(text)).reduce((sum, letter) => sum + sizeOf(letter.codePointAt(0) as number), 0);
}
