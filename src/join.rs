use core::fmt;

use crate::{Display, Formatter, Result, as_std};

/// Shows `values` with `separator` between them. All of them keep their styles and links.
///
/// It allocates nothing, and goes through a copy of `values` each time that it is written.
///
/// ```
/// use stylish::Stylize;
///
/// let names = stylish::join(["a", "b"].iter().map(|name| name.red()), ", ");
/// assert_eq!(stylish::ansi::format!("{names}"), "\x1b[31ma\x1b[0m, \x1b[31mb\x1b[0m");
/// assert_eq!(stylish::plain::format!("{:>5}", stylish::join(1..3, '+')), "  1+2");
/// ```
pub const fn join<I, S>(values: I, separator: S) -> Join<I, S>
where
    I: IntoIterator<Item: fmt::Display> + Clone,
    S: fmt::Display,
{
    Join { values, separator }
}

/// The value that [`join`] makes, for `{}` or `{:s}`.
#[derive(Clone, Copy, Debug)]
#[must_use = "joining values does not print them"]
pub struct Join<I, S> {
    values: I,
    separator: S,
}

impl<I: IntoIterator<Item: fmt::Display> + Clone, S: fmt::Display> Display for Join<I, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.values.clone().into_iter().enumerate().try_for_each(|(index, value)| match index {
            0 => fmt::Write::write_fmt(f, core::format_args!("{value}")),
            _ => fmt::Write::write_fmt(f, core::format_args!("{}{value}", self.separator)),
        })
    }
}

impl<I: IntoIterator<Item: fmt::Display> + Clone, S: fmt::Display> fmt::Display for Join<I, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> Result {
        fmt::Display::fmt(&as_std(self), f)
    }
}
