//! Variables in nested scopes.

/// The variables that are bound at a place in the input, innermost last.
///
/// A look-up is a search, which the nesting limit keeps short.
#[derive(Clone, Debug)]
pub struct Scope<'i, T> {
    bindings: Vec<(&'i str, T)>,
}

/// The scope as it was before a binding.
pub(crate) struct Outer(usize);

impl<T> Default for Scope<'_, T> {
    fn default() -> Self {
        Self { bindings: Vec::new() }
    }
}

impl<'i, T: Copy> Scope<'i, T> {
    pub(crate) fn bind(&mut self, name: &'i str, value: T) -> Outer {
        self.bindings.push((name, value));
        Outer(self.bindings.len() - 1)
    }

    pub(crate) fn restore(&mut self, outer: Outer) {
        self.bindings.truncate(outer.0);
    }

    pub(crate) fn get(&self, name: &str) -> Option<T> {
        self.bindings.iter().rfind(|(bound, _)| *bound == name).map(|&(_, value)| value)
    }
}
