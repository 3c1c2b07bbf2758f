//! The caller's memory as checked slices.

use std::slice;

use crate::error::{Error, ErrorKind, Result};

/// No processor addresses more than 2^57 bytes.
const MOST_BYTES: usize = if usize::BITS > 57 { usize::MAX >> 7 } else { isize::MAX as usize };

#[inline(always)]
pub(super) fn is_usable<T>(pointer: *const T) -> bool {
    !pointer.is_null() && pointer.is_aligned()
}

#[inline(always)]
fn check<T>(argument: &'static str, pointer: *const T, count: usize) -> Result<()> {
    let fits =
        count <= MOST_BYTES / size_of::<T>() && pointer.addr().checked_add(count * size_of::<T>()).is_some();
    if is_usable(pointer) && fits {
        Ok(())
    } else {
        Err(refusal(argument, pointer.is_null(), pointer.is_aligned()))
    }
}

#[cold]
#[inline(never)]
fn refusal(argument: &'static str, is_null: bool, is_aligned: bool) -> Error {
    let (kind, cure) = match (is_null, is_aligned) {
        (true, _) => (ErrorKind::Pointer, "it is NULL; give a valid pointer"),
        (_, false) => (ErrorKind::Pointer, "it is misaligned; give a pointer aligned for its type"),
        _ => (ErrorKind::Limit, "its count overflows the address space; give the number of items"),
    };
    Error::new(kind, argument, cure)
}

#[inline]
pub(super) unsafe fn input<'a, T>(
    argument: &'static str,
    pointer: *const T,
    count: usize,
) -> Result<&'a [T]> {
    if count == 0 {
        return Ok(&[]);
    }
    check(argument, pointer, count)?;
    Ok(unsafe { slice::from_raw_parts(pointer, count) })
}

#[inline(always)]
pub(super) unsafe fn one<'a, T>(argument: &'static str, pointer: *const T) -> Result<&'a T> {
    Ok(&unsafe { input(argument, pointer, 1) }?[0])
}

#[inline(always)]
pub(super) unsafe fn one_mut<'a, T>(argument: &'static str, pointer: *mut T) -> Result<&'a mut T> {
    Ok(&mut unsafe { output(argument, pointer, 1, &[]) }?[0])
}

#[inline(always)]
pub(super) unsafe fn point<const D: usize>(argument: &'static str, pointer: *const f64) -> Result<[f64; D]> {
    unsafe { one(argument, pointer.cast()) }.copied()
}

/// Where a buffer lies in memory.
#[derive(Clone, Copy)]
pub(super) struct Extent(usize, usize);

#[inline(always)]
pub(super) fn extent<T>(items: &[T]) -> Extent {
    Extent(items.as_ptr().addr(), size_of_val(items))
}

/// An output that overlaps none of the `others` that the call still reads or writes.
#[inline]
pub(super) unsafe fn output<'a, T>(
    argument: &'static str,
    pointer: *mut T,
    count: usize,
    others: &[Extent],
) -> Result<&'a mut [T]> {
    if count == 0 {
        return Ok(&mut []);
    }
    check(argument, pointer, count)?;
    let (start, end) = (pointer.addr(), pointer.addr() + count * size_of::<T>());
    if others.iter().any(|&Extent(other, size)| size > 0 && other < end && start < other.saturating_add(size))
    {
        return Err(Error::new(
            ErrorKind::Pointer,
            argument,
            "it overlaps another buffer of this call; give it memory of its own",
        ));
    }
    Ok(unsafe { slice::from_raw_parts_mut(pointer, count) })
}

/// An [`output`] that the caller may decline with NULL; it is then empty.
pub(super) unsafe fn optional<'a, T>(
    argument: &'static str,
    pointer: *mut T,
    count: usize,
    others: &[Extent],
) -> Result<&'a mut [T]> {
    unsafe { output(argument, pointer, if pointer.is_null() { 0 } else { count }, others) }
}

/// Where a buffer would lie, before it is known to be sound. NULL lies nowhere.
pub(super) fn claimed<T>(pointer: *const T, count: usize) -> Extent {
    Extent(pointer.addr(), if pointer.is_null() { 0 } else { count.saturating_mul(size_of::<T>()) })
}

/// Reports the `needed` count, and fails if `buffers` were given that are too small for it. They are
/// [`claimed`] as far as the call would write.
pub(super) unsafe fn report_count(
    needed: usize,
    buffers: &[Extent],
    capacity: usize,
    count: *mut usize,
) -> Result<()> {
    let is_short = capacity < needed && buffers.iter().any(|&Extent(start, _)| start != 0);
    unsafe { output("count", count, 1, if is_short { &[] } else { buffers }) }?[0] = needed;
    if is_short {
        let cure = "give a buffer with room for `count` items";
        return Err(Error::new(ErrorKind::Capacity, "capacity", cure).mismatch(capacity, needed));
    }
    Ok(())
}

/// The whole convention of `capacity` and `count`, for a call with one buffer.
pub(super) unsafe fn deliver<T>(
    argument: &'static str,
    items: impl ExactSizeIterator<Item = T>,
    pointer: *mut T,
    capacity: usize,
    count: *mut usize,
) -> Result<()> {
    unsafe { report_count(items.len(), &[claimed(pointer, items.len())], capacity, count) }?;
    fill(unsafe { optional(argument, pointer, items.len(), &[]) }?, items);
    Ok(())
}

pub(super) fn fill<T>(slots: &mut [T], items: impl IntoIterator<Item = T>) {
    slots.iter_mut().zip(items).for_each(|(slot, item)| *slot = item);
}

/// None for NULL.
pub(super) unsafe fn optional_point<const D: usize>(
    argument: &'static str,
    pointer: *const f64,
) -> Result<Option<[f64; D]>> {
    (!pointer.is_null()).then(|| unsafe { point(argument, pointer) }).transpose()
}
