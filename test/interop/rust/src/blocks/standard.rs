//! Rust's standard types, and Uuid.

use crate::{rng::Rng, sample::Sample};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use std::num::NonZeroI64;
use std::ops::{Bound, Range, RangeInclusive};
use std::time::{Duration, SystemTime, UNIX_EPOCH};
use uuid::Uuid;

sample!(
    Uuid,
    "uuid",
    |rng| Self::from_bytes(Sample::random(rng)),
    |id| id.to_string(),
    [Self::nil(), Self::max()]
);

#[derive(Serialize, Deserialize)]
pub struct CompactUuid(#[serde(with = "uuid::serde::compact")] Uuid);

sample!(CompactUuid, "compactUuid", |rng| Self(Sample::random(rng)), |id| id.0.json());

sample!(
    Duration,
    "duration",
    |rng| Self::new(Sample::random(rng), u32::random(rng) % 1_000_000_000),
    |span| json!({ "secs": span.as_secs().json(), "nanos": span.subsec_nanos() }),
    [Self::ZERO, Self::MAX]
);

sample!(
    SystemTime,
    "systemTime",
    |rng| UNIX_EPOCH + Duration::random(rng) / 2,
    |time| time.duration_since(UNIX_EPOCH).expect("after 1970").json(),
    [UNIX_EPOCH, UNIX_EPOCH + Duration::MAX / 2]
);

/// Seconds and nanoseconds that Rust never writes: it carries the nanoseconds over, or finds that they overflow.
pub fn unusual_times() -> Vec<(u64, u32)> {
    let limits = [i64::MAX as u64, u64::MAX].into_iter();
    let near_limits =
        limits.flat_map(|secs| [(secs - 1, 1_999_999_999), (secs, 1_000_000_000), (secs - 3, u32::MAX)]);
    near_limits.chain([(0, 1_000_000_000), (7, u32::MAX), (1 << 63, 0)]).collect()
}

sample!(
    Ipv4Addr,
    "ipv4Addr",
    |rng| <[u8; 4]>::random(rng).into(),
    |ip| ip.to_string(),
    [Self::UNSPECIFIED, Self::BROADCAST]
);

// Half of the groups are zero, since the text shortens the longest run of them.
sample!(
    Ipv6Addr,
    "ipv6Addr",
    |rng| [(); 8].map(|()| u16::random(rng) * rng.pick(&[0, 1])).into(),
    |ip| ip.to_string(),
    [
        "::",
        "::1",
        "1::",
        "::ffff:1.2.3.4",
        "::102:304",
        "1:0:0:2:3:0:0:4",
        "1:0:0:2:0:0:0:3",
        "1:0:2:3:4:5:6:7"
    ]
    .map(|text| text.parse().expect("an address"))
);

sample!(
    IpAddr,
    "ipAddr",
    |rng| if bool::random(rng) { Self::V4(Sample::random(rng)) } else { Self::V6(Sample::random(rng)) },
    |ip| ip.to_string()
);

sample!(SocketAddrV4, "socketAddrV4", |rng| Self::new(Sample::random(rng), Sample::random(rng)), |address| {
    address.to_string()
});

sample!(
    SocketAddrV6,
    "socketAddrV6",
    |rng| Self::new(Sample::random(rng), Sample::random(rng), 0, 0),
    |address| address.to_string()
);

// Some share a host, so that the port decides their order.
sample!(
    SocketAddr,
    "socketAddr",
    |rng| Self::new(
        if bool::random(rng) { Ipv4Addr::LOCALHOST.into() } else { Sample::random(rng) },
        Sample::random(rng)
    ),
    |address| address.to_string()
);

sample!(Range<u32>, { "range": "u32" }, |rng| u32::random(rng)..u32::random(rng), |range| json!({ "start": range.start, "end": range.end }));

sample!(
    RangeInclusive<i16>,
    { "range": "i16" },
    |rng| i16::random(rng)..=i16::random(rng),
    |range| json!({ "start": range.start(), "end": range.end() })
);

sample!(
    Bound<u16>,
    { "bound": "u16" },
    |rng| {
        let limit = u16::random(rng);
        rng.pick(&[Self::Unbounded, Self::Included(limit), Self::Excluded(limit)])
    },
    |bound| match bound {
        Self::Unbounded => json!({ "tag": "Unbounded", "value": null }),
        Self::Included(limit) => json!({ "tag": "Included", "value": limit }),
        Self::Excluded(limit) => json!({ "tag": "Excluded", "value": limit }),
    },
    [Self::Unbounded, Self::Included(300), Self::Excluded(300)]
);

sample!(
    NonZeroI64,
    { "nonZero": "i64" },
    |rng| Self::new(Sample::random(rng)).unwrap_or(Self::MAX),
    |number| number.get().json(),
    [Self::MIN]
);

impl<T: Sample, E: Sample> Sample for Result<T, E> {
    fn description() -> Value {
        json!({ "result": [T::description(), E::description()] })
    }
    fn random(rng: &mut Rng) -> Self {
        if bool::random(rng) { Ok(T::random(rng)) } else { Err(E::random(rng)) }
    }
    fn json(&self) -> Value {
        match self {
            Ok(value) => json!({ "tag": "Ok", "value": value.json() }),
            Err(error) => json!({ "tag": "Err", "value": error.json() }),
        }
    }
}
