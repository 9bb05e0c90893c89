//! The types and framings that real programs use beyond serde's data model, each from its own crate.

/// Implements `Sample` from a description, a random value, a value's JSON and the boundary values.
macro_rules! sample {
    ($type:ty, $description:tt, |$rng:ident| $random:expr, |$value:ident| $json:expr $(, $boundaries:expr)?) => {
        impl crate::sample::Sample for $type {
            fn description() -> serde_json::Value {
                serde_json::json!($description)
            }
            fn random($rng: &mut crate::rng::Rng) -> Self {
                $random
            }
            fn json(&self) -> serde_json::Value {
                let $value = self;
                serde_json::json!($json)
            }
            $(fn boundaries() -> Vec<Self> {
                $boundaries.into_iter().collect()
            })?
        }
    };
}

mod collections;
mod enums;
mod formats;
mod messages;
mod numbers;
mod solana;
mod standard;
mod subjects;

pub use subjects::by_format;
