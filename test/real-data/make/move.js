import * as aptos from "@aptos-labs/ts-sdk";
import { bcs } from "@mysten/sui/bcs";
import { Transaction } from "@mysten/sui/transactions";
import { toBase58 } from "@mysten/sui/utils";

const address = (byte) => `0x${byte.repeat(32)}`;

export async function suiSamples() {
  const transaction = new Transaction();
  const [coin] = transaction.splitCoins(transaction.gas, [1500n]);
  const pool = transaction.sharedObjectRef({
    objectId: address("61"),
    initialSharedVersion: 4,
    mutable: true,
  });
  const receipt = transaction.moveCall({
    target: `${address("62")}::pool::deposit`,
    typeArguments: ["vector<0x2::coin::Coin<0x2::sui::SUI>>"],
    arguments: [pool, coin, transaction.pure.u256(2n ** 200n + 9n)],
  });
  transaction.transferObjects([receipt], address("63"));
  transaction.setSender(address("63"));
  transaction.setGasPrice(750);
  transaction.setGasBudget(8_000_000);
  transaction.setGasPayment([
    { objectId: address("64"), version: 12, digest: toBase58(new Uint8Array(32).fill(65)) },
  ]);
  const bytes = await transaction.build();

  const { kind, sender, gasData, expiration } = bcs.TransactionData.parse(bytes).V1;
  const { commands } = kind.ProgrammableTransaction;
  const call = { module: commands[1].MoveCall.module, function: commands[1].MoveCall.function };
  const value = {
    kind: {
      value: {
        commands: commands.map(({ $kind }) => ({ tag: $kind, ...($kind === "MoveCall" && { value: call }) })),
      },
    },
    sender: sender.slice(2),
    gasData: { price: gasData.price, budget: gasData.budget },
    expiration: { tag: expiration.$kind },
  };
  return [{ name: "sui transaction", bytes, facts: { tag: "V1", value } }];
}

export function aptosSamples() {
  const account = aptos.Account.fromPrivateKey({
    privateKey: new aptos.Ed25519PrivateKey(new Uint8Array(32).fill(71)),
  });
  const call = aptos.EntryFunction.build(
    "0x1::coin",
    "transfer",
    [aptos.parseTypeTag("0x1::aptos_coin::AptosCoin")],
    [aptos.AccountAddress.from(address("72")), new aptos.U64(4200)],
  );
  const payload = new aptos.TransactionPayloadEntryFunction(call);
  const transaction = new aptos.SimpleTransaction(
    new aptos.RawTransaction(
      account.accountAddress,
      6n,
      payload,
      2000n,
      100n,
      1_800_000_000n,
      new aptos.ChainId(2),
    ),
  );
  const senderAuthenticator = account.signTransactionWithAuthenticator(transaction);
  const bytes = aptos.generateSignedTransaction({ transaction, senderAuthenticator });

  const read = aptos.SignedTransaction.deserialize(new aptos.Deserializer(bytes)).raw_txn;
  const { function_name, args } = read.payload.entryFunction;
  const raw = {
    sender: read.sender.toUint8Array(),
    sequenceNumber: read.sequence_number,
    payload: {
      value: { function: function_name.identifier, args: args.map((argument) => argument.bcsToBytes()) },
    },
    expirationTimestampSecs: read.expiration_timestamp_secs,
    chainId: read.chain_id.chainId,
  };
  return [{ name: "aptos transaction", bytes, facts: { raw } }];
}
