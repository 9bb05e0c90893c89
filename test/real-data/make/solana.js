import anchor from "@coral-xyz/anchor";
import metaplex from "@metaplex-foundation/mpl-token-metadata";
import { AccountLayout, MintLayout, TOKEN_PROGRAM_ID, unpackAccount, unpackMint } from "@solana/spl-token";
import {
  AddressLookupTableAccount,
  Keypair,
  PublicKey,
  SystemInstruction,
  SystemProgram,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";

const signer = (seed) => Keypair.fromSeed(new Uint8Array(32).fill(seed));
export const key = (seed) => signer(seed).publicKey;

const transfer = SystemProgram.transfer({ fromPubkey: key(11), toPubkey: key(12), lamports: 2_500_000_000n });

function transactionSample(name, message) {
  const transaction = new VersionedTransaction(message);
  transaction.sign([signer(11)]);
  const bytes = transaction.serialize();
  const { signatures, message: read } = VersionedTransaction.deserialize(bytes);
  const lookups = read.addressTableLookups.map((lookup) => ({
    accountKey: lookup.accountKey,
    writableIndexes: Uint8Array.from(lookup.writableIndexes),
    readonlyIndexes: Uint8Array.from(lookup.readonlyIndexes),
  }));
  const value = {
    header: read.header,
    accountKeys: read.staticAccountKeys,
    recentBlockhash: read.recentBlockhash,
    instructions: read.compiledInstructions.map(({ programIdIndex, accountKeyIndexes, data }) => ({
      programIdIndex,
      accounts: Uint8Array.from(accountKeyIndexes),
      data,
    })),
    ...(read.version === 0 && { addressTableLookups: lookups }),
  };
  const facts = {
    signatures: signatures.map((signature) => anchor.utils.bytes.bs58.encode(signature)),
    message: { tag: read.version === 0 ? "V0" : "Legacy", value },
  };
  return { name, bytes, facts };
}

export function transactionSamples() {
  // Its 130 bytes need a length of two bytes.
  const memo = { programId: key(13), keys: [], data: Buffer.from("trail".repeat(26)) };
  const message = (instructions) =>
    new TransactionMessage({ payerKey: key(11), recentBlockhash: key(14).toBase58(), instructions });
  const table = new AddressLookupTableAccount({ key: key(15), state: { addresses: [key(16), key(12)] } });
  const { lamports } = SystemInstruction.decodeTransfer(transfer);
  return [
    transactionSample("solana legacy transaction", message([transfer, memo]).compileToLegacyMessage()),
    transactionSample("solana v0 transaction", message([transfer]).compileToV0Message([table])),
    { name: "solana transfer", bytes: transfer.data, facts: { tag: "Transfer", value: { lamports } } },
  ];
}

function packed(layout, fields) {
  const data = Buffer.alloc(layout.span);
  layout.encode(fields, data);
  return { data, owner: TOKEN_PROGRAM_ID };
}

function accountSample(name, delegation) {
  const info = packed(AccountLayout, {
    mint: key(21),
    owner: key(22),
    amount: 2n ** 60n + 1n,
    state: 2,
    isNativeOption: 0,
    isNative: 0n,
    delegatedAmount: 75n,
    closeAuthorityOption: 0,
    closeAuthority: PublicKey.default,
    ...delegation,
  });
  const { mint, owner, amount, delegate, isFrozen, delegatedAmount, closeAuthority } = unpackAccount(
    key(20),
    info,
  );
  const state = isFrozen ? "Frozen" : "Initialized";
  return {
    name,
    bytes: info.data,
    facts: { mint, owner, amount, delegate, state, delegatedAmount, closeAuthority },
  };
}

export function tokenSamples() {
  const info = packed(MintLayout, {
    mintAuthorityOption: 0,
    mintAuthority: PublicKey.default,
    supply: 21_000_000_000n,
    decimals: 9,
    isInitialized: true,
    freezeAuthorityOption: 1,
    freezeAuthority: key(24),
  });
  const { address: _, tlvData: __, ...facts } = unpackMint(key(21), info);
  return [
    accountSample("token account", { delegateOption: 1, delegate: key(23) }),
    accountSample("token account with a revoked delegate", { delegateOption: 0, delegate: key(23) }),
    { name: "token mint", bytes: info.data, facts },
  ];
}

function metadataSample(name, bytes) {
  const [{ mint, data, editionNonce, tokenStandard, collection }] = metaplex.Metadata.deserialize(bytes);
  const standard = tokenStandard === null ? null : metaplex.TokenStandard[tokenStandard];
  return {
    name,
    bytes,
    facts: { mint, data, editionNonce, additions: { tokenStandard: standard, collection } },
  };
}

export function metaplexSamples() {
  const creators = [{ address: key(33), verified: true, share: 100 }];
  const [whole] = metaplex.Metadata.fromArgs({
    key: metaplex.Key.MetadataV1,
    updateAuthority: key(31),
    mint: key(32),
    data: {
      name: "Trail #1",
      symbol: "TRL",
      uri: "https://example.com/1",
      sellerFeeBasisPoints: 250,
      creators,
    },
    primarySaleHappened: false,
    isMutable: true,
    editionNonce: 254,
    tokenStandard: metaplex.TokenStandard.NonFungible,
    collection: { verified: true, key: key(34) },
    uses: null,
    collectionDetails: null,
    programmableConfig: null,
  }).serialize();
  // The five fields after the edition's nonce take 2 + 34 + 1 + 1 + 1 bytes.
  const early = whole.subarray(0, -39);
  return [
    metadataSample("metadata with slack", Buffer.concat([whole, Buffer.alloc(64)])),
    metadataSample("metadata of an early version", early),
    metadataSample("metadata with old bytes", Buffer.concat([early, Buffer.alloc(48, 0x9c)])),
    metadataSample(
      "metadata with old bytes that begin well",
      Buffer.concat([early, Buffer.of(1, 0), Buffer.alloc(46, 0x9c)]),
    ),
  ];
}
