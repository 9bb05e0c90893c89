import { PublicKey } from "@near-js/crypto";
import {
  actionCreators,
  createTransaction,
  decodeSignedTransaction,
  Signature,
  SignedTransaction,
} from "@near-js/transactions";

const { addKey, createAccount, deleteKey, functionCall, functionCallAccessKey, transfer } = actionCreators;

export function nearSamples() {
  const publicKey = new PublicKey({ keyType: 0, data: new Uint8Array(32).fill(51) });
  const actions = [
    createAccount(),
    transfer(3n * 10n ** 24n),
    functionCall("greet", { name: "trail" }, 30n * 10n ** 12n, 1n),
    addKey(publicKey, functionCallAccessKey("app.testnet", ["greet"], 10n ** 23n)),
    deleteKey(publicKey),
  ];
  const bytes = new SignedTransaction({
    transaction: createTransaction(
      "from.testnet",
      publicKey,
      "to.testnet",
      81n,
      actions,
      new Uint8Array(32).fill(52),
    ),
    signature: new Signature({ keyType: 0, data: new Uint8Array(64).fill(53) }),
  }).encode();

  const { signerId, receiverId, nonce, actions: read } = decodeSignedTransaction(bytes).transaction;
  const { methodName, gas } = read[2].functionCall;
  const facts = [
    { tag: "CreateAccount" },
    { tag: "Transfer", value: read[1].transfer },
    { tag: "FunctionCall", value: { methodName, gas } },
    { tag: "AddKey", value: { permission: { value: read[3].addKey.accessKey.permission.functionCall } } },
    { tag: "DeleteKey" },
  ];
  return [
    {
      name: "near transaction",
      bytes,
      facts: { transaction: { signerId, receiverId, nonce, actions: facts } },
    },
  ];
}
