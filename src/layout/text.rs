//! A value's text with its styles, ready to be measured and written in pieces.

use super::breaks::Row;
use super::escapes;
use super::measure::{self, Line, Piece};
use super::words::SOFT_HYPHEN;
use crate::{Display, Error, Formatter, Result, String};

const TAB_STOP: usize = 8;
const BLANKS: &str = "                                ";

/// The columns that the widest line of `value` takes on a terminal.
///
/// ```
/// use stylish::Stylize;
/// use stylish::layout::width;
///
/// assert_eq!(width("日本".red()), 4);
/// assert_eq!(width("👩‍👩‍👧"), 2);
/// assert_eq!(width("one\nthree"), 5);
/// ```
pub fn width(value: impl core::fmt::Display) -> usize {
    Text::of(&value).width()
}

#[derive(Clone, Debug)]
pub(super) struct Text {
    styled: String,
    /// Whether the value failed to format, which is reported each time it is written.
    failed: bool,
}

impl Text {
    pub(super) fn of(value: &dyn core::fmt::Display) -> Self {
        let mut styled = String::new();
        let failed = crate::write!(styled, "{}", value).is_err();
        if styled.text().contains('\x1b') {
            styled = escapes::decode(&styled);
        }
        if styled.text().contains('\t') {
            styled = expand_tabs(&styled);
        }
        Self { styled, failed }
    }

    pub(super) fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        measure::lines(self.styled.text())
    }

    pub(super) fn width(&self) -> usize {
        self.lines().map(|line| line.whole().width).max().unwrap_or(0)
    }

    /// One piece, with its styles and links.
    pub(super) fn slice(&self, piece: Piece) -> String {
        self.styled.slice(piece.start..piece.end)
    }

    pub(super) fn write(&self, piece: Piece, f: &mut Formatter<'_>) -> Result {
        Display::fmt(&self.slice(piece), f)
    }

    pub(super) fn write_row(&self, row: Row, f: &mut Formatter<'_>) -> Result {
        if !row.has_hyphen {
            return self.write(row.text, f);
        }
        let (Piece { start, end, .. }, len) = (row.text, SOFT_HYPHEN.len_utf8());
        let hyphen = in_place_of(&self.styled.slice(end - len..end), "-");
        Display::fmt(&(self.styled.slice(start..end - len) + hyphen), f)
    }

    /// Has `write` write each line, and puts the line endings between them.
    pub(super) fn write_lines(
        &self,
        f: &mut Formatter<'_>,
        mut write: impl FnMut(Line<'_>, &mut Formatter<'_>) -> Result,
    ) -> Result {
        for line in self.lines() {
            write(line, f)?;
            f.write_str(line.ending)?;
        }
        self.result()
    }

    /// What formatting the value returned.
    pub(super) fn result(&self) -> Result {
        if self.failed { Err(Error) } else { Ok(()) }
    }
}

/// Other text in the style and with the link that `source` starts with.
pub(super) fn in_place_of(source: &String, text: &str) -> String {
    let replaced = source.spans().next().map(|mut span| {
        span.text = text;
        span
    });
    replaced.into_iter().collect()
}

pub(super) fn write_blanks(mut count: usize, f: &mut Formatter<'_>) -> Result {
    while count > 0 {
        let some = count.min(BLANKS.len());
        f.write_str(&BLANKS[..some])?;
        count -= some;
    }
    Ok(())
}

/// A tab's width would depend on where the text lands, so it becomes blanks first.
fn expand_tabs(source: &String) -> String {
    let (mut expanded, mut copied) = (String::new(), 0);
    for line in measure::lines(source.text()) {
        let mut column = 0;
        for grapheme in line.graphemes() {
            column += grapheme.width;
            if line.first_byte(grapheme) == b'\t' {
                let blanks = &BLANKS[..TAB_STOP - column % TAB_STOP];
                expanded += source.slice(copied..grapheme.start);
                expanded += in_place_of(&source.slice(grapheme.start..grapheme.end), blanks);
                column += blanks.len();
                copied = grapheme.end;
            }
        }
    }
    expanded + source.slice(copied..source.len())
}
