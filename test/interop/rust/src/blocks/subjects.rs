//! Which of these types are tried in which format.

use super::{collections::*, enums::*, formats::*, messages::*, numbers::*, solana::*, standard::*};
use crate::formats::{Bcs, Bincode1, Bincode2, Borsh, Format, Postcard};
use crate::subjects::{Subject, subject};
use crate::types::{Message, User};
use indexmap::{IndexMap, IndexSet};
use solana_pubkey::Pubkey;
use solana_short_vec::ShortU16;
use spl_token_interface::state::Mint;
use std::collections::{BTreeMap, BTreeSet};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use std::num::NonZeroI64;
use std::ops::{Bound, Range, RangeInclusive};
use std::time::{Duration, SystemTime};
use uuid::Uuid;

macro_rules! each {
    ($format:ty: $($type:ty),*) => {
        vec![$(subject::<$type, $format>()),*]
    };
}

fn encoded<F: Format<T>, T>(values: impl IntoIterator<Item = T>) -> Vec<Vec<u8>> {
    values.into_iter().map(|value| F::encode(&value).expect("a writable value")).collect()
}

fn from_hex(inputs: &str) -> Vec<Vec<u8>> {
    inputs.split_whitespace().map(|text| hex::decode(text).expect("hex")).collect()
}

/// The standard types that Borsh, serde and bincode's own traits all have.
macro_rules! standard {
    ($format:ty) => {{
        let mut subjects = each!($format: isize, IpAddr, SocketAddr, Range<u32>, Result<u32, String>);
        subjects.push(subject::<NonZeroI64, $format>().also(encoded::<$format, _>([0i64])));
        subjects
    }};
}

/// The standard types that Borsh lacks.
macro_rules! times_and_bounds {
    ($format:ty) => {
        vec![
            subject::<Duration, $format>().also(encoded::<$format, _>(unusual_times())),
            subject::<SystemTime, $format>().also(encoded::<$format, _>(unusual_times())),
            subject::<Bound<u16>, $format>(),
        ]
    };
}

/// Other crates' types that have both serde's traits and Borsh's.
macro_rules! from_crates {
    ($format:ty) => {{
        let mut subjects = each!($format: Pubkey, Unsigned256, Level, IndexMap<u16, u8>, IndexSet<String>, Floats, Longs, Triple);
        subjects.push(subject::<Uuid, $format>().also(encoded::<$format, _>([vec![7u8; 15], vec![7; 17]])));
        subjects
    }};
}

macro_rules! serde_only {
    ($format:ty) => {{
        let mut subjects = each!($format: CompactUuid, Fixints, Status, ShortList);
        subjects.push(subject::<heapless::Vec<u16, 3>, $format>().also(encoded::<$format, _>([vec![1u16; 3], vec![1; 4]])));
        subjects.push(subject::<heapless::String<6>, $format>().also(encoded::<$format, _>(["ééé", "éééa"].map(String::from))));
        subjects
    }};
}

/// `$native` writes the standard types, and `$format` those that have only serde's traits.
macro_rules! serde_family {
    ($native:ty, $format:ty $(, $more:expr)*) => {
        [standard!($native), times_and_bounds!($native), from_crates!($format), serde_only!($format) $(, $more)*]
            .into_iter()
            .flatten()
            .collect()
    };
}

/// What byte order touches among the basic types.
macro_rules! basics {
    ($format:ty) => {
        each!($format: u16, i32, u64, i128, usize, f32, f64, char, Vec<u32>, [u16; 3], User, Message, BTreeMap<u16, String>)
    };
}

/// Text and order do not depend on the format, so Borsh alone has these.
fn text_and_order() -> Vec<Subject> {
    each!(Borsh: Ipv4Addr, Ipv6Addr, SocketAddrV4, SocketAddrV6, RangeInclusive<i16>, Signed256, Result<(), u8>,
        BTreeSet<IpAddr>, BTreeSet<SocketAddr>, BTreeSet<Uuid>, BTreeSet<Pubkey>, BTreeSet<Unsigned256>,
        BTreeSet<Signed256>, BTreeSet<Result<u8, u8>>, BTreeSet<Level>)
}

fn borsh() -> Vec<Subject> {
    // A None whose body still holds the key that it had.
    let revoked = [vec![0; 4], vec![7; 32], vec![0; 46]].concat();
    let mint = vec![subject::<Mint, Packed>().also([revoked])];
    [standard!(Borsh), from_crates!(Borsh), text_and_order(), mint, each!(Varint: u32, i64)]
        .into_iter()
        .flatten()
        .collect()
}

fn depth() -> Vec<Subject> {
    vec![subject::<Chain, Bcs>().also([[vec![1; 500], vec![0]].concat()])]
}

fn short_lengths() -> Vec<Subject> {
    vec![
        subject::<ShortU16, Bincode1>()
            .also(from_hex("8000 ff00 808000 ff8000 808004 ffff04 808080 80808000")),
    ]
}

fn frames() -> Vec<Subject> {
    // The cobs crate ends a frame right after a full block, where postcard adds an empty one.
    let without_empty_block = [vec![0xff, 0xfc, 1], vec![1; 252], vec![0]].concat();
    vec![
        subject::<(), Cobs<Postcard>>().also(from_hex("00 01 0100 010100")),
        subject::<Runs, Cobs<Postcard>>().also([without_empty_block]),
        subject::<User, Cobs<Postcard>>(),
        subject::<User, Checksummed>(),
        subject::<Reading, Cobs<Checksummed>>(),
    ]
}

pub fn by_format() -> [(&'static str, Vec<Subject>); 7] {
    let keys = each!(Postcard: BTreeSet<Duration>, BTreeSet<Level>, BTreeSet<Result<u8, u8>>);
    [
        ("borsh", borsh()),
        ("bcs", serde_family!(Bcs, Bcs, depth())),
        ("postcard", serde_family!(Postcard, Postcard, frames(), keys)),
        ("bincode1", serde_family!(Bincode1, Bincode1, short_lengths())),
        ("bincode2", serde_family!(Bincode2, Bincode2Serde, each!(Bincode2Serde: Session))),
        ("bincode1-be", serde_family!(Bincode1Big, Bincode1Big, basics!(Bincode1Big))),
        ("bincode2-be", serde_family!(Bincode2Big, Bincode2Big, basics!(Bincode2Big))),
    ]
}
