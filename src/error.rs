//! What went wrong, where, and how to put it right.

use std::fmt;

/// The result of a call that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// The class of an [`Error`], for programs to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A pointer from C is null, misaligned, or overlaps an output.
    Pointer,
    /// An argument has a value that the call does not take.
    Argument,
    /// A number is NaN or infinite.
    NotFinite,
    /// Too few points remain once repeats are merged.
    TooFewPoints,
    /// The caller's knots do not increase, or do not match the points.
    Knots,
    /// A parameter, length or index lies outside the curve.
    Range,
    /// An output buffer is too small.
    Capacity,
    /// A magnitude or a size passes one of the library's limits.
    Limit,
    /// Memory ran out.
    Memory,
    /// A bug in this library, caught before it reached the caller's C code.
    Internal,
    /// No route was found that stays in its corridor and keeps its least radius. The index names the point.
    NoRoute,
}

/// A refused call. Its message names the argument, the index and the cure.
///
/// It owns no heap memory, so that running out of memory can be reported too.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Error {
    kind: ErrorKind,
    argument: &'static str,
    index: Option<usize>,
    candidate: Option<usize>,
    found: Found,
    cure: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Found {
    Unstated,
    Number(f64),
    Integer(u64),
    Outside { value: f64, low: f64, high: f64 },
    Under { value: f64, least: f64 },
    Beyond { value: usize, last: usize },
    Mismatch { value: usize, needed: usize },
    Radius { reached: f64, wanted: f64 },
    Room { largest: f64, wanted: f64 },
}

impl Error {
    /// The class of this error.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The position of the offending item in its array, if one item is at fault.
    pub fn index(&self) -> Option<usize> {
        self.index
    }

    #[cold]
    pub(crate) fn new(kind: ErrorKind, argument: &'static str, cure: &'static str) -> Self {
        Self { kind, argument, index: None, candidate: None, found: Found::Unstated, cure }
    }

    pub(crate) fn at(self, index: usize) -> Self {
        Self { index: Some(index), ..self }
    }

    /// Says which of several options was at fault, if the fault lies in options at all.
    pub(crate) fn in_candidate(self, candidate: usize) -> Self {
        Self { candidate: self.argument.starts_with("options").then_some(candidate), ..self }
    }

    /// Blames the options that the candidates were derived from.
    pub(crate) fn in_options(self) -> Self {
        Self { candidate: None, ..self }
    }

    pub(crate) fn number(self, value: f64) -> Self {
        Self { found: Found::Number(value), ..self }
    }

    pub(crate) fn integer(self, value: usize) -> Self {
        Self { found: Found::Integer(value as u64), ..self }
    }

    pub(crate) fn outside(self, value: f64, low: f64, high: f64) -> Self {
        Self { found: Found::Outside { value, low, high }, ..self }
    }

    pub(crate) fn under(self, value: f64, least: f64) -> Self {
        Self { found: Found::Under { value, least }, ..self }
    }

    pub(crate) fn beyond(self, value: usize, last: usize) -> Self {
        Self { found: Found::Beyond { value, last }, ..self }
    }

    pub(crate) fn mismatch(self, value: usize, needed: usize) -> Self {
        Self { found: Found::Mismatch { value, needed }, ..self }
    }

    pub(crate) fn radius(self, reached: f64, wanted: f64) -> Self {
        Self { found: Found::Radius { reached, wanted }, ..self }
    }

    pub(crate) fn room(self, largest: f64, wanted: f64) -> Self {
        Self { found: Found::Room { largest, wanted }, ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.candidate {
            Some(candidate) => {
                write!(f, "candidates[{candidate}]{}", self.argument.trim_start_matches("options"))
            }
            None => f.write_str(self.argument),
        }?;
        if let Some(index) = self.index {
            write!(f, "[{index}]")?;
        }
        match self.found {
            Found::Unstated => Ok(()),
            Found::Number(value) => write!(f, " has the value {value:?}"),
            Found::Integer(value) => write!(f, " is {value}"),
            Found::Outside { value, low, high } => write!(f, " is {value:?}, outside [{low:?}, {high:?}]"),
            // Rounding to two digits takes off less than a twentieth, so the number shown is enough.
            Found::Under { value, least } => write!(f, " is {value:?}, under {:.1e}", 1.05 * least),
            Found::Beyond { value, last } => write!(f, " is {value}, beyond {last}"),
            Found::Mismatch { value, needed } => write!(f, " has {value}, needs {needed}"),
            Found::Radius { reached: reached @ 0.1..1e6, wanted } => {
                write!(f, " is passed with a radius of {reached:.3}, under {wanted:?}")
            }
            Found::Radius { reached, wanted } => {
                write!(f, " is passed with a radius of {reached:.3e}, under {wanted:?}")
            }
            Found::Room { largest, wanted } => {
                write!(f, " has room for a radius of about {largest:?}, not {wanted:?}")
            }
        }?;
        write!(f, ": {}", self.cure)
    }
}

impl std::error::Error for Error {}
