//! The descriptions of account components and of their storage.

use super::accounts::slot_name;
use super::*;
use miden_protocol::account::component::*;

pub fn make(rng: &mut Rng, round: usize) {
    let simple = keep(WordSchema::new_simple(keep(SchemaType::native_word())));
    let felts = [
        FeltSchema::felt("first").with_default(felt(rng)),
        FeltSchema::u8("second").with_description("a byte"),
        FeltSchema::u32("third"),
        FeltSchema::new_void(),
    ];
    let words = [
        WordSchema::Composite { value: felts.map(keep) },
        WordSchema::new_simple_with_default(SchemaType::native_word(), word(rng)),
    ];
    let value = keep(ValueSlotSchema::new(maybe(rng, |_| "a value".into()), keep(words[round % 2].clone())));
    let defaults = maybe(rng, |rng| some(rng, 2, |rng| (word(rng), word(rng))).into_iter().collect());
    let map = keep(MapSlotSchema::new(maybe(rng, |_| "a map".into()), defaults, simple.clone(), simple));
    let slots = [StorageSlotSchema::Value(value), StorageSlotSchema::Map(map)];
    let schema = keep(StorageSchema::new(slots.map(|slot| (slot_name(rng), keep(slot)))).unwrap());
    let metadata = AccountComponentMetadata::new(format!("component{round}"));
    keep(metadata.with_description("a component").with_storage_schema(schema));

    keep(StorageValueName::from_slot_name(&slot_name(rng)));
    keep(StorageValueName::from_slot_name_with_suffix(&slot_name(rng), "field").unwrap());
}
