import { call, codec, fields, type Layout, literal, vecOf } from "../layout/layout.js";
import { words } from "../text.js";
import type { Family } from "../types/family.js";

/** The layouts of the types that a ready-made codec is a function of. An `item` is a type beside it, by name. */
export interface Parts {
  /** That of a field of the type itself, or of `item`. */
  field(name: string, item?: string): Layout;
  /** That of each variant's payload, by its name. */
  variants(item?: string): Layout;
  /** That of a type as its module would write it. */
  type(text: string): Layout;
  note(text: string): void;
}

/** A codec that stands for impls which no rule can read. */
export interface ReadyMade {
  readonly package: string;
  readonly name: string;
  readonly family: Family;
  /** The code that decides its bytes, besides the type itself, as `codeOf` selects it. */
  readonly code: readonly string[];
  /** Inherent functions that read the type as the codec does. */
  readonly readers?: readonly string[];
  readonly forms: readonly Form[];
}

/** One layout that the type has had. */
export interface Form {
  layout(parts: Parts): Layout;
  /** The releases whose code was held against the layout, by the fingerprint of that code. */
  readonly checked: Readonly<Record<string, string>>;
}

const inWinter = (types: string) =>
  words(types).flatMap((type) => [`Serializable@${type}`, `Deserializable@${type}`]);
const inBorsh = (type: string) => [`BorshSerialize@${type}`, `BorshDeserialize@${type}`];
const membersOf = (type: string, members: string) => words(members).map((member) => `${type}::${member}`);

const FOREST = [
  ...inWinter("MastForest UntrustedMastForest MastNodeEntry AdviceMap"),
  ...membersOf("MastForest", "write_into_with_options write_hashless"),
  ...membersOf("UntrustedMastForest", "read_from_reader"),
  ...membersOf("MastForestHeader", "read_from is_hashless"),
  ...membersOf("WireFlags", "new is_hashless"),
  ...membersOf("MastNodeEntry", "SERIALIZED_SIZE new discriminant"),
  ...membersOf("MastNodeEntry", "encode_u32_pair encode_u32_payload decode_u32_pair decode_u32_payload"),
  "ByteReader@TrackingReader",
  ...words(`MastNodeEntry AdviceMap MAGIC VERSION FLAG_HASHLESS FLAGS_RESERVED_MASK
    JOIN SPLIT LOOP BLOCK CALL SYSCALL DYN DYNCALL EXTERNAL
    write_hashless_into read_untrusted_with_flags read_untrusted_with_flags_and_caller
    decode_from_reader decode_from_reader_inner
    read_header_and_scan_layout read_and_validate_header scan_layout_sections validate_node_entries`),
];

const assetParts = ({ field }: Parts) =>
  fields({ AccountId: field("faucet_id"), AssetClass: field("asset_class") });

/** The fields that the impl reads. solana-message 2 defines the struct twice, by target, so that has no layout. */
function legacyMessage(type: Parts["type"]): Layout {
  const shortVec = (element: string) => call("prefixed", codec("compactU16"), vecOf(type(element)));
  const members = fields({
    header: type("MessageHeader"),
    account_keys: shortVec("Pubkey"),
    recent_blockhash: type("Hash"),
    instructions: shortVec("CompiledInstruction"),
  });
  return call("struct", literal("Message"), members);
}

