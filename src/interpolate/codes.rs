//! The numbers that stand for the options, in the C ABI and in stored splines. They never change.

use super::options::{Constraint, Ends, Knots, Method};
use crate::error::Result;
use crate::segment::root::Objective;

impl Method {
    /// The code, and the tension, bias and continuity.
    pub(crate) fn code(self) -> (u32, [f64; 3]) {
        match self {
            Self::MinEnergy => (0, [0.0; 3]),
            Self::CatmullRom => (1, [0.0; 3]),
            Self::Cardinal { tension } => (2, [tension, 0.0, 0.0]),
            Self::KochanekBartels { tension, bias, continuity } => (3, [tension, bias, continuity]),
            Self::Round => (4, [0.0; 3]),
            Self::Fair => (5, [0.0; 3]),
            Self::Smooth => (6, [0.0; 3]),
            Self::Taut => (7, [0.0; 3]),
            Self::SmoothTaut => (8, [0.0; 3]),
        }
    }

    pub(crate) fn from_code(code: u32, [tension, bias, continuity]: [f64; 3]) -> Option<Self> {
        Some(match code {
            0 => Self::MinEnergy,
            1 => Self::CatmullRom,
            2 => Self::Cardinal { tension },
            3 => Self::KochanekBartels { tension, bias, continuity },
            4 => Self::Round,
            5 => Self::Fair,
            6 => Self::Smooth,
            7 => Self::Taut,
            8 => Self::SmoothTaut,
            _ => return None,
        })
    }
}

impl<'a> Knots<'a> {
    pub(crate) fn code(self) -> u32 {
        match self {
            Self::Chordal => 0,
            Self::Centripetal => 1,
            Self::Uniform => 2,
            Self::Given(_) => 3,
        }
    }

    pub(crate) fn from_code(code: u32, given: &'a [f64]) -> Option<Self> {
        [Self::Chordal, Self::Centripetal, Self::Uniform, Self::Given(given)]
            .into_iter()
            .find(|knots| knots.code() == code)
    }
}

impl Objective {
    pub(crate) fn from_code(code: u32) -> Option<Self> {
        [Self::Energy, Self::Variation, Self::Bending].into_iter().find(|&objective| objective as u32 == code)
    }
}

impl Ends {
    pub(crate) fn from_code(code: u32) -> Option<Self> {
        [Self::Parabola, Self::Natural].into_iter().find(|&ends| ends as u32 == code)
    }
}

impl<const D: usize> Constraint<D> {
    /// The code, and the vector or zeros.
    pub(crate) fn code(self) -> (u32, [f64; D]) {
        match self {
            Self::Corner => (1, [0.0; D]),
            Self::Tangent(vector) => (2, vector),
            Self::Direction(vector) => (3, vector),
            Self::Line => (4, [0.0; D]),
            Self::CornerLine => (5, [0.0; D]),
        }
    }

    /// `vector` is called only for a kind that has one.
    pub(crate) fn from_code(code: u32, vector: impl FnOnce() -> Result<[f64; D]>) -> Result<Option<Self>> {
        Ok(Some(match code {
            1 => Self::Corner,
            2 => Self::Tangent(vector()?),
            3 => Self::Direction(vector()?),
            4 => Self::Line,
            5 => Self::CornerLine,
            _ => return Ok(None),
        }))
    }
}
