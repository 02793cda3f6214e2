//! Where the cursor is, and its moves within a row.

use super::{Screen, USUAL_COLUMNS};
use crate::decode::command::MAX_COUNT;
use crate::replay::window::Line;

/// A move to the right by this much or more, such as `ESC [ 999 C`, means "to the edge".
const FAR_RIGHT: usize = 500;

/// Where the cursor is in its row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Column {
    /// After the text, which has not been measured. Most lines never leave this state.
    End,
    /// After new text in a row whose old text is set aside: see `cover_row`.
    Covering,
    /// Just back at the start from the end. If the line wrapped, that is the start of its last
    /// row, and what comes next helps to tell.
    Returned,
    /// Just arrived at the start in some other way.
    Start,
    /// Just back from the end by this many backspaces.
    Backspaced(usize),
    /// Sent home, but the row is still the old one: the move is made once it matters.
    Home,
    At(usize),
}

impl Column {
    #[inline]
    pub(super) fn appends(self) -> bool {
        matches!(self, Self::End | Self::Covering)
    }
}

impl Screen {
    /// The cursor's column. After the last cell of a row is written, that is one past the edge.
    #[inline]
    pub(super) fn column(&mut self) -> usize {
        let edge = self.wrap_column();
        match self.column {
            Column::End | Column::Covering => self.row().width().min(edge),
            Column::Backspaced(count) => self.row().width().saturating_sub(count),
            Column::Returned | Column::Start | Column::Home => 0,
            Column::At(column) => column,
        }
    }

    /// The column that the cursor moves from, which is always on the screen.
    #[inline]
    pub(super) fn cell(&mut self) -> usize {
        self.column().min(self.wrap_column() - 1)
    }

    /// Without automatic wrapping a terminal drops the rest of a row. It is kept here.
    #[inline]
    pub(super) fn wrap_column(&self) -> usize {
        self.columns.filter(|_| self.modes.auto_wrap).unwrap_or(usize::MAX)
    }

    /// Limits the gap that text at `column` leaves in the cursor's row.
    #[inline]
    pub(super) fn within_reach(&mut self, column: usize) -> usize {
        let row = self.row();
        let place = row.seek(column);
        if place.offset < row.text().len() {
            column
        } else {
            column.min(place.column.max(MAX_COUNT))
        }
    }

    #[inline]
    pub(super) fn move_to_column(&mut self, column: usize) {
        self.column = Column::At(match self.columns {
            Some(columns) => column.min(columns - 1),
            None if column > MAX_COUNT => self.within_reach(column),
            None => column,
        });
    }

    /// Moves to `column`, which a control sequence reached with the number `asked`.
    #[inline]
    pub(super) fn move_right_to(&mut self, column: usize, asked: usize) {
        if asked < FAR_RIGHT || self.columns.is_some() {
            return self.move_to_column(column);
        }
        let edge = self.row().width().max(self.guess.columns().unwrap_or(USUAL_COLUMNS) - 1);
        self.move_to_column(column.min(edge));
    }

    #[inline]
    pub(super) fn move_to_line(&mut self, line: Line) {
        self.window.extend_to(line);
        let line = line.max(self.window.first());
        if line < self.line {
            self.redraws.moved_up(line, self.window.last());
            self.window.reopen(line);
        }
        self.line = line;
    }

    #[inline]
    pub(super) fn carriage_return(&mut self) {
        if self.column == Column::End
            && self.modes.edited_line.is_some()
            && self.wrap_like_line_editor()
        {
            return;
        }
        self.column = match self.column {
            Column::End | Column::Returned => Column::Returned,
            _ => Column::Start,
        };
    }

    #[inline]
    pub(super) fn backspace(&mut self) {
        let at_edge = self.column() >= self.wrap_column();
        self.column = match self.column {
            Column::End if !at_edge => Column::Backspaced(1),
            Column::Backspaced(1) => Column::Backspaced(2),
            _ => Column::At(self.cell().saturating_sub(1)),
        };
    }

    #[inline]
    pub(super) fn save_cursor(&mut self) {
        self.saved = Some((self.line, self.column()));
    }

    #[inline]
    pub(super) fn restore_cursor(&mut self) {
        match self.saved {
            Some((line, column)) if line >= self.ceiling() => {
                self.move_to_line(line);
                self.column = Column::At(column);
            }
            // The saved row is out of reach, and no other may be overwritten in its place.
            Some((_, column)) => {
                self.move_to_line(self.window.end_of_text(self.line));
                self.column = Column::At(column);
            }
            None => self.column = Column::Home,
        }
    }
}
