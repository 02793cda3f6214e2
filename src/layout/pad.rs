use core::fmt::Alignment;

use super::text::{Text, write_blanks};
use crate::{Display, Formatter, Result};

/// Fills each line of `value` with blanks to `columns` columns. A wider line stays whole.
///
/// The blanks have the surrounding style, not the value's.
///
/// ```
/// use std::fmt::Alignment;
/// use stylish::Stylize;
/// use stylish::layout::pad;
///
/// let name = pad("日本".underline(), 6, Alignment::Right);
/// assert_eq!(stylish::ansi::format!("{name}"), "  \x1b[4m日本\x1b[0m");
/// ```
pub fn pad(value: impl core::fmt::Display, columns: usize, alignment: Alignment) -> Pad {
    Pad { text: Text::of(&value), columns, alignment }
}

/// The value that [`pad`] makes, for `{}` or `{:s}`.
#[derive(Clone, Debug)]
#[must_use = "laying a value out does not print it"]
pub struct Pad {
    text: Text,
    columns: usize,
    alignment: Alignment,
}

impl Display for Pad {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.text.write_lines(f, |line, f| {
            let whole = line.whole();
            let (before, after) = margins(whole.width, self.columns, self.alignment);
            write_blanks(before, f)?;
            self.text.write(whole, f)?;
            write_blanks(after, f)
        })
    }
}

/// The blanks before and after text that is `width` wide. As in std, an odd one goes after.
pub(super) fn margins(width: usize, columns: usize, alignment: Alignment) -> (usize, usize) {
    let spare = columns.saturating_sub(width);
    let before = match alignment {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    (before, spare - before)
}
