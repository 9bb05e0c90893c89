// The transactions of Sui and Aptos, as far as the samples use them.
import {
  bcs,
  bool,
  byteArray,
  bytes,
  enumeration,
  lazy,
  nativeFormat,
  string,
  struct,
  u8,
  u16,
  u64,
  unit,
  vec,
} from "@bytetrail/core";

const address = byteArray(32);

const innerTag = lazy(() => typeTag);
const typeTag = enumeration("type tag", {
  Bool: unit,
  U8: unit,
  U64: unit,
  U128: unit,
  Address: unit,
  Signer: unit,
  Vector: innerTag,
  Struct: struct("struct tag", { address, module: string, name: string, typeParams: vec(innerTag) }),
  U16: unit,
  U32: unit,
  U256: unit,
});

const objectRef = struct("object ref", { id: address, version: u64, digest: bytes });

const input = enumeration("input", {
  Pure: bytes,
  Object: enumeration("object", {
    ImmOrOwned: objectRef,
    Shared: { id: address, initialSharedVersion: u64, mutable: bool },
    Receiving: objectRef,
  }),
});

const argument = enumeration("argument", {
  GasCoin: unit,
  Input: u16,
  Result: u16,
  NestedResult: { command: u16, index: u16 },
});

const command = enumeration("command", {
  MoveCall: {
    package: address,
    module: string,
    function: string,
    typeArguments: vec(typeTag),
    arguments: vec(argument),
  },
  TransferObjects: { objects: vec(argument), recipient: argument },
  SplitCoins: { coin: argument, amounts: vec(argument) },
  MergeCoins: { destination: argument, sources: vec(argument) },
});

export const suiTransaction = nativeFormat(
  bcs,
  enumeration("transaction data", {
    V1: {
      kind: enumeration("kind", { Programmable: { inputs: vec(input), commands: vec(command) } }),
      sender: address,
      gasData: struct("gas data", { payment: vec(objectRef), owner: address, price: u64, budget: u64 }),
      expiration: enumeration("expiration", { None: unit, Epoch: u64 }),
    },
  }),
);

const entryFunction = { address, module: string, function: string, typeArgs: vec(typeTag), args: vec(bytes) };

export const aptosTransaction = nativeFormat(
  bcs,
  struct("signed transaction", {
    raw: struct("raw transaction", {
      sender: address,
      sequenceNumber: u64,
      payload: enumeration("payload", { EntryFunction: entryFunction }, { tags: { EntryFunction: 2 } }),
      maxGasAmount: u64,
      gasUnitPrice: u64,
      expirationTimestampSecs: u64,
      chainId: u8,
    }),
    authenticator: enumeration("authenticator", { Ed25519: { publicKey: bytes, signature: bytes } }),
  }),
);
