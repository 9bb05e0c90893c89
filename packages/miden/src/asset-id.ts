import { type Codec, type CodecLike, magic, option, struct, u8, unitEnum } from "@bytetrail/core";
import { dependent } from "./dependent.js";

/** The codecs that an asset's ID is made of. */
export interface AssetIdParts<AccountId, AssetClass> {
  readonly AccountId: CodecLike<AccountId>;
  readonly AssetClass: CodecLike<AssetClass>;
}

/** The value of `assetId`. */
export interface AssetId<AccountId, AssetClass> {
  composition: "None" | "Fungible";
  faucet_id: AccountId;
  /** `null` for a fungible asset, and only for that. Rust has zeros there, which it does not write. */
  asset_class: AssetClass | null;
}

const VERSION = 1;

// Rust has a third composition, Custom, but refuses it in an ID.
const composition = unitEnum("AssetComposition", ["None", "Fungible"], { tag: u8 });

/** `AssetId` of miden-protocol from 0.17 on: a version, and then the bytes of `unversionedAssetId`. */
export function assetId<AccountId, AssetClass>(
  parts: AssetIdParts<AccountId, AssetClass>,
): Codec<AssetId<AccountId, AssetClass>> {
  return magic([VERSION], unversionedAssetId(parts));
}

/** `AssetId` of miden-protocol 0.16: a composition, a faucet, and a class unless the asset is fungible. */
export function unversionedAssetId<AccountId, AssetClass>({
  AccountId,
  AssetClass,
}: AssetIdParts<AccountId, AssetClass>): Codec<AssetId<AccountId, AssetClass>> {
  return dependent<AssetId<AccountId, AssetClass>>("AssetId", {
    read(from) {
      const kind = from.field("composition", composition);
      return {
        composition: kind,
        faucet_id: from.field("faucet_id", AccountId),
        asset_class: kind === "Fungible" ? null : from.field("asset_class", AssetClass),
      };
    },
    write(to, id) {
      to.field("composition", composition, id.composition);
      to.field("faucet_id", AccountId, id.faucet_id);
      if (id.composition !== "Fungible") to.field("asset_class", AssetClass, id.asset_class as AssetClass);
    },
    faultOf(id) {
      const hasClass = id.asset_class !== null && id.asset_class !== undefined;
      if (id.composition === "Fungible")
        return hasClass ? "a fungible asset's class must be null" : undefined;
      return hasClass ? undefined : "an asset that is not fungible must have a class";
    },
    plain: struct("AssetId", { composition, faucet_id: AccountId, asset_class: option(AssetClass) }),
    minSize: 1,
  });
}
