//! Allocation that fails with an error, where the standard library would abort the host.

use std::ops::Range;
use std::sync::OnceLock;

use crate::error::{Error, ErrorKind, Result};

pub(crate) fn exhausted() -> Error {
    Error::new(ErrorKind::Memory, "out of memory", "free some, or work on fewer points at a time")
}

#[inline(always)]
pub(crate) fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(capacity).map_err(|_| exhausted())?;
    Ok(items)
}

pub(crate) fn filled<T: Clone>(value: T, count: usize) -> Result<Vec<T>> {
    let mut items = with_capacity(count)?;
    items.resize(count, value);
    Ok(items)
}

/// [`filled`], in memory that may be there already.
pub(crate) fn refill<T: Clone>(items: &mut Vec<T>, value: T, count: usize) -> Result<()> {
    items.clear();
    reserve(items, count)?;
    items.resize(count, value);
    Ok(())
}

pub(crate) fn copied<T: Copy>(source: &[T]) -> Result<Vec<T>> {
    let mut items = with_capacity(source.len())?;
    items.extend_from_slice(source);
    Ok(items)
}

pub(crate) fn collected<T>(source: impl IntoIterator<Item = T>) -> Result<Vec<T>> {
    let mut source = source.into_iter();
    let mut items = with_capacity(source.size_hint().0)?;
    source.try_for_each(|item| push(&mut items, item))?;
    Ok(items)
}

/// [`collected`] of items that may each fail.
pub(crate) fn try_collected<T>(source: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut source = source.into_iter();
    let mut items = with_capacity(source.size_hint().0)?;
    source.try_for_each(|item| push(&mut items, item?))?;
    Ok(items)
}

#[inline]
pub(crate) fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result<()> {
    items.try_reserve(more).map_err(|_| exhausted())
}

#[inline]
pub(crate) fn push<T>(items: &mut Vec<T>, item: T) -> Result<()> {
    reserve(items, 1)?;
    items.push(item);
    Ok(())
}

#[inline]
pub(crate) fn extend<T: Copy>(items: &mut Vec<T>, more: &[T]) -> Result<()> {
    reserve(items, more.len())?;
    items.extend_from_slice(more);
    Ok(())
}

/// Puts `count` items in place of those in `part`, of which some may stay. There must be room.
pub(crate) fn resize_part<T: Copy>(items: &mut Vec<T>, part: Range<usize>, count: usize, filler: T) {
    let (old, new) = (items.len(), items.len() + count - part.len());
    if new != old {
        items.resize(old.max(new), filler);
        items.copy_within(part.end..old, part.start + count);
        items.truncate(new);
    }
}

/// Threads that find a cache cold each build it, and the first result is kept. None ever waits on
/// another's work, and a failed build leaves the cache cold.
pub(crate) fn cached<T>(cache: &OnceLock<T>, build: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cache.get() {
        Some(value) => Ok(value),
        None => build().map(|value| cache.get_or_init(|| value)),
    }
}
