import { createHash } from "node:crypto";
import anchor from "@coral-xyz/anchor";
import { key } from "./solana.js";

const discriminator = (text) => [...createHash("sha256").update(text).digest().subarray(0, 8)];

const instruction = (name, args) => ({
  name,
  discriminator: discriminator(`global:${name}`),
  accounts: [],
  args,
});

const vaultFields = [
  { name: "owner", type: "pubkey" },
  { name: "balance", type: "u64" },
  { name: "memo", type: { option: "string" } },
];

const coder = new anchor.BorshCoder({
  instructions: [instruction("deposit", [{ name: "amount", type: "u64" }]), instruction("close", [])],
  accounts: [{ name: "Vault", discriminator: discriminator("account:Vault") }],
  types: [{ name: "Vault", type: { kind: "struct", fields: vaultFields } }],
});

export async function anchorSamples() {
  const account = await coder.accounts.encode("Vault", {
    owner: key(41),
    balance: new anchor.BN(900),
    memo: "rent",
  });
  const { owner, balance, memo } = coder.accounts.decode("Vault", account);
  const facts = { owner, balance: balance.toString(), memo };
  const deposit = coder.instruction.encode("deposit", { amount: new anchor.BN(900) });
  const close = coder.instruction.encode("close", {});
  const { name, data } = coder.instruction.decode(deposit);
  return [
    { name: "anchor account", bytes: account, facts },
    { name: "anchor account with slack", bytes: Buffer.concat([account, Buffer.alloc(28)]), facts },
    {
      name: "anchor instruction",
      bytes: deposit,
      facts: { tag: name, value: { amount: data.amount.toString() } },
    },
    {
      name: "anchor instruction without arguments",
      bytes: close,
      facts: { tag: coder.instruction.decode(close).name },
    },
  ];
}
