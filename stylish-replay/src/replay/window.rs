//! The rows that can still change. A row that leaves the window goes to the outbox.

use alloc::boxed::Box;
use core::ops::{Index, IndexMut, Range};

use super::row::Row;
use crate::decode::outbox::Outbox;

/// More rows than any terminal has, and so more than a program can move up by.
pub(super) const WINDOW_ROWS: usize = 256;

/// The number of a row, counted from the start of the input.
pub(super) type Line = u64;

/// A ring of rows that is never empty.
#[derive(Debug)]
pub(super) struct Window {
    rows: Box<[Row; WINDOW_ROWS]>,
    first: Line,
    last: Line,
    /// Rows before this one have been written early, while still in the window.
    unwritten: Line,
    pub(super) outbox: Outbox,
}

impl Window {
    #[inline]
    pub(super) fn new() -> Self {
        let rows = Box::new(core::array::from_fn(|_| Row::default()));
        Self { rows, first: 0, last: 0, unwritten: 0, outbox: Outbox::default() }
    }

    #[inline]
    pub(super) fn first(&self) -> Line {
        self.first
    }

    #[inline]
    pub(super) fn last(&self) -> Line {
        self.last
    }

    #[inline]
    pub(super) fn first_unwritten(&self) -> Line {
        self.unwritten
    }

    /// Adds an empty row at the bottom.
    #[inline]
    pub(super) fn push(&mut self) {
        self.last += 1;
        if self.last - self.first == WINDOW_ROWS as Line {
            self.write_before(self.first + 1);
            self.first += 1;
        }
        self.rows[slot(self.last)].reset();
    }

    /// Adds rows until there is `line`.
    #[inline]
    pub(super) fn extend_to(&mut self, line: Line) {
        while self.last < line {
            self.push();
        }
    }

    /// Drops the rows after `line`.
    #[inline]
    pub(super) fn truncate_after(&mut self, line: Line) {
        self.last = line.clamp(self.first, self.last);
    }

    /// The row after the last one that has text, but no earlier than `least`.
    #[inline]
    pub(super) fn end_of_text(&self, least: Line) -> Line {
        let least = least.max(self.first);
        (least..=self.last).rfind(|&line| !self[line].is_empty()).map_or(least, |line| line + 1)
    }

    /// Moves the last `count` rows of `lines` to their start, and the others down.
    #[inline]
    pub(super) fn rotate_down(&mut self, lines: Range<Line>, count: Line) {
        let lines = lines.start.max(self.first)..lines.end;
        if count < lines.end.saturating_sub(lines.start) {
            self.reverse(lines.clone());
            self.reverse(lines.start..lines.start + count);
            self.reverse(lines.start + count..lines.end);
            self.reopen(lines.start);
        }
    }

    #[inline]
    fn reverse(&mut self, mut lines: Range<Line>) {
        while let (Some(upper), Some(lower)) = (lines.next(), lines.next_back()) {
            self.rows.swap(slot(upper), slot(lower));
        }
    }

    /// Notes that the rows from `line` on may change: any that were written are written again.
    #[inline]
    pub(super) fn reopen(&mut self, line: Line) {
        self.unwritten = self.unwritten.min(line);
    }

    /// Writes the rows before `line`, with their line ends.
    #[inline]
    pub(super) fn write_before(&mut self, line: Line) {
        while self.unwritten < line {
            let row = &self.rows[slot(self.unwritten)];
            self.outbox.append(row.runs());
            if !row.wraps {
                self.outbox.push_newline();
            }
            self.unwritten += 1;
        }
    }

    /// Writes all rows, the last without a line end.
    #[inline]
    pub(super) fn write_all(&mut self) {
        self.write_before(self.last);
        self.outbox.append(self.rows[slot(self.last)].runs());
    }
}

#[inline]
fn slot(line: Line) -> usize {
    (line % WINDOW_ROWS as Line) as usize
}

impl Index<Line> for Window {
    type Output = Row;

    #[inline]
    fn index(&self, line: Line) -> &Row {
        debug_assert!((self.first..=self.last).contains(&line));
        &self.rows[slot(line)]
    }
}

impl IndexMut<Line> for Window {
    #[inline]
    fn index_mut(&mut self, line: Line) -> &mut Row {
        debug_assert!((self.first..=self.last).contains(&line));
        &mut self.rows[slot(line)]
    }
}
