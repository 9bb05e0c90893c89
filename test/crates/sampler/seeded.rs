//! A serde `Deserializer` that invents whatever it is asked for.

use crate::calmly;
use fastrand::Rng;
use serde::de::value::{Error, U32Deserializer};
use serde::de::{self, Deserialize, DeserializeSeed, Error as _, Visitor};

const MAX_ATTEMPTS: usize = 600;
const MAX_DEPTH: usize = 24;
const MAX_CHOICES: usize = 10_000;

/// Plain texts, and some that types which parse their text accept.
const TEXTS: &[&str] = &[
    "",
    "a",
    "name",
    "é€😀",
    "\"\\\n",
    "12",
    "1.5",
    "1.2.3",
    "https://example.com/a",
    "2024-02-29",
    "12:34:56",
    "2024-02-29T12:34:56",
    "2024-02-29T12:34:56.789Z",
];

/// Short lengths, and those of common keys, hashes and signatures.
const BYTE_LENGTHS: &[usize] = &[0, 1, 2, 5, 16, 20, 32, 32, 33, 48, 64, 96, 130];

/// A random value. When the type refuses one, the last few choices are made anew and the others kept.
pub fn value<T: Deserialize<'static>>(rng: &mut Rng) -> Option<T> {
    let mut source = Source {
        rng: rng.fork(),
        choices: Vec::new(),
        used: 0,
        depth: 0,
        modest: rng.bool(),
        small_bytes: false,
    };
    for _ in 0..MAX_ATTEMPTS {
        (source.used, source.depth) = (0, 0);
        if let Some(value) = calmly(|| T::deserialize(&mut source).ok()) {
            return Some(value);
        }
        if source.used >= MAX_CHOICES {
            if std::mem::replace(&mut source.small_bytes, true) {
                return None;
            }
            source.choices.clear();
        }
        let undone = if rng.u8(..4) > 0 { 1 } else { 1 << rng.u8(..8) };
        source.choices.truncate(source.used.saturating_sub(undone));
    }
    None
}

struct Source {
    rng: Rng,
    /// The seed of each choice so far.
    choices: Vec<u64>,
    used: usize,
    depth: usize,
    /// Whether 64-bit integers stay within what JavaScript's `usize` holds. Serde does not say which are sizes.
    modest: bool,
    /// Set once a value grew too long: the type makes a length of bytes that it reads, as `short_vec` does.
    small_bytes: bool,
}

impl Source {
    fn choice(&mut self) -> Rng {
        if self.used == self.choices.len() {
            self.choices.push(self.rng.u64(..));
        }
        self.used += 1;
        Rng::with_seed(self.choices[self.used - 1])
    }

    /// The bits of an integer: of any magnitude, and of either sign.
    fn bits(&mut self, width: u32) -> u128 {
        let mut rng = self.choice();
        if self.small_bytes && width == 8 {
            return rng.u128(..6);
        }
        let modest = self.modest && width == 64;
        let width = if modest { 53 } else { width };
        let magnitude = rng.u128(..).checked_shr(128 - rng.u32(0..=width)).unwrap_or(0);
        if !modest && rng.u8(..3) == 0 {
            !magnitude
        } else {
            magnitude
        }
    }

    fn length(&mut self) -> usize {
        let mut rng = self.choice();
        match (self.used, self.depth) {
            (400.., _) | (_, 10..) => 0,
            (..=20, _) if rng.u8(..40) == 0 => 130,
            _ => rng.usize(..4),
        }
    }

    fn nested<T>(&mut self, visit: impl FnOnce(&mut Self) -> Result<T, Error>) -> Result<T, Error> {
        if self.depth == MAX_DEPTH {
            return Err(Error::custom("too deep"));
        }
        self.depth += 1;
        let result = visit(self);
        self.depth -= 1;
        result
    }
}

macro_rules! integers {
    ($($method:ident $visit:ident $type:ty,)*) => {$(
        fn $method<V: Visitor<'static>>(self, visitor: V) -> Result<V::Value, Error> {
            visitor.$visit(self.bits(<$type>::BITS) as $type)
        }
    )*};
}

macro_rules! methods {
    ($source:ident, $visitor:ident; $($method:ident($($name:tt: $type:ty),*) => $body:expr;)*) => {$(
        fn $method<V: Visitor<'static>>(self, $($name: $type,)* $visitor: V) -> Result<V::Value, Error> {
            let $source = self;
            $body
        }
    )*};
}

type Names = &'static [&'static str];

