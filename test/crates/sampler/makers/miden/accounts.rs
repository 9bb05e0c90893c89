//! Accounts, with their assets, storage, changes and addresses.

use super::*;
use miden_protocol::account::*;
use miden_protocol::address::{Address, AddressId, AddressInterface, RoutingParameters};
use miden_protocol::asset::*;
use std::sync::LazyLock;

pub fn make(rng: &mut Rng, round: usize) {
    let account = account(rng);
    keep(AccountHeader::from(&account));
    keep(PartialAccount::from(&account));
    keep(PartialStorage::new_full(account.storage().clone()));
    keep(PartialVault::new_full(account.vault().clone()));
    for asset in account.vault().assets() {
        keep(account.vault().open(asset.id()));
    }
    keep(AccountCodeUpgrade::new(code(rng)));
    keep(AccountPatch::empty(account.id()));
    delta(rng, account.id());

    let address = keep(Address::new(keep(AddressId::from(account.id()))));
    let plain = keep(RoutingParameters::new(AddressInterface::BasicWallet));
    let full =
        plain.with_note_tag_len(rng.u8(..=30)).unwrap().with_encryption_key(keys::sealing_key(rng, round));
    keep(address.with_routing_parameters(keep(full)));
}

pub fn id(rng: &mut Rng) -> AccountId {
    let account_type = rng.choice([AccountType::Private, AccountType::Public]).unwrap();
    id_of(rng, account_type)
}

pub fn id_of(rng: &mut Rng, account_type: AccountType) -> AccountId {
    let id = keep(AccountId::builder().account_type(account_type).build_with_seed(bytes(rng)));
    let AccountId::V1(first_version) = id;
    keep(keep(first_version).prefix());
    keep(id.prefix());
    id
}

pub fn account(rng: &mut Rng) -> Account {
    let vault = keep(AssetVault::new(&some(rng, 2, asset)).unwrap());
    let storage = keep(AccountStorage::new(some(rng, 3, slot)).unwrap());
    keep(AccountStorageHeader::from(&storage));
    keep(Account::new(id(rng), vault, storage, code(rng), nonce(rng), None).unwrap())
}

pub fn asset(rng: &mut Rng) -> Asset {
    let asset: Asset = if rng.bool() {
        keep(FungibleAsset::new(id(rng), rng.u64(1..1 << 62)).unwrap()).into()
    } else {
        keep(NonFungibleAsset::from_parts(id(rng), word(rng))).into()
    };
    keep(asset.id());
    keep(asset)
}

pub fn slot_name(rng: &mut Rng) -> StorageSlotName {
    let name = keep(StorageSlotName::new(format!("sample::slot::number{}", rng.u32(..))).unwrap());
    keep(name.id());
    name
}

fn slot(rng: &mut Rng) -> StorageSlot {
    let content = if rng.bool() {
        let map = keep(StorageMap::with_entries(some(rng, 2, map_entry)).unwrap());
        keep(PartialStorageMap::new_full(map.clone()));
        StorageSlotContent::Map(map)
    } else {
        StorageSlotContent::Value(word(rng))
    };
    let slot = keep(StorageSlot::new(slot_name(rng), keep(content)));
    keep(StorageSlotHeader::from(&slot));
    slot
}

fn map_entry(rng: &mut Rng) -> (StorageMapKey, Word) {
    (keep(StorageMapKey::new(word(rng))), word(rng))
}

pub fn code(rng: &mut Rng) -> AccountCode {
    static MOCK: LazyLock<AccountCode> = LazyLock::new(AccountCode::mock);
    keep(*rng.choice(MOCK.procedures()).unwrap());
    keep(MOCK.clone())
}

/// Zero and one are the nonces of new accounts, which have rules of their own.
fn nonce(rng: &mut Rng) -> Felt {
    Felt::from(rng.u32(2..))
}

pub fn patch(rng: &mut Rng, id: AccountId) -> AccountPatch {
    let vault = keep(AccountVaultPatch::from_iters(some(rng, 2, asset), some(rng, 2, asset)));
    keep(AccountPatch::new(id, storage_patch(rng), vault, code_patch(rng), Some(nonce(rng))).unwrap())
}

pub fn delta(rng: &mut Rng, id: AccountId) -> AccountDelta {
    let vault = keep(AccountVaultDelta::from_iters(some(rng, 2, asset), some(rng, 2, asset)));
    keep(AccountDelta::new(id, storage_patch(rng), vault, code_patch(rng), Felt::ONE).unwrap())
}

fn code_patch(rng: &mut Rng) -> AccountCodePatch {
    keep(AccountCodePatch::new(maybe(rng, code)))
}

fn storage_patch(rng: &mut Rng) -> AccountStoragePatch {
    let entries = |rng: &mut Rng| {
        let cleared = some(rng, 2, |rng| map_entry(rng).0);
        keep(StorageMapPatchEntries::from_iters(cleared, [map_entry(rng)]))
    };
    let values = [
        StorageValuePatch::Create { value: word(rng) },
        StorageValuePatch::Update { value: word(rng) },
        StorageValuePatch::Remove,
    ];
    let maps = [
        StorageMapPatch::Create { entries: entries(rng) },
        StorageMapPatch::Update { entries: entries(rng) },
        StorageMapPatch::Remove,
    ];
    let all =
        [values.map(keep).map(StorageSlotPatch::Value), maps.map(keep).map(StorageSlotPatch::Map)].concat();
    let chosen = all.into_iter().filter_map(|patch| maybe(rng, |rng| (slot_name(rng), keep(patch))));
    keep(AccountStoragePatch::from_entries(chosen).unwrap())
}
