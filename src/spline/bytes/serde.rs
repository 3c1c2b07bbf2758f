//! serde's view of a spline: its bytes, or in a format for people to read, their hexadecimal digits. Such
//! formats often round numbers, and a spline must keep its bits.

use std::fmt;

use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::memory;
use crate::spline::Spline;

impl<const D: usize> Serialize for Spline<D> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let bytes = self.to_bytes().map_err(serde::ser::Error::custom)?;
        if serializer.is_human_readable() {
            serializer.collect_str(&Hex(&bytes))
        } else {
            serializer.serialize_bytes(&bytes)
        }
    }
}

impl<'de, const D: usize> Deserialize<'de> for Spline<D> {
    fn deserialize<S: Deserializer<'de>>(source: S) -> Result<Self, S::Error> {
        if source.is_human_readable() {
            source.deserialize_str(Opener)
        } else {
            source.deserialize_byte_buf(Opener)
        }
    }
}

struct Hex<'a>(&'a [u8]);

impl fmt::Display for Hex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|byte| write!(f, "{byte:02x}"))
    }
}

struct Opener<const D: usize>;

impl<'de, const D: usize> Visitor<'de> for Opener<D> {
    type Value = Spline<D>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the bytes of a stored spline")
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<Self::Value, E> {
        Spline::from_bytes(bytes).map_err(E::custom)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Self::Value, E> {
        let mut bytes = memory::with_capacity(text.len() / 2).map_err(E::custom)?;
        for pair in text.as_bytes().chunks(2) {
            let digit = |place: usize| char::from(*pair.get(place)?).to_digit(16);
            let byte = digit(0).zip(digit(1)).map(|(high, low)| (16 * high + low) as u8);
            bytes.push(byte.ok_or_else(|| E::custom("a stored spline is pairs of hexadecimal digits"))?);
        }
        self.visit_bytes(&bytes)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        let mut bytes = Vec::new();
        while let Some(byte) = items.next_element()? {
            memory::push(&mut bytes, byte).map_err(A::Error::custom)?;
        }
        self.visit_bytes(&bytes)
    }
}
