export { type AssetId, type AssetIdParts, assetId, unversionedAssetId } from "./asset-id.js";
export { type MastForest, mastForest, type UntrustedMastForest, untrustedMastForest } from "./mast-forest.js";
export type { MastNodeEntry } from "./mast-node-entry.js";
export { type SparseMerklePath, sparseMerklePath } from "./sparse-merkle-path.js";
export { type WinterfellProof, type WinterfellProofParts, winterfellProof } from "./winterfell-proof.js";