export const READY_MADE: readonly ReadyMade[] = [
  {
    package: "miden_crypto",
    name: "SparseMerklePath",
    family: "winter",
    code: [
      ...inWinter("SparseMerklePath"),
      ...membersOf("SparseMerklePath", "depth depth_from_parts from_parts"),
      "SMT_MAX_DEPTH",
    ],
    forms: [
      {
        layout: () => codec("sparseMerklePath"),
        checked: {
          "39ba47b95ab4624a": "0.15.6 to 0.15.7",
          ffded41e8323bbd2: "0.15.8 to 0.19.8",
          "0ecf9223b6e52172": "0.20.0 to 0.20.1",
          "69fa8f4afac7da46": "0.21.0 to 0.29.4",
          "9cc331b6f2baa514": "0.30.0 to 0.36.3",
        },
      },
    ],
  },
  {
    package: "miden_protocol",
    name: "AssetId",
    family: "winter",
    code: [
      ...inWinter("AssetId AssetComposition"),
      ...membersOf("AssetId", "new VERSION_1"),
      ...membersOf("AssetComposition", "NONE FUNGIBLE CUSTOM as_u8 is_fungible is_custom"),
      ...words("AssetComposition TryFrom@AssetComposition"),
    ],
    forms: [
      {
        layout: (parts) => call("unversionedAssetId", assetParts(parts)),
        checked: { "5d0c9a5b1869c486": "0.16.0 to 0.16.1" },
      },
      {
        layout: (parts) => call("assetId", assetParts(parts)),
        checked: { "0657e04b4925f903": "0.17.0 to 0.18.0" },
      },
    ],
  },
  {
    package: "miden_core",
    name: "MastForest",
    family: "winter",
    code: FOREST,
    forms: [
      {
        layout: () => codec("mastForest"),
        checked: {
          c882f27204e37dbc: "0.24.0 to 0.24.2",
          "60f172c2acd5d7dc": "0.25.8 to 0.29.4",
          d8cbc439f7ba0a3e: "0.30.0 to 0.33.0",
          "16cdd0579e89ff3a": "0.34.0 to 0.36.2",
          a142ae5eb161118a: "0.36.3",
        },
      },
    ],
  },
  {
    package: "miden_core",
    name: "UntrustedMastForest",
    family: "winter",
    code: FOREST,
    readers: ["read_from_reader"],
    forms: [
      {
        layout: () => codec("untrustedMastForest"),
        checked: {
          "2eafc00a0674cccb": "0.24.0 to 0.24.2",
          f7d4785662193d8e: "0.25.8 to 0.29.4",
          aef30c0f81901d40: "0.30.0 to 0.33.0",
          "8f6f0d4f68826553": "0.34.0 to 0.36.2",
          "415c80ffd2090b67": "0.36.3",
        },
      },
    ],
  },
  {
    package: "winter_air",
    name: "Proof",
    family: "winter",
    code: [
      ...inWinter("Proof Context TraceInfo"),
      ...membersOf("TraceInfo", "num_segments is_multi_segment new_multi_segment"),
      "Context::trace_info",
    ],
    forms: [
      {
        layout: ({ field }) =>
          call(
            "winterfellProof",
            fields({
              Context: field("context"),
              Commitments: field("commitments"),
              Queries: field("constraint_queries"),
              OodFrame: field("ood_frame"),
              FriProof: field("fri_proof"),
            }),
          ),
        checked: { "2f7a4420f5a79274": "0.12.1 to 0.13.1" },
      },
    ],
  },
  {
    package: "solana_message",
    name: "VersionedMessage",
    family: "serde",
    code: words(`Serialize@VersionedMessage Deserialize@VersionedMessage Deserialize@MessagePrefix
      MESSAGE_VERSION_PREFIX V1_PREFIX MessageHeader`),
    forms: [
      {
        layout: ({ type }) =>
          call("versionedMessage", fields({ Legacy: legacyMessage(type), V0: type("v0::Message") })),
        checked: { "09f00d80949d8c79": "2.2.0 to 3.0.0" },
      },
      {
        layout: ({ variants }) => call("versionedMessage", variants()),
        checked: {
          "3b9c051350640b0d": "3.0.1 to 3.1.0",
        },
      },
      {
        layout({ variants, note }) {
          note(
            "a `V1` of `VersionedMessage` has the bytes that serde gives it, which are not those on the network",
          );
          return call("versionedMessage", variants());
        },
        checked: { "6e402f0586af0939": "4.0.0 to 6.0.0" },
      },
    ],
  },
  {
    package: "near_primitives",
    name: "Transaction",
    family: "borsh",
    code: [...inBorsh("Transaction"), "TransactionV0", "TransactionV1"],
    forms: [
      {
        layout: ({ variants }) => call("nearTransaction", variants()),
        checked: {
          "246d25e44350dd7b": "0.30.2 to 0.34.5",
          "9def158b6239c0ae": "0.34.6 to 0.34.7",
          cc1c676ab2464c9b: "0.35.0 to 0.35.1",
          "25f113729b539ff3": "0.36.0 to 0.38.0",
        },
      },
    ],
  },
  {
    package: "near_primitives",
    name: "Receipt",
    family: "borsh",
    code: [...inBorsh("Receipt"), "ReceiptV0", "ReceiptV1"],
    forms: [
      {
        layout: ({ variants }) => call("nearReceipt", variants()),
        checked: { "5d834404a924113c": "0.28.0 to 0.29.2", "79e7b6085b7b48f2": "0.30.2 to 0.34.7" },
      },
    ],
  },
  {
    package: "near_primitives_core",
    name: "Account",
    family: "borsh",
    code: [
      ...inBorsh("Account"),
      ...words("Account::SERIALIZATION_SENTINEL AccountV1 BorshVersionedAccount Balance StorageUsage"),
    ],
    forms: [
      {
        layout: ({ field, variants }) =>
          call("nearAccount", field("code_hash", "AccountV1"), variants("BorshVersionedAccount")),
        checked: {
          fbfd59eb73bcb020: "0.30.2 to 0.33.0",
          "6c1e65317ab93114": "0.34.0 to 0.37.4",
          "3bfe3c9c134bfe04": "0.38.0",
        },
      },
    ],
  },
];