impl de::Deserializer<'static> for &mut Source {
    type Error = Error;

    integers! {
        deserialize_u8 visit_u8 u8, deserialize_u16 visit_u16 u16, deserialize_u32 visit_u32 u32,
        deserialize_u64 visit_u64 u64, deserialize_u128 visit_u128 u128,
        deserialize_i8 visit_i8 i8, deserialize_i16 visit_i16 i16, deserialize_i32 visit_i32 i32,
        deserialize_i64 visit_i64 i64, deserialize_i128 visit_i128 i128,
    }

    methods! { source, visitor;
        deserialize_bool() => visitor.visit_bool(source.choice().bool());
        deserialize_f32() => visitor.visit_f32(source.bits(32) as i32 as f32 / 7.0);
        deserialize_f64() => visitor.visit_f64(source.bits(64) as i64 as f64 / 7.0);
        deserialize_char() => visitor.visit_char(source.choice().choice(['a', '\'', 'é', '€', '😀']).unwrap());
        deserialize_str() => visitor.visit_borrowed_str(source.choice().choice(TEXTS).unwrap());
        deserialize_string() => source.deserialize_str(visitor);
        deserialize_bytes() => {
            let mut rng = source.choice();
            let length = *rng.choice(BYTE_LENGTHS).unwrap();
            visitor.visit_borrowed_bytes((0..length).map(|_| rng.u8(..)).collect::<Vec<_>>().leak())
        };
        deserialize_byte_buf() => source.deserialize_bytes(visitor);
        deserialize_option() => match source.length() {
            0 => visitor.visit_none(),
            _ => source.nested(|source| visitor.visit_some(source)),
        };
        deserialize_unit() => visitor.visit_unit();
        deserialize_unit_struct(_: &'static str) => visitor.visit_unit();
        deserialize_newtype_struct(_: &'static str) => source.nested(|source| visitor.visit_newtype_struct(source));
        deserialize_seq() => {
            let length = source.length();
            source.deserialize_tuple(length, visitor)
        };
        deserialize_tuple(left: usize) => source.nested(|source| visitor.visit_seq(Items { source, left }));
        deserialize_tuple_struct(_: &'static str, length: usize) => source.deserialize_tuple(length, visitor);
        deserialize_struct(_: &'static str, fields: Names) => source.deserialize_tuple(fields.len(), visitor);
        deserialize_map() => {
            let left = source.length();
            source.nested(|source| visitor.visit_map(Items { source, left }))
        };
        deserialize_enum(_: &'static str, variants: Names) => {
            let index = source.choice().u32(..variants.len().max(1) as u32);
            source.nested(|source| visitor.visit_enum(Variant { source, index }))
        };
        deserialize_any() => Err(Error::custom("binary formats do not describe themselves"));
        deserialize_identifier() => source.deserialize_any(visitor);
        deserialize_ignored_any() => source.deserialize_any(visitor);
    }

    fn is_human_readable(&self) -> bool {
        false
    }
}

struct Items<'a> {
    source: &'a mut Source,
    left: usize,
}

impl de::SeqAccess<'static> for Items<'_> {
    type Error = Error;

    fn next_element_seed<S: DeserializeSeed<'static>>(&mut self, seed: S) -> Result<Option<S::Value>, Error> {
        if self.left == 0 {
            return Ok(None);
        }
        if self.source.used >= MAX_CHOICES {
            return Err(Error::custom("too long"));
        }
        self.left -= 1;
        seed.deserialize(&mut *self.source).map(Some)
    }
}

impl de::MapAccess<'static> for Items<'_> {
    type Error = Error;

    fn next_key_seed<S: DeserializeSeed<'static>>(&mut self, seed: S) -> Result<Option<S::Value>, Error> {
        de::SeqAccess::next_element_seed(self, seed)
    }

    fn next_value_seed<S: DeserializeSeed<'static>>(&mut self, seed: S) -> Result<S::Value, Error> {
        seed.deserialize(&mut *self.source)
    }
}

struct Variant<'a> {
    source: &'a mut Source,
    index: u32,
}

impl de::EnumAccess<'static> for Variant<'_> {
    type Error = Error;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'static>>(self, seed: S) -> Result<(S::Value, Self), Error> {
        Ok((seed.deserialize(U32Deserializer::<Error>::new(self.index))?, self))
    }
}

impl de::VariantAccess<'static> for Variant<'_> {
    type Error = Error;

    fn unit_variant(self) -> Result<(), Error> {
        Ok(())
    }

    fn newtype_variant_seed<S: DeserializeSeed<'static>>(self, seed: S) -> Result<S::Value, Error> {
        seed.deserialize(self.source)
    }

    fn tuple_variant<V: Visitor<'static>>(self, length: usize, visitor: V) -> Result<V::Value, Error> {
        de::Deserializer::deserialize_tuple(self.source, length, visitor)
    }

    fn struct_variant<V: Visitor<'static>>(self, fields: Names, visitor: V) -> Result<V::Value, Error> {
        self.tuple_variant(fields.len(), visitor)
    }
}
