//! Running sums over the segments, such as the knots.
//!
//! An edit shifts all later sums, so they are added up only when a query needs them, from the edit on. The
//! memory is set aside beforehand, so that the query cannot fail.

use std::sync::{Mutex, OnceLock, PoisonError};

use crate::error::Result;
use crate::memory;

#[derive(Debug)]
pub(super) struct RunningSum {
    complete: OnceLock<Vec<f64>>,
    /// The sums that are known so far, while they are not complete.
    leading: Mutex<Vec<f64>>,
}

impl RunningSum {
    /// `room` is empty, with the capacity for all the sums and the 0 before them.
    #[inline(always)]
    pub fn in_room(room: Vec<f64>) -> Self {
        Self { complete: OnceLock::new(), leading: Mutex::new(room) }
    }

    pub fn complete(sums: Vec<f64>) -> Self {
        Self { complete: OnceLock::from(sums), leading: Mutex::default() }
    }

    /// `extend` gets the first one or more, and appends the rest.
    #[inline]
    pub fn get(&self, extend: impl FnOnce(&mut Vec<f64>)) -> &[f64] {
        self.complete.get_or_init(|| {
            let mut sums = std::mem::take(&mut *self.leading.lock().unwrap_or_else(PoisonError::into_inner));
            if sums.is_empty() {
                sums.push(0.0);
            }
            extend(&mut sums);
            sums
        })
    }

    /// Forgets the sums that include `segment`, and makes room for a curve of so many `segments`.
    pub fn forget_from(&mut self, segment: usize, segments: usize) -> Result<()> {
        let sums = self.leading.get_mut().unwrap_or_else(PoisonError::into_inner);
        if let Some(complete) = self.complete.take() {
            *sums = complete;
        }
        sums.truncate(segment + 1);
        memory::reserve(sums, (segments + 1).saturating_sub(sums.len()))
    }
}
