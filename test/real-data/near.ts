// NEAR's signed transaction, with the first eight kinds of action.
import {
  borsh,
  byteArray,
  bytes,
  enumeration,
  nativeFormat,
  option,
  string,
  struct,
  u64,
  u128,
  unit,
  vec,
} from "@bytetrail/core";
import { base58 } from "@bytetrail/std";

const publicKey = enumeration("public key", { Ed25519: base58(32), Secp256k1: base58(64) });

const permission = enumeration("permission", {
  FunctionCall: { allowance: option(u128), receiverId: string, methodNames: vec(string) },
  FullAccess: unit,
});

const action = enumeration("action", {
  CreateAccount: unit,
  DeployContract: { code: bytes },
  FunctionCall: { methodName: string, args: bytes, gas: u64, deposit: u128 },
  Transfer: { deposit: u128 },
  Stake: { stake: u128, publicKey },
  AddKey: { publicKey, nonce: u64, permission },
  DeleteKey: { publicKey },
  DeleteAccount: { beneficiaryId: string },
});

export const signedTransaction = nativeFormat(
  borsh,
  struct("signed transaction", {
    transaction: struct("transaction", {
      signerId: string,
      publicKey,
      nonce: u64,
      receiverId: string,
      blockHash: base58(32),
      actions: vec(action),
    }),
    signature: enumeration("signature", { Ed25519: byteArray(64), Secp256k1: byteArray(65) }),
  }),
);
