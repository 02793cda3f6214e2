//! A hint to the compiler.

/// Says that a branch is seldom taken.
///
/// Ordinary text passes a dozen tests on its way to a row. The compiler gives each an even chance,
/// and without this it would take that way for a rare one, and inline nothing there.
#[cold]
#[inline]
pub(crate) const fn seldom() {}
