//! The frame of a stored spline: 64-bit little-endian words between a header and a checksum.

use crate::error::{Error, ErrorKind, Result};

const MAGIC: u64 = u64::from_le_bytes(*b"meqsplin");
const VERSION: u64 = 1;

pub(super) fn damaged(cure: &'static str) -> Error {
    Error::new(ErrorKind::Argument, "bytes", cure)
}

pub(super) fn inconsistent() -> Error {
    damaged("they hold values that no spline of this release has; they are damaged, or need a newer release")
}

/// FNV-1a, in 64 bits.
fn checksum(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0xcbf29ce484222325, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100000001b3))
}

/// Counts bytes, and writes them too where it has room.
pub(super) struct Writer<'a> {
    out: &'a mut [u8],
    size: usize,
}

impl<'a> Writer<'a> {
    pub fn new(out: &'a mut [u8], dim: usize) -> Self {
        let mut writer = Self { out, size: 0 };
        writer.words([MAGIC, VERSION, dim as u64]);
        writer
    }

    pub fn words(&mut self, words: impl IntoIterator<Item = u64>) {
        for word in words {
            if let Some(slot) = self.out.get_mut(self.size..self.size + 8) {
                slot.copy_from_slice(&word.to_le_bytes());
            }
            self.size += 8;
        }
    }

    pub fn numbers(&mut self, numbers: &[f64]) {
        self.words(numbers.iter().map(|number| number.to_bits()));
    }

    /// Returns the count of bytes.
    pub fn finish(mut self) -> usize {
        self.words([self.out.get(..self.size).map_or(0, checksum)]);
        self.size
    }
}

/// The words that are left to read.
pub(crate) struct Reader<'a>(&'a [[u8; 8]]);

impl<'a> Reader<'a> {
    /// The dimension that sound bytes claim, without a look at the rest.
    pub fn peek_dim(bytes: &[u8]) -> Option<u64> {
        bytes.as_chunks().0.get(2).copied().map(u64::from_le_bytes)
    }

    /// Checks the frame.
    pub fn new(bytes: &'a [u8], dim: usize) -> Result<Self> {
        let (words, odd) = bytes.as_chunks();
        let mut reader = Self(words);
        if reader.word() != Ok(MAGIC) {
            return Err(damaged("they are not a stored spline"));
        }
        if reader.word().is_ok_and(|version| version > VERSION) {
            return Err(damaged(
                "their format is newer than this release; use a newer one, unless they are damaged",
            ));
        }
        let stored = reader.0.split_off_last().map(|&word| u64::from_le_bytes(word));
        if !odd.is_empty() || stored != Some(checksum(&bytes[..bytes.len() - 8])) {
            return Err(damaged("they are damaged or cut short, as their checksum does not match"));
        }
        if reader.word()? != dim as u64 {
            return Err(damaged("they hold a spline of another dimension"));
        }
        Ok(reader)
    }

    pub fn word(&mut self) -> Result<u64> {
        self.0.split_off_first().map(|&word| u64::from_le_bytes(word)).ok_or_else(inconsistent)
    }

    pub fn integer<T: TryFrom<u64>>(&mut self) -> Result<T> {
        T::try_from(self.word()?).map_err(|_| inconsistent())
    }

    pub fn flag(&mut self) -> Result<bool> {
        Some(self.word()?).filter(|&word| word <= 1).map(|word| word == 1).ok_or_else(inconsistent)
    }

    /// The length of a list, which cannot be more than the words that are left.
    pub fn count(&mut self) -> Result<usize> {
        Some(self.integer()?).filter(|&count| count <= self.0.len()).ok_or_else(inconsistent)
    }

    pub fn numbers<const N: usize>(&mut self) -> Result<[f64; N]> {
        let words: &[_; N];
        (words, self.0) = self.0.split_first_chunk().ok_or_else(inconsistent)?;
        Some(words.map(f64::from_le_bytes))
            .filter(|all| all.iter().all(|number| number.is_finite()))
            .ok_or_else(inconsistent)
    }

    pub fn is_done(&self) -> bool {
        self.0.is_empty()
    }
}
