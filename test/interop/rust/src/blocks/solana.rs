//! Solana's addresses, its short lengths, and the fixed layout of SPL's accounts.

use crate::formats::{Format, Outcome, text};
use crate::sample::Sample;
use serde::{Deserialize, Serialize};
use solana_program_pack::Pack;
use solana_pubkey::Pubkey;
use solana_short_vec::ShortU16;
use spl_token_interface::state::Mint;

sample!(
    Pubkey,
    "pubkey",
    |rng| Self::new_from_array(Sample::random(rng)),
    |key| key.to_string(),
    [[0; 32], [255; 32]].map(Self::new_from_array)
);

sample!(
    ShortU16,
    "compactU16",
    |rng| Self(Sample::random(rng)),
    |short| short.0,
    [0, 127, 128, 16383, 16384, 65535].map(Self)
);

#[derive(Serialize, Deserialize)]
pub struct ShortList(#[serde(with = "solana_short_vec")] Vec<u16>);

sample!(ShortList, { "shortVec": { "vec": "u16" } }, |rng| Self(Sample::random(rng)), |list| list.0, [Self(vec![1; 128])]);

sample!(
    Mint,
    "mint",
    |rng| Self {
        mint_authority: Option::<[u8; 32]>::random(rng).map(Into::into).into(),
        supply: Sample::random(rng),
        decimals: Sample::random(rng),
        is_initialized: Sample::random(rng),
        freeze_authority: Option::<[u8; 32]>::random(rng).map(Into::into).into(),
    },
    |mint| serde_json::json!({
        "mintAuthority": mint.mint_authority.map(|key| key.to_string()).map_or(None, Some),
        "supply": mint.supply.json(),
        "decimals": mint.decimals,
        "isInitialized": mint.is_initialized,
        "freezeAuthority": mint.freeze_authority.map(|key| key.to_string()).map_or(None, Some),
    })
);

/// SPL's hand-written layouts, whose options always have a body.
pub struct Packed;

impl<T: Pack> Format<T> for Packed {
    fn encode(value: &T) -> Outcome<Vec<u8>> {
        let mut bytes = vec![0; T::LEN];
        value.pack_into_slice(&mut bytes);
        Ok(bytes)
    }
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
        Ok((T::unpack_unchecked(bytes).map_err(text)?, 0))
    }
}
