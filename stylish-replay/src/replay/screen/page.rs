//! Moving between rows, and where the top of the screen is.
//!
//! What a terminal would lose by clearing or scrolling is kept: a cleared screen is followed by a
//! new page, and a row that scrolls out of a region goes above the screen.

use core::ops::Range;

use super::{Column, Screen, USUAL_COLUMNS};
use crate::replay::window::{Line, WINDOW_ROWS};

/// The shortest terminal in common use. A page no taller than this has not scrolled.
const USUAL_ROWS: Line = 24;

/// How a page began.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Origin {
    #[default]
    StartOfLog,
    Cleared,
    /// Cleared, and with the cursor hidden before any text.
    Painted,
}

#[derive(Debug, Default)]
pub(super) struct Page {
    /// The rows before this one are out of the cursor's reach.
    start: Line,
    /// The row at the top of the screen, as far as is known.
    top: Line,
    /// The screen has at least this many rows.
    height: Line,
    origin: Origin,
    /// The rows that scroll, counted from `top`.
    region: Option<Range<Line>>,
}

impl Page {
    #[inline]
    pub(super) fn has_region(&self) -> bool {
        self.region.is_some()
    }

    #[inline]
    pub(super) fn forget_region(&mut self) {
        self.region = None;
    }

    #[inline]
    pub(super) fn hide_cursor_at(&mut self, line: Line) {
        if self.origin == Origin::Cleared && line == self.start {
            self.origin = Origin::Painted;
        }
    }

    #[inline]
    fn region_lines(&self) -> Option<Range<Line>> {
        self.region.as_ref().map(|region| self.top + region.start..self.top + region.end)
    }
}

impl Screen {
    /// Whether a program such as `top` paints the screen, so that the page is one frame.
    #[inline]
    pub(super) fn is_full_screen(&self) -> bool {
        let painted = self.page.origin == Origin::Painted && !self.modes.cursor_visible;
        (self.modes.alternate_screen || painted) && self.page.top >= self.window.first()
    }

    /// The highest row that the cursor can reach.
    #[inline]
    pub(super) fn ceiling(&self) -> Line {
        let top = if self.page.has_region() { self.page.top } else { 0 };
        top.max(self.page.start).max(self.window.first())
    }

    /// The first row that a full-screen program or a scrolling region may still change.
    #[inline]
    pub(super) fn first_painted(&self) -> Option<Line> {
        let has_header = self.page.region.as_ref().is_some_and(|region| region.start > 0);
        (has_header || self.is_full_screen()).then_some(self.page.top)
    }

    /// The scrolling region, if the cursor is in it.
    #[inline]
    fn cursor_region(&self) -> Option<Range<Line>> {
        self.page.region_lines().filter(|region| region.contains(&self.line))
    }

    /// Starts an empty screen below everything written so far.
    #[inline]
    pub(super) fn new_page(&mut self) {
        let least = if self.is_full_screen() { self.page.start } else { self.line };
        let start = self.window.end_of_text(least);
        self.window.truncate_after(start);
        self.move_to_line(start);
        self.column = Column::At(0);
        if start > self.window.first_unwritten() {
            self.window[start - 1].wraps = false;
        }
        (self.page.start, self.page.top) = (start, start);
        self.page.origin =
            if self.modes.cursor_visible { Origin::Cleared } else { Origin::Painted };
    }

    #[inline]
    pub(super) fn go_home(&mut self) {
        self.column = Column::At(0);
        if self.is_full_screen() || self.line == self.page.start {
            self.move_to_line(self.page.top.max(self.page.start));
        } else {
            self.new_page();
        }
    }

    pub(super) fn keeping_column(&mut self, move_vertically: impl FnOnce(&mut Self)) {
        self.column = match self.cell() {
            0 => Column::Start,
            column => Column::At(column),
        };
        move_vertically(self);
    }

    #[inline]
    pub(super) fn move_up(&mut self, count: usize) {
        if count >= WINDOW_ROWS && self.line.saturating_sub(self.ceiling()) >= USUAL_ROWS {
            // "To the top", of a screen whose top is unknown.
            return self.go_home();
        }
        // A line editor stays within its line, so it is moving between rows that the line wrapped to.
        if self.modes.edited_line == Some(self.line)
            && self.columns.is_none()
            && self.row().width() > USUAL_COLUMNS
        {
            return;
        }
        if self.row().is_empty() && self.climb.absorbs(self.line, count) {
            return;
        }
        let ceiling = self.cursor_region().map_or(0, |region| region.start).max(self.ceiling());
        self.move_to_line(self.line.saturating_sub(count as Line).max(ceiling.min(self.line)));
    }

    #[inline]
    pub(super) fn move_down(&mut self, count: usize) {
        let bottom = match self.cursor_region() {
            Some(region) => region.end - 1,
            // "To the bottom", of a screen whose bottom is unknown.
            None if count >= WINDOW_ROWS => self.window.end_of_text(self.line),
            None => Line::MAX,
        };
        self.move_to_line(bottom.min(self.line + count as Line));
    }

