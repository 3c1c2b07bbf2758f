//! Results whose size is known only once the work is done, and which the library therefore allocates.

use std::alloc::{Layout, alloc};
use std::mem::MaybeUninit;

use super::buffers::is_usable;
use super::handle::meq_spline;
use crate::{Result, memory};

/// A table of doubles that a call made. Read it, and free it with meq_array_free.
#[repr(C)]
#[derive(Debug)]
pub struct meq_array {
    /// rows * columns doubles, row after row.
    pub values: *const f64,
    /// How many items there are, such as points.
    pub rows: usize,
    /// How many doubles each item has.
    pub columns: usize,
}

/// Curves that a call made. meq_spline_list_free frees the list and the curves in it; to keep one, take its
/// pointer and put NULL in its place.
#[repr(C)]
#[derive(Debug)]
pub struct meq_spline_list {
    /// `count` curves.
    pub splines: *mut *mut meq_spline,
    /// How many there are, which may be 0.
    pub count: usize,
}

/// What the caller sees, followed by the memory that it points to.
#[repr(C)]
struct Owner<Shown, T> {
    shown: Shown,
    items: Vec<T>,
}

/// `Box::new_uninit`, but for its abort when memory runs out.
#[inline(always)]
pub(super) fn vacant<T>() -> Result<Box<MaybeUninit<T>>> {
    let pointer = unsafe { alloc(Layout::new::<T>()) };
    if pointer.is_null() { Err(memory::exhausted()) } else { Ok(unsafe { Box::from_raw(pointer.cast()) }) }
}

pub(super) fn boxed<T>(value: T) -> Result<*mut T> {
    Ok(Box::into_raw(Box::write(vacant()?, value)))
}

/// Puts a new spline into the caller's slot. One copy serves all the calls that need not be quick about it.
#[inline(never)]
pub(super) fn hand_over(spline: Result<impl Into<meq_spline>>, slot: &mut *mut meq_spline) -> Result<()> {
    *slot = boxed(spline?.into())?;
    Ok(())
}

pub(super) fn array<const COLUMNS: usize>(rows: Vec<[f64; COLUMNS]>) -> Result<*mut meq_array> {
    let items = rows.into_flattened();
    let shown = meq_array { values: items.as_ptr(), rows: items.len() / COLUMNS, columns: COLUMNS };
    Ok(boxed(Owner { shown, items })?.cast())
}

/// Frees an array that a call made. NULL is fine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn meq_array_free(array: *mut meq_array) {
    if is_usable(array) {
        drop(unsafe { Box::from_raw(array.cast::<Owner<meq_array, f64>>()) });
    }
}

/// `None` is the caller's NULL.
type Slot = Option<Box<meq_spline>>;

#[inline(never)]
pub(super) fn list(splines: Vec<impl Into<meq_spline>>) -> Result<*mut meq_spline_list> {
    let mut items: Vec<Slot> = memory::with_capacity(splines.len())?;
    for spline in splines {
        items.push(Some(unsafe { Box::from_raw(boxed(spline.into())?) }));
    }
    let shown = meq_spline_list { splines: items.as_mut_ptr().cast(), count: items.len() };
    Ok(boxed(Owner { shown, items })?.cast())
}

/// Frees a list that a call made, and the curves that are still in it. NULL is fine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn meq_spline_list_free(list: *mut meq_spline_list) {
    if is_usable(list) {
        drop(unsafe { Box::from_raw(list.cast::<Owner<meq_spline_list, Slot>>()) });
    }
}
