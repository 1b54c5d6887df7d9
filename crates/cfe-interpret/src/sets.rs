//! Small sets that are stored once, so that they can be copied and compared as numbers.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Index;

/// One of some [`Sets`]. The default is the empty one.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct SetId(usize);

pub(crate) struct Sets<T> {
    sets: Vec<BTreeSet<T>>,
    ids: BTreeMap<BTreeSet<T>, SetId>,
}

impl<T> Default for Sets<T> {
    fn default() -> Self {
        Self { sets: vec![BTreeSet::new()], ids: BTreeMap::new() }
    }
}

impl<T: Copy + Ord> Sets<T> {
    /// The set `id` with `members` added.
    pub(crate) fn with(&mut self, id: SetId, members: &[T]) -> SetId {
        if members.iter().all(|member| self[id].contains(member)) {
            return id;
        }
        let set = self[id].iter().chain(members).copied().collect();
        *self.ids.entry(set).or_insert_with_key(|set| {
            self.sets.push(set.clone());
            SetId(self.sets.len() - 1)
        })
    }

    pub(crate) fn union(&mut self, first: SetId, second: SetId) -> SetId {
        self.with(first, &Vec::from_iter(self[second].iter().copied()))
    }
}

impl<T> Index<SetId> for Sets<T> {
    type Output = BTreeSet<T>;

    fn index(&self, id: SetId) -> &BTreeSet<T> {
        &self.sets[id.0]
    }
}
