// Writes ../samples.jsonl: bytes from the official SDKs, with facts as those SDKs read them back.
// Run `npm start` in this folder. Keys come from fixed seeds, and no network is asked.
import { readFileSync, writeFileSync } from "node:fs";
import { anchorSamples } from "./anchor.js";
import { aptosSamples, suiSamples } from "./move.js";
import { nearSamples } from "./near.js";
import { metaplexSamples, tokenSamples, transactionSamples } from "./solana.js";

const { dependencies } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));

const samplesBySdk = {
  "@solana/web3.js": transactionSamples(),
  "@solana/spl-token": tokenSamples(),
  "@metaplex-foundation/mpl-token-metadata": metaplexSamples(),
  "@coral-xyz/anchor": await anchorSamples(),
  "@near-js/transactions": nearSamples(),
  "@mysten/sui": await suiSamples(),
  "@aptos-labs/ts-sdk": aptosSamples(),
};

/** Facts are spelled as our JSON spells them: wide integers in decimal, and bytes in hex. */
function spell(key, value) {
  if (this[key] instanceof Uint8Array) return Buffer.from(this[key]).toString("hex");
  return typeof value === "bigint" ? String(value) : value;
}

const lines = Object.entries(samplesBySdk).flatMap(([sdk, samples]) =>
  samples.map(({ name, bytes, facts }) =>
    JSON.stringify({ name, source: `${sdk}@${dependencies[sdk]}`, hex: bytes, facts }, spell),
  ),
);
writeFileSync(new URL("../samples.jsonl", import.meta.url), `${lines.join("\n")}\n`);
