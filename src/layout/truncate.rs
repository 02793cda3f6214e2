use super::measure::Piece;
use super::text::{Text, in_place_of};
use crate::{Display, Formatter, Result};

/// Cuts each line of `value` to at most `columns` columns, ending in `…` if it was cut.
///
/// The `…` has the style and the link of the first character that it stands for. With no columns
/// there is no room for it either.
///
/// ```
/// use stylish::Stylize;
/// use stylish::layout::truncate;
///
/// assert_eq!(stylish::ansi::format!("{}", truncate("日本語".red(), 5)), "\x1b[31m日本…\x1b[0m");
/// assert_eq!(truncate("日本語", 6).to_string(), "日本語");
/// ```
pub fn truncate(value: impl core::fmt::Display, columns: usize) -> Truncate {
    Truncate { text: Text::of(&value), columns }
}

/// The value that [`truncate`] makes, for `{}` or `{:s}`.
#[derive(Clone, Debug)]
#[must_use = "laying a value out does not print it"]
pub struct Truncate {
    text: Text,
    columns: usize,
}

impl Display for Truncate {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.text.write_lines(f, |line, f| {
            let whole = line.whole();
            if whole.width <= self.columns {
                return self.text.write(whole, f);
            }
            let Some(room) = self.columns.checked_sub(1) else { return Ok(()) };
            let mut kept = Piece::empty_at(line.start);
            for grapheme in line.graphemes() {
                if kept.width + grapheme.width > room {
                    let cut = self.text.slice(kept) + in_place_of(&self.text.slice(grapheme), "…");
                    return Display::fmt(&cut, f);
                }
                kept = kept.join(grapheme);
            }
            Ok(())
        })
    }
}
