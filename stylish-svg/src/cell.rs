//! The size of a cell. All is in whole pixels, so that neighbouring rectangles meet exactly.

use stylish_replay::char_width;
use unicode_width::UnicodeWidthStr;

pub(crate) const FONT_SIZE: usize = 15;
/// Most fixed-width fonts are 0.6 times as wide as their size.
pub(crate) const WIDTH: usize = 9;
/// At 1.2 times the font size, the lines of box drawing meet from row to row.
pub(crate) const HEIGHT: usize = 18;
/// How far the text stands below the top of its cell.
pub(crate) const BASELINE: usize = 14;

/// Some neighbouring cells of one row, in pixels.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cells {
    pub(crate) x: usize,
    pub(crate) y: usize,
    pub(crate) width: usize,
}

impl Cells {
    pub(crate) fn new(row: usize, column: usize, columns: usize) -> Self {
        Self { x: column * WIDTH, y: row * HEIGHT, width: columns * WIDTH }
    }
}

/// The columns that a grapheme takes. An emoji sequence is drawn as one glyph, and the programs
/// that lay it out count it as one. Anything else is the sum of its characters, as in a replay.
pub(crate) fn columns(grapheme: &str) -> usize {
    if grapheme.contains(joins_emoji) {
        grapheme.width().min(2)
    } else {
        grapheme.chars().map(char_width).sum()
    }
}

pub(crate) const JOINER: char = '\u{200d}';

/// Whether `c` makes an emoji of what it follows, or changes one: the joiner, the selector of emoji
/// presentation, or a skin tone.
pub(crate) fn joins_emoji(c: char) -> bool {
    matches!(c, JOINER | '\u{fe0f}' | '\u{1f3fb}'..='\u{1f3ff}')
}

/// Appends a blank and an attribute that gives a position or a size.
pub(crate) fn push_number(out: &mut String, name: &str, pixels: usize) {
    out.push(' ');
    out.push_str(name);
    out.push_str("=\"");
    out.push_str(itoa::Buffer::new().format(pixels));
    out.push('"');
}
