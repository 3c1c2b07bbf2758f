//! Sorting. Each type of item and each order would bring its own copy of the standard sort, of some 7 KB, so all
//! of them share one that sorts indices.
//!
//! Equal items keep their order.

use std::cmp::Ordering;

use crate::error::Result;
use crate::memory;

/// Up to so many items are sorted sooner by insertion, which needs no memory.
const FEW: usize = 20;

pub(crate) fn by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) -> Result<()> {
    if items.len() <= FEW {
        few_by(items, compare);
        return Ok(());
    }
    let mut sources = sorted_indices(items.len(), &|a, b| compare(&items[a], &items[b]))?;
    // Each cycle of the permutation is followed once, and its places are then marked as their own sources.
    for start in 0..items.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start {
                break;
            }
            items.swap(place, source);
            place = source;
        }
    }
    Ok(())
}

pub(crate) fn by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) -> Result<()> {
    by(items, |a, b| key(a).cmp(&key(b)))
}

/// Sorts by the index of each item's `group`, which is under `groups`, and then within each group. Where the groups
/// are small, its time is linear.
pub(crate) fn in_groups<T: Copy>(
    items: &mut [T],
    groups: usize,
    group: impl Fn(&T) -> usize,
    compare: impl Fn(&T, &T) -> Ordering,
) -> Result<()> {
    let mut starts = group_starts(items, groups, &group)?;
    for item in memory::copied(items)? {
        let next = &mut starts[group(&item)];
        items[*next] = item;
        *next += 1;
    }
    items.chunk_by_mut(|a, b| group(a) == group(b)).try_for_each(|members| by(members, &compare))
}

/// Where each group starts once the items are sorted by group, and last their count.
pub(crate) fn group_starts<T>(items: &[T], groups: usize, group: impl Fn(&T) -> usize) -> Result<Vec<usize>> {
    let (mut starts, mut sum) = (memory::filled(0, groups + 1)?, 0);
    items.iter().for_each(|item| starts[group(item)] += 1);
    starts.iter_mut().for_each(|start| sum += std::mem::replace(start, sum));
    Ok(starts)
}

/// For a handful of items. Its time is quadratic.
#[inline]
pub(crate) fn few_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    for next in 1..items.len() {
        let mut place = next;
        while place > 0 && compare(&items[place], &items[place - 1]).is_lt() {
            items.swap(place, place - 1);
            place -= 1;
        }
    }
}

#[inline(never)]
fn sorted_indices(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Result<Vec<usize>> {
    let mut indices = memory::collected(0..count)?;
    indices.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    Ok(indices)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        for count in 0..200 {
            let mut items = Vec::from_iter((0..count).map(|index| (index * index * 31 % 17, index)));
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            let mut grouped = items.clone();
            by_key(&mut items, |item| item.0).unwrap();
            in_groups(&mut grouped, 6, |item| item.0 / 3, |a, b| a.0.cmp(&b.0)).unwrap();
            assert!(items == expected && grouped == expected);
        }
    }
}
