use alloc::borrow::Cow;

use super::measure::{Line, Piece};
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
    Truncate { text: Text::of(&value), columns, ellipsis: "…".into() }
}

/// The value that [`truncate`] makes, for `{}` or `{:s}`.
#[derive(Clone, Debug)]
#[must_use = "laying a value out does not print it"]
pub struct Truncate {
    text: Text,
    columns: usize,
    ellipsis: Cow<'static, str>,
}

impl Truncate {
    /// Ends a line that was cut with `ellipsis`, or with as much of that as there are columns for.
    ///
    /// ```
    /// use stylish::layout::truncate;
    ///
    /// assert_eq!(truncate("unbreakable", 8).ellipsis("...").to_string(), "unbre...");
    /// assert_eq!(truncate("unbreakable", 8).ellipsis("").to_string(), "unbreaka");
    /// ```
    pub fn ellipsis(self, ellipsis: &str) -> Self {
        let text = Text::of(&ellipsis);
        let line = text.lines().next().map_or("", |line| line.text);
        Self { ellipsis: Cow::Owned(line.into()), ..self }
    }
}

/// As much of `line` as fits in `columns`, and the grapheme after that.
fn fit(line: Line<'_>, columns: usize) -> (Piece, Option<Piece>) {
    let mut kept = Piece::empty_at(line.start);
    for grapheme in line.graphemes() {
        if kept.width + grapheme.width > columns {
            return (kept, Some(grapheme));
        }
        kept = kept.join(grapheme);
    }
    (kept, None)
}

impl Display for Truncate {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let (ellipsis, _) = fit(Line { text: &self.ellipsis, start: 0, ending: "" }, self.columns);
        self.text.write_lines(f, |line, f| {
            let whole = line.whole();
            match fit(line, self.columns - ellipsis.width) {
                (kept, Some(next)) if whole.width > self.columns => {
                    let ellipsis =
                        in_place_of(&self.text.slice(next), &self.ellipsis[..ellipsis.end]);
                    Display::fmt(&(self.text.slice(kept) + ellipsis), f)
                }
                _ => self.text.write(whole, f),
            }
        })
    }
}
