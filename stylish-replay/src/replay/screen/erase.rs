//! Erasing, inserting and deleting within rows.

use stylish_core::__private::Packed;

use super::{Column, Screen, USUAL_COLUMNS};
use crate::decode::command::Extent;
use crate::decode::runs::Pen;
use crate::replay::window::Line;

/// Follows a program that clears its last frame by turns of "erase the row" and "up one".
///
/// It counts a line that wrapped as several rows. Where the width is unknown that line is one
/// row here, and the extra turns would climb out of the frame and erase the log above it.
#[derive(Debug, Default)]
pub(super) struct Climb {
    /// The row where the frame starts.
    top: Option<Line>,
    /// Whether the next text starts a frame.
    rewound: bool,
    /// How many more rows the erased lines may have taken on the terminal.
    unseen_rows: usize,
}

impl Climb {
    #[inline]
    pub(super) fn start_frame(&mut self, line: Line) {
        self.top = Some(line);
    }

    #[inline]
    pub(super) fn printed(&mut self, line: Line) {
        *self = Self { top: if self.rewound { Some(line) } else { self.top }, ..Self::default() };
    }

    /// Notes a move up by `count` from `line`. Returns whether it stays within that line.
    #[inline]
    pub(super) fn absorbs(&mut self, line: Line, count: usize) -> bool {
        let absorbed = count == 1 && self.top == Some(line) && self.unseen_rows > 0;
        self.unseen_rows -= usize::from(absorbed);
        self.rewound = true;
        absorbed
    }
}

/// Erased cells take the background of the pen, and nothing else.
#[inline]
fn eraser(pen: &Pen) -> Pen {
    Pen { style: Packed::PLAIN.with_background(pen.style.background()), link: None }
}

impl Screen {
    /// Fixes the cursor's column before the text of its row changes, and returns it.
    #[inline]
    fn pin_column(&mut self) -> usize {
        let column = self.column();
        self.column = Column::At(column);
        column
    }

    #[inline]
    pub(super) fn erase_line(&mut self, extent: Extent, pen: &Pen) {
        // grep and gcc send this after every change of colour.
        if extent == Extent::FromCursor && self.column == Column::End {
            self.row().wraps = false;
            return;
        }
        match (extent, self.pin_column()) {
            (Extent::All, _) | (Extent::FromCursor, 0) => self.clear_row(),
            (Extent::FromCursor, column) => {
                self.row().truncate(column);
                self.row().wraps = false;
            }
            (Extent::ToCursor, column) => self.row().erase(0..column + 1, &eraser(pen)),
        }
    }

    #[inline]
    fn clear_row(&mut self) {
        if self.columns.is_none() {
            let row = &mut self.window[self.line];
            if row.text().len() > USUAL_COLUMNS && !self.guess.has_wrapped() {
                self.climb.unseen_rows += row.width().saturating_sub(1) / USUAL_COLUMNS;
            }
            let is_frame = !row.is_empty() && self.line == self.window.last();
            self.climb.rewound |= is_frame || self.climb.top.is_none();
        }
        self.row().reset();
        self.row().redrawn = true;
        if self.line > self.window.first_unwritten() {
            self.window[self.line - 1].wraps = false;
        }
    }

    /// Only the cursor's row and those below it can be erased: the rest are finished lines.
    #[inline]
    pub(super) fn erase_screen(&mut self, extent: Extent, pen: &Pen) {
        match extent {
            Extent::FromCursor => {
                self.erase_line(extent, pen);
                self.window.truncate_after(self.line);
            }
            Extent::ToCursor => self.erase_line(extent, pen),
            Extent::All => self.new_page(),
        }
    }

    #[inline]
    pub(super) fn erase_chars(&mut self, count: usize, pen: &Pen) {
        let column = self.pin_column();
        self.row().erase(column..column + count, &eraser(pen));
    }

    #[inline]
    pub(super) fn insert_chars(&mut self, count: usize, pen: &Pen) {
        let column = self.pin_column();
        self.row().insert_blanks(column, count, &eraser(pen));
        let edge = self.wrap_column();
        if edge < usize::MAX {
            self.row().truncate(edge);
        }
    }

    #[inline]
    pub(super) fn delete_chars(&mut self, count: usize) {
        let column = self.pin_column();
        self.row().delete(column..column + count);
    }
}
