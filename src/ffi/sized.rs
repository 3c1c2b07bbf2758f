//! Structs of options that start with their size, so that a program may have been compiled against another release.

use super::buffers::{input, one};
use crate::error::{Error, ErrorKind, Result};

/// No struct of options will grow to this size, so a larger one is a mistake.
const LARGEST_SIZE: usize = 4096;

/// A copy of the caller's struct, whose fields are all numbers or pointers. Those that it lacks keep their defaults.
/// `is_whole` tells whether a size ends where a field does.
pub(super) unsafe fn read<T: Default>(
    pointer: *const T,
    is_whole: impl Fn(usize) -> bool,
    cure: &'static str,
) -> Result<T> {
    let size = *unsafe { one("options", pointer.cast::<usize>()) }?;
    if size == size_of::<T>() {
        return Ok(unsafe { pointer.read_unaligned() });
    }
    let refuse = |cure| Err(Error::new(ErrorKind::Argument, "options.size", cure).integer(size));
    if !(size_of::<usize>()..=LARGEST_SIZE).contains(&size) || !is_whole(size) {
        return refuse(cure);
    }
    let (known, mut options) = (size.min(size_of::<T>()), T::default());
    let newer = unsafe { input("options", pointer.cast::<u8>().add(known), size - known) }?;
    if newer.iter().any(|&byte| byte != 0) {
        return refuse("it sets fields that this release does not know; zero them or link a newer library");
    }
    unsafe { pointer.cast::<u8>().copy_to_nonoverlapping((&raw mut options).cast(), known) };
    Ok(options)
}

/// The same for a struct that no release has had shorter. NULL gives the defaults.
pub(super) unsafe fn read_or_default<T: Default>(pointer: *const T, cure: &'static str) -> Result<T> {
    let is_whole = |size: usize| size > size_of::<T>() && size.is_multiple_of(size_of::<u32>());
    if pointer.is_null() { Ok(T::default()) } else { unsafe { read(pointer, is_whole, cure) } }
}

/// The one of some `choices` whose position is the caller's `code`.
pub(super) fn chosen<T: Copy>(
    argument: &'static str,
    code: u32,
    choices: &[T],
    cure: &'static str,
) -> Result<T> {
    choices
        .get(code as usize)
        .copied()
        .ok_or_else(|| Error::new(ErrorKind::Argument, argument, cure).integer(code as usize))
}
