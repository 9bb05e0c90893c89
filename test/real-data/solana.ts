// Solana's transactions, and the accounts and instructions of well-known programs.
import {
  bincode1,
  bool,
  borsh,
  bytes,
  compactU16,
  enumeration,
  fixedOption,
  magic,
  nativeFormat,
  option,
  padded,
  prefixed,
  refine,
  string,
  struct,
  trailing,
  u8,
  u16,
  u32,
  u64,
  unit,
  unitEnum,
  vec,
} from "@bytetrail/core";
import { base58, pubkey } from "@bytetrail/std";
import { hex } from "../../packages/core/test/minimal.js";

const shortVec = (element) => prefixed(compactU16, vec(element));
const shortBytes = prefixed(compactU16, bytes);

const messageFields = {
  header: struct("header", {
    numRequiredSignatures: refine(u8, (count) => count < 0x80, "is the tag of a later version"),
    numReadonlySignedAccounts: u8,
    numReadonlyUnsignedAccounts: u8,
  }),
  accountKeys: shortVec(pubkey),
  recentBlockhash: base58(32),
  instructions: shortVec(
    struct("instruction", { programIdIndex: u8, accounts: shortBytes, data: shortBytes }),
  ),
};

const lookup = struct("lookup", {
  accountKey: pubkey,
  writableIndexes: shortBytes,
  readonlyIndexes: shortBytes,
});

const message = enumeration(
  "message",
  { Legacy: messageFields, V0: { ...messageFields, addressTableLookups: shortVec(lookup) } },
  { tags: { V0: [0x80] }, untagged: "Legacy" },
);

export const transaction = nativeFormat(
  bincode1,
  struct("transaction", { signatures: shortVec(base58(64)), message }),
);

export const systemInstruction = nativeFormat(
  bincode1,
  enumeration("system instruction", {
    CreateAccount: { lamports: u64, space: u64, owner: pubkey },
    Assign: { owner: pubkey },
    Transfer: { lamports: u64 },
    CreateAccountWithSeed: { base: pubkey, seed: string, lamports: u64, space: u64, owner: pubkey },
  }),
);

export const tokenAccount = nativeFormat(
  borsh,
  struct("token account", {
    mint: pubkey,
    owner: pubkey,
    amount: u64,
    delegate: fixedOption(u32, pubkey),
    state: unitEnum("state", ["Uninitialized", "Initialized", "Frozen"]),
    isNative: fixedOption(u32, u64),
    delegatedAmount: u64,
    closeAuthority: fixedOption(u32, pubkey),
  }),
);

export const mint = nativeFormat(
  borsh,
  struct("mint", {
    mintAuthority: fixedOption(u32, pubkey),
    supply: u64,
    decimals: u8,
    isInitialized: bool,
    freezeAuthority: fixedOption(u32, pubkey),
  }),
);

export const vault = nativeFormat(
  borsh,
  padded(
    magic(hex("d308e82b02987577"), struct("vault", { owner: pubkey, balance: u64, memo: option(string) })),
  ),
);

export const vaultInstruction = nativeFormat(
  borsh,
  enumeration(
    "vault instruction",
    { deposit: { amount: u64 }, close: unit },
    { tags: { deposit: hex("f223c68952e1f2b6"), close: hex("62a5c9b16c41ce60") } },
  ),
);

const STANDARDS = [
  "NonFungible",
  "FungibleAsset",
  "Fungible",
  "NonFungibleEdition",
  "ProgrammableNonFungible",
];

// Metaplex takes these three together: if one fails to read, the others were old bytes too.
const additions = struct("additions", {
  tokenStandard: option(unitEnum("standard", STANDARDS)),
  collection: option(struct("collection", { verified: bool, key: pubkey })),
  uses: option(
    struct("uses", {
      method: unitEnum("method", ["Burn", "Multiple", "Single"]),
      remaining: u64,
      total: u64,
    }),
  ),
});

export const metadata = nativeFormat(
  borsh,
  padded(
    magic(
      [4],
      struct("metadata", {
        updateAuthority: pubkey,
        mint: pubkey,
        data: struct("data", {
          name: string,
          symbol: string,
          uri: string,
          sellerFeeBasisPoints: u16,
          creators: option(vec(struct("creator", { address: pubkey, verified: bool, share: u8 }))),
        }),
        primarySaleHappened: bool,
        isMutable: bool,
        editionNonce: option(u8),
        additions: trailing(
          additions,
          { tokenStandard: null, collection: null, uses: null },
          { lenient: true },
        ),
      }),
    ),
  ),
);
