import { arrayOf, call, codec, fields, type Layout, literal, unordered } from "../layout/layout.js";
import { words } from "../text.js";
import type { Known, Usage } from "../types/known.js";
import { DERIVED, remarked, SERDE, SERDE_BORSH, selfDescribing, type } from "./known.js";
import { hashMap, hashSet, inner, listedMap, listedSet, sequence, text } from "./std.js";

/** Anywhere in one of these packages. */
export const within = (packages: string) => new RegExp(`^(${words(packages).join("|")})::`);

/** In `solana_clock`, or in the module `clock` of a crate that passes it on. */
const solana = (module: string) =>
  new RegExp(`^solana_${module}::$|^(solana_program|solana_sdk|anchor_lang)::(.*::)?${module}::$`);
const MIDEN = /^miden_(field|crypto|core|objects|protocol|processor)::/;

/** Text whose type has an order of its own. */
const displayed = (): Layout => unordered(text());

const around = (wraps: string, known: Known): Known => ({ ...known, wraps });

function either(usage: Usage): Layout {
  return call("enumeration", literal("Either"), fields({ Left: usage.type(0), Right: usage.type(1) }));
}

export const CRATES: readonly Known[] = [
  { ...type(within("uuid"), "Uuid", SERDE_BORSH, () => codec("uuid")), versions: ">=0.6" },
  { ...type(within("uuid"), "Uuid", SERDE, displayed), versions: "0.5" },
  ...remarked(
    type(within("chrono"), "DateTime NaiveDate NaiveTime NaiveDateTime Weekday Month", SERDE, displayed),
  ),
  type(/^chrono::$/, "TimeDelta Duration", SERDE, () =>
    call("struct", literal("TimeDelta"), fields({ secs: codec("i64"), nanos: codec("i32") })),
  ),
  ...remarked(type(within("url"), "Url", SERDE, text)),
  ...remarked(type(within("semver"), "Version VersionReq", SERDE, displayed)),
  type(within("smol_str compact_str"), "SmolStr CompactString", SERDE_BORSH, text),
  type(within("either"), "Either <L, R>", SERDE, either),
  type(within("ordered_float"), "OrderedFloat NotNan <T>", SERDE_BORSH, inner),
  type(within("serde_json serde_yaml toml"), "Value Number", SERDE, selfDescribing),

  type(within("bytes"), "Bytes BytesMut", SERDE_BORSH, () => codec("bytes")),
  type(within("serde_bytes"), "Bytes ByteBuf", SERDE, () => codec("bytes")),
  type(within("serde_bytes"), "ByteArray <N>", SERDE, (usage) => call("exactBytes", usage.number(0))),
  type(within("serde_big_array"), "Array <T, N>", SERDE, (usage) => arrayOf(usage.type(0), usage.number(1))),

  type(within("indexmap"), "IndexMap <K, V>", SERDE_BORSH, listedMap),
  type(within("indexmap"), "IndexSet <T>", SERDE_BORSH, listedSet),
  type(
    within("hashbrown ahash rustc_hash fxhash fnv"),
    "HashMap AHashMap FxHashMap FnvHashMap <K, V>",
    DERIVED,
    hashMap,
  ),
  type(
    within("hashbrown ahash rustc_hash fxhash fnv"),
    "HashSet AHashSet FxHashSet FnvHashSet <T>",
    DERIVED,
    hashSet,
  ),

  around(
    "[u8; 32]",
    type(solana("(pubkey|prelude)"), "Pubkey", SERDE_BORSH, () => codec("pubkey")),
  ),
  around(
    "[u8; 32]",
    type(solana("(address|pubkey)"), "Address", SERDE_BORSH, () => codec("pubkey")),
  ),
  around(
    "[u8; 32]",
    type(solana("hash"), "Hash", SERDE_BORSH, () => call("base58", literal(32))),
  ),
  type(solana("signature"), "Signature", SERDE, () => call("base58", literal(64))),
  type(solana("clock"), "Slot SlotCount SlotIndex Epoch BankId", DERIVED, () => codec("u64")),
  type(solana("clock"), "UnixTimestamp", DERIVED, () => codec("i64")),
  type(solana("short_vec"), "ShortU16", SERDE, () => codec("compactU16")),
  type(solana("short_vec"), "ShortVec <T>", SERDE, (usage) =>
    call("prefixed", codec("compactU16"), sequence(usage)),
  ),

  ...(["u8", "u16", "u64"] as const).flatMap((length) => [
    type(within("kaigan"), `${length.toUpperCase()}PrefixString`, ["borsh"], () =>
      call("prefixed", codec(length), text()),
    ),
    type(within("kaigan"), `${length.toUpperCase()}PrefixVec <T>`, ["borsh"], (usage) =>
      call("prefixed", codec(length), sequence(usage)),
    ),
  ]),

  type(/^near_account_id::|^near_sdk::$/, "AccountId", SERDE_BORSH, text),
  around(
    "u128",
    type(/^near_token::|^near_sdk::$/, "NearToken", ["borsh"], () => codec("u128")),
  ),
  around(
    "u64",
    type(within("near_gas"), "NearGas", ["borsh"], () => codec("u64")),
  ),

  {
    ...type(within("iroh_base"), "PublicKey", SERDE, () => unordered(call("byteArray", literal(32)))),
    since: 1,
  },
  {
    ...type(within("iroh_base"), "Signature", SERDE, () => unordered(call("byteArray", literal(64)))),
    since: 1,
  },

  type(/^winter_math::(fields|field)::f(62|64)::$/, "BaseElement", ["winter"], () => unordered(codec("u64"))),
  type(/^winter_math::(fields|field)::f128::$/, "BaseElement", ["winter"], () => unordered(codec("u128"))),
  type(MIDEN, "Felt", ["winter"], () => unordered(codec("u64"))),
  type(MIDEN, "Word", ["winter"], () => unordered(call("array", codec("u64"), literal(4)))),
];

/** Lengths that programs use often, so that they are known without their crates' source. */
export const CONSTANTS: readonly (readonly [RegExp, string, bigint])[] = [
  [new RegExp(`${MIDEN.source}(.*::)?Felt::$`), "NUM_BYTES", 8n],
  [solana("pubkey"), "PUBKEY_BYTES", 32n],
  [solana("address"), "ADDRESS_BYTES", 32n],
  [solana("hash"), "HASH_BYTES", 32n],
  [solana("signature"), "SIGNATURE_BYTES", 64n],
];
