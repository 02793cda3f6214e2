//! Erasing, inserting and deleting within rows.

use stylish_core::Style;
use stylish_style::packed::PackedStyle;

use super::state::{Column, Screen, USUAL_COLUMNS};
use crate::interpret::command::Extent;
use crate::output::Pen;

/// Erased cells take the background of the pen, and nothing else.
fn eraser(pen: &Pen) -> Pen {
    let style = Style::new().bg(pen.style.unpack().background);
    Pen { style: PackedStyle::of(&style), link: None }
}

impl Screen {
    /// Fixes the cursor's column before the text of its row changes, and returns it.
    fn pin_column(&mut self) -> usize {
        let column = self.column();
        self.column = Column::At(column);
        column
    }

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

    fn clear_row(&mut self) {
        if self.columns.is_none() {
            let row = &mut self.window[self.line];
            if row.text().len() > USUAL_COLUMNS && !self.guess.has_wrapped() {
                self.frame_eraser.unseen_rows += row.width().saturating_sub(1) / USUAL_COLUMNS;
            }
            let is_frame = !row.is_empty() && self.line == self.window.last();
            self.frame_eraser.rewound |= is_frame || self.frame_eraser.top.is_none();
        }
        self.row().clear();
        self.row().redrawn = true;
        if self.line > self.window.first_unwritten() {
            self.window[self.line - 1].wraps = false;
        }
    }

    /// Except on a full screen, the rows above the cursor are finished lines, and stay.
    pub(super) fn erase_screen(&mut self, extent: Extent, pen: &Pen) {
        match extent {
            Extent::FromCursor => {
                self.erase_line(extent, pen);
                self.window.truncate_after(self.line);
            }
            Extent::ToCursor => {
                self.erase_line(extent, pen);
                if self.is_full_screen() {
                    (self.ceiling()..self.line).for_each(|line| self.window[line].clear());
                    self.window.reopen(self.ceiling());
                }
            }
            Extent::All => self.new_page(),
        }
    }

    pub(super) fn erase_chars(&mut self, count: usize, pen: &Pen) {
        let column = self.pin_column();
        self.row().erase(column..column + count, &eraser(pen));
    }

    pub(super) fn insert_chars(&mut self, count: usize, pen: &Pen) {
        let column = self.pin_column();
        self.row().insert_blanks(column, count, &eraser(pen));
        let edge = self.wrap_column();
        if edge < usize::MAX {
            self.row().truncate(edge);
        }
    }

    pub(super) fn delete_chars(&mut self, count: usize) {
        let column = self.pin_column();
        self.row().delete(column..column + count);
    }
}
