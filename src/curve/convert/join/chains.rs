//! Follows the links from piece to piece.

use crate::error::Result;
use crate::memory;

/// Calls `visit` with each chain, as the ends at which it enters its pieces, and with whether it is closed. The
/// chains come in the order of their earliest pieces, and run the way that those do.
#[inline(never)]
pub(super) fn chains(
    partners: &[Option<usize>],
    visit: &mut dyn FnMut(&[usize], bool) -> Result<()>,
) -> Result<()> {
    let (mut is_taken, mut chain) = (memory::filled(false, partners.len() / 2)?, Vec::new());
    for earliest in 0..is_taken.len() {
        if is_taken[earliest] {
            continue;
        }
        let mut first = 2 * earliest;
        while let Some(before) = partners[first] {
            first = before ^ 1;
            if first == 2 * earliest {
                break;
            }
        }
        chain.clear();
        let mut next = Some(first);
        while let Some(entry) = next.filter(|entry| !is_taken[entry / 2]) {
            memory::push(&mut chain, entry)?;
            (is_taken[entry / 2], next) = (true, partners[entry ^ 1]);
        }
        visit(&chain, next.is_some())?;
    }
    Ok(())
}
