//! Running sums over the segments, such as the knots.
//!
//! An edit shifts all later sums, so adding them up can be deferred until a query needs them, and starts at the
//! edit. The memory is set aside beforehand, so that the query cannot fail.

use std::mem::take;
use std::sync::{Mutex, OnceLock, PoisonError};

use crate::error::Result;
use crate::memory;

#[derive(Debug)]
pub(super) enum RunningSum {
    Complete(Vec<f64>),
    /// The first query takes the `leading` sums, which are known so far, and makes them `complete`.
    Deferred {
        leading: Mutex<Vec<f64>>,
        complete: OnceLock<Vec<f64>>,
    },
}

impl RunningSum {
    /// `leading` may be empty. It has the capacity for all the sums and the 0 before them.
    #[inline(always)]
    pub fn deferred(leading: Vec<f64>) -> Self {
        Self::Deferred { leading: Mutex::new(leading), complete: OnceLock::new() }
    }

    /// `extend` gets the first one or more, and appends the rest.
    #[inline]
    pub fn get(&self, extend: impl FnOnce(&mut Vec<f64>)) -> &[f64] {
        match self {
            Self::Complete(sums) => sums,
            Self::Deferred { leading, complete } => complete.get_or_init(|| {
                let mut sums = take(&mut *leading.lock().unwrap_or_else(PoisonError::into_inner));
                if sums.is_empty() {
                    sums.push(0.0);
                }
                extend(&mut sums);
                sums
            }),
        }
    }

    /// Forgets the sums that include `segment`, and makes room for a curve of so many `segments`.
    pub fn forget_from(&mut self, segment: usize, segments: usize) -> Result<()> {
        let mut sums = match self {
            Self::Complete(sums) => take(sums),
            Self::Deferred { leading, complete } => complete
                .take()
                .unwrap_or_else(|| take(leading.get_mut().unwrap_or_else(PoisonError::into_inner))),
        };
        sums.truncate(segment + 1);
        let missing = (segments + 1).saturating_sub(sums.len());
        let outcome = memory::reserve(&mut sums, missing);
        *self = Self::deferred(sums);
        outcome
    }
}
