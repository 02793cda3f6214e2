//! Breaks text into rows of cells, as a terminal would show it.

use stylish_core::Style;
use stylish_core::backend::StandIn;
use stylish_html::Escaped;
use stylish_replay::char_width;
use unicode_segmentation::UnicodeSegmentation;

use crate::canvas::Canvas;
use crate::cell;
use crate::limit::{MAX_BYTES, MAX_COLUMNS, MAX_ROWS, TooLarge};
use crate::row::{Link, Row};

/// The blanks up to the farthest tab stop.
const TAB: &str = "        ";

/// HTML shows these as they are, but some renderers of SVG start a new line at them.
const SEPARATORS: [char; 2] = ['\u{2028}', '\u{2029}'];

#[derive(Debug, Default)]
pub(crate) struct Grid {
    /// The rows that have ended.
    pub(crate) canvas: Canvas,
    /// Where lines wrap.
    pub(crate) columns: Option<usize>,
    pub(crate) link: Option<Link>,
    row: Row,
    /// The style of a carriage return that a line feed may still follow.
    held_return: Option<Style>,
}

impl Grid {
    pub(crate) fn write(&mut self, mut text: &str, style: Style) -> Result<(), TooLarge> {
        while let Some(first) = text.chars().next() {
            if first == '\n' {
                self.held_return = None;
            }
            self.show_held_return()?;
            let (next, rest) = text.split_at(like_first(text, first));
            match first {
                '\n' => self.end_row()?,
                '\r' => self.held_return = Some(style),
                '\t' => self.tab(style)?,
                ' '..='~' => self.print(next, style)?,
                _ if SEPARATORS.contains(&first) => {
                    self.print(StandIn::new(first).as_str(), style)?;
                }
                // No character here has an entity, so this only puts in the stand-ins.
                _ => self.print(&Escaped(next).to_string(), style)?,
            }
            text = rest;
        }
        Ok(())
    }

    pub(crate) fn show_held_return(&mut self) -> Result<(), TooLarge> {
        let Some(style) = self.held_return.take() else { return Ok(()) };
        self.print(StandIn::new('\r').as_str(), style)
    }

    /// Ends a last line that has no line feed.
    pub(crate) fn end(&mut self) -> Result<(), TooLarge> {
        if self.row.is_empty() { Ok(()) } else { self.end_row() }
    }

    /// A tab stops at the edge, and never wraps.
    fn tab(&mut self, style: Style) -> Result<(), TooLarge> {
        let column = self.row.columns();
        let room = self.columns.unwrap_or(usize::MAX).saturating_sub(column);
        self.print(&TAB[..room.min(TAB.len() - column % TAB.len())], style)
    }

    fn print(&mut self, text: &str, style: Style) -> Result<(), TooLarge> {
        let joined = self.row.take_unfinished(text, style, &self.link).map(|start| start + text);
        let mut text = joined.as_deref().unwrap_or(text);
        while !text.is_empty() {
            let room = self.columns.unwrap_or(MAX_COLUMNS).saturating_sub(self.row.columns());
            let (len, columns) = fit(text, room);
            if len > 0 {
                self.row.push(&text[..len], columns, style, &self.link);
            } else if self.columns.is_some() {
                self.end_row()?;
            } else {
                return Err(TooLarge::Columns);
            }
            text = &text[len..];
        }
        self.check_size()
    }

    fn end_row(&mut self) -> Result<(), TooLarge> {
        if self.canvas.rows() == MAX_ROWS {
            return Err(TooLarge::Rows);
        }
        self.canvas.draw(&self.row);
        self.row.clear();
        self.check_size()
    }

    fn check_size(&self) -> Result<(), TooLarge> {
        let size = self.canvas.markup().len() + self.row.size();
        if size > MAX_BYTES { Err(TooLarge::Bytes) } else { Ok(()) }
    }
}

/// The length of the start of `text` that is handled in one go with its `first` character.
fn like_first(text: &str, first: char) -> usize {
    let is_wider_than_ascii = |c: char| !c.is_ascii() && !SEPARATORS.contains(&c);
    let end = match first {
        ' '..='~' => text.bytes().position(|byte| !matches!(byte, b' '..=b'~')),
        _ if is_wider_than_ascii(first) => text.find(|c| !is_wider_than_ascii(c)),
        _ => Some(first.len_utf8()),
    };
    end.unwrap_or(text.len())
}

/// The length and the columns of as much of `text` as fits in `room` columns.
fn fit(text: &str, room: usize) -> (usize, usize) {
    let mut columns = 0;
    let mut overflows = |width: usize| {
        let fits = columns + width <= room;
        columns += if fits { width } else { 0 };
        !fits
    };
    // Finding graphemes is slow, and changes nothing without an emoji sequence.
    let end = if !text.is_ascii() && text.contains(cell::joins_emoji) {
        let mut graphemes = text.grapheme_indices(true);
        graphemes.find(|(_, grapheme)| overflows(cell::columns(grapheme))).map(|(at, _)| at)
    } else {
        text.find(|c| overflows(char_width(c)))
    };
    (end.unwrap_or(text.len()), columns)
}