    #[inline]
    pub(super) fn move_to_row(&mut self, row: usize) {
        if row >= WINDOW_ROWS {
            return self.move_down(row);
        }
        let row = row as Line;
        self.page.height = self.page.height.max(row + 1);
        let rows_used = (self.window.last() + 1).saturating_sub(self.page.top);
        let unscrolled = rows_used <= self.page.height.max(USUAL_ROWS);
        let top_is_known = unscrolled || self.page.has_region() || self.is_full_screen();
        if !top_is_known || self.page.top + row < self.ceiling() {
            // Any of the finished lines could be meant, so none of them is overwritten.
            let last = self.window.last();
            let target = if self.window[last].is_empty() { last } else { last + 1 };
            (self.page.start, self.page.top) = (target, target.saturating_sub(row));
        }
        self.move_to_line((self.page.top + row).max(self.page.start));
    }

    #[inline]
    pub(super) fn set_region(&mut self, first: usize, last: Option<usize>) {
        let end = last.map_or(self.page.height, |last| last as Line + 1);
        let rows = first as Line..end;
        if last.is_some() && rows.end <= rows.start + 1 {
            return;
        }
        let whole_screen = first == 0 && last.is_none();
        self.page.region = None;
        if !whole_screen && !rows.is_empty() && end < WINDOW_ROWS as Line {
            self.page.height = self.page.height.max(end);
            self.page.top = self.page.top.max((self.line + 1).saturating_sub(self.page.height));
            self.page.region = Some(rows);
        }
        self.column = Column::Home;
    }

    /// Moves down one row, scrolling at the bottom of the region.
    #[inline]
    pub(super) fn index(&mut self) {
        match self.page.region_lines() {
            Some(region) if self.line + 1 == region.end => self.scroll_up(1),
            _ => self.move_to_line(self.line + 1),
        }
    }

    #[inline]
    pub(super) fn reverse_index(&mut self) {
        let top = self.page.region_lines().map_or(0, |region| region.start).max(self.ceiling());
        if self.line == top { self.insert_rows(top, 1) } else { self.move_up(1) }
    }

    #[inline]
    pub(super) fn scroll_up(&mut self, count: usize) {
        let mut count = (count as Line).min(self.page.height.max(USUAL_ROWS));
        if let Some(region) = self.page.region_lines() {
            count = count.min(region.end - region.start);
            self.window.extend_to(self.window.last().max(region.end - 1) + count);
            // New rows go in above the footer, and the rows that leave go out above the header.
            self.window.rotate_down(region.end..self.window.last() + 1, count);
            self.window.rotate_down(self.page.top..region.start + count, count);
        }
        if self.page.has_region() || self.page.top >= self.window.first() {
            self.page.top += count;
        }
        self.move_to_line(self.line + count);
    }

    #[inline]
    pub(super) fn scroll_down(&mut self, count: usize) {
        match self.page.region_lines() {
            Some(region) => self.insert_rows(region.start.max(self.ceiling()), count),
            None if self.is_full_screen() => self.insert_rows(self.ceiling(), count),
            // The text slides down past the cursor, which is the same as the cursor going up.
            None => self.move_up(count),
        }
    }

    #[inline]
    pub(super) fn insert_lines(&mut self, count: usize) {
        if !self.page.has_region() || self.cursor_region().is_some() {
            self.column = Column::At(0);
            self.insert_rows(self.line, count);
        }
    }

    /// Inserts empty rows at `line`, pushing others out of the region if there is one.
    #[inline]
    fn insert_rows(&mut self, line: Line, count: usize) {
        let mut count = count as Line;
        let end = match self.page.region_lines() {
            Some(region) => region.end,
            None => {
                let end = self.window.end_of_text(self.line);
                count = count.min(WINDOW_ROWS as Line - (end - line.min(self.line)));
                end + count
            }
        };
        if line < end {
            self.window.extend_to(end - 1);
            let line = line.max(self.window.first());
            self.reset_rows(end.saturating_sub(count).max(line)..end);
            self.window.rotate_down(line..end, count);
            self.line = self.line.max(self.window.first());
        }
    }

    #[inline]
    pub(super) fn delete_lines(&mut self, count: usize) {
        let end = match self.cursor_region() {
            Some(region) => region.end.min(self.window.last() + 1),
            None if self.page.has_region() => return,
            None => self.window.last() + 1,
        };
        let count = (count as Line).min(end - self.line);
        self.column = Column::At(0);
        self.reset_rows(self.line..self.line + count);
        self.window.rotate_down(self.line..end, end - self.line - count);
    }

    #[inline]
    fn reset_rows(&mut self, lines: Range<Line>) {
        for line in lines {
            self.window[line].reset();
        }
    }
}
