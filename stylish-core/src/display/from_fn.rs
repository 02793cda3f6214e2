use core::fmt::Result;

use super::formatter::{Display, Formatter};

/// Makes a [`Display`] value of a closure.
///
/// ```
/// let rule = stylish::from_fn(|f| (0..3).try_for_each(|_| f.write_str("=")));
/// assert_eq!(stylish::plain::format!("{rule:s}"), "===");
/// ```
pub fn from_fn<F: Fn(&mut Formatter<'_>) -> Result>(write: F) -> FromFn<F> {
    FromFn(write)
}

/// The value that [`from_fn`] makes.
#[derive(Clone, Copy, Debug)]
pub struct FromFn<F>(F);

impl<F: Fn(&mut Formatter<'_>) -> Result> Display for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0(f)
    }
}
