//! A spline as bytes, for files and other processes.

use super::buffers::{claimed, input, one, one_mut, optional, report_count};
use super::handle::meq_spline;
use super::results::boxed;
use super::status::{guard, meq_status};
use crate::Spline;
use crate::spline::bytes::words::Reader;

/// The whole spline, in a form that every later release opens on every platform. `bytes` holds `capacity` bytes.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_to_bytes(
    spline: *const meq_spline,
    bytes: *mut u8,
    capacity: usize,
    count: *mut usize,
) -> meq_status {
    guard(|| unsafe {
        with_spline!(one("spline", spline)?, spline => {
            let needed = spline.write(&mut []);
            report_count(needed, &[claimed(bytes, needed)], capacity, count)?;
            if !bytes.is_null() {
                spline.write(optional("bytes", bytes, needed, &[])?);
            }
            Ok(())
        })
    })
}

/// The spline that meq_spline_to_bytes stored in `count` bytes. Damaged ones are refused. Its first edit rebuilds
/// the whole curve.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn meq_spline_from_bytes(
    bytes: *const u8,
    count: usize,
    spline: *mut *mut meq_spline,
) -> meq_status {
    guard(|| unsafe {
        let (slot, bytes) = (one_mut("spline", spline)?, input("bytes", bytes, count)?);
        *slot = boxed(match Reader::peek_dim(bytes) {
            Some(3) => Spline::<3>::from_bytes(bytes)?.into(),
            _ => Spline::<2>::from_bytes(bytes)?.into(),
        })?;
        Ok(())
    })
}
