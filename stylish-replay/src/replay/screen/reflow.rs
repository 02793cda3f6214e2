//! Wrapping after the fact.
//!
//! When the width is not given, a line is written without wrapping, and is cut into rows only
//! when the cursor turns back or leaves and the line shows that it wrapped. A wrong guess can
//! then spoil one frame of a progress display, but not the ordinary lines after it.

use core::mem;

use super::{Column, Screen};
use crate::replay::cells::Place;
use crate::replay::width::{Cause, Frame, MIN_COLUMNS, Verdict};
use crate::replay::window::WINDOW_ROWS;

impl Screen {
    /// Cuts the line that the cursor has just written into the rows that the terminal made of it.
    #[inline]
    pub(super) fn reflow(&mut self, cause: Cause) {
        let column = self.column;
        let row = &self.window[self.line];
        if !matches!(column, Column::End | Column::Returned)
            || row.text().len() < MIN_COLUMNS
            || self.columns.is_some()
            || !self.modes.auto_wrap
            || (cause == Cause::Left && !(row.redrawn && self.guess.may_wrap(row.text())))
        {
            return;
        }
        let width = self.row().width();
        let row = &self.window[self.line];
        let above = (self.line > self.window.first()).then(|| self.window[self.line - 1].text());
        let frame = Frame {
            text: row.text(),
            width,
            above,
            redrawn: row.redrawn,
            cursor_visible: self.modes.cursor_visible,
        };
        match self.guess.judge(&frame, cause) {
            Verdict::OneRow => return,
            Verdict::WrappedAt(columns) => self.rewrap(columns),
            Verdict::TooLongToErase => {
                // Empty rows stand in for those of the line that were to be erased.
                let rows =
                    if let Cause::Up(count) = cause { count.min(WINDOW_ROWS) + 1 } else { 1 };
                (0..rows).for_each(|_| self.index());
                self.column = Column::At(0);
            }
        }
        if column == Column::Returned {
            self.column = Column::Start;
        }
    }

    /// The same for a frame that ended with a line feed, before the cursor goes up by `count`.
    #[inline]
    pub(super) fn reflow_finished_frame(&mut self, count: usize) {
        let is_fresh = self.line == self.window.last() && self.row().is_empty();
        if !is_fresh
            || self.line <= self.ceiling()
            || !self.window[self.line - 1].text().ends_with("  ")
        {
            return;
        }
        let column = mem::replace(&mut self.column, Column::End);
        self.move_to_line(self.line - 1);
        self.reflow(Cause::UpFromBelow(count));
        self.move_to_line(self.line + 1);
        self.column = column;
    }

    /// Prints the cursor's row again on a terminal of `columns`.
    #[inline]
    fn rewrap(&mut self, columns: usize) {
        let mut line = mem::take(&mut self.spare_row);
        line.reset();
        self.row().swap_text(&mut line);
        self.column = Column::End;
        let text = line.text();
        let mut start = 0;
        loop {
            let end = Place { offset: start, column: 0 }.forward_to(columns, text).offset;
            if self.column == Column::End && start < end {
                // No part of a row is too much for an empty one.
                self.row().append_part(&line, start..end);
            } else {
                let runs = line.runs().starting_at(start).take_while(|(run, _)| run.start < end);
                for (run, pen) in runs {
                    self.print_wrapping(&text[run.start..run.end.min(end)], pen, usize::MAX);
                }
            }
            let Some(next) = text[end..].chars().next() else { break };
            self.wrap(next);
            start = end;
        }
        self.spare_row = line;
    }

    /// At the right edge, readline writes a blank to make the terminal wrap, and then a carriage
    /// return. Returns whether the one now due is such a return, and has been dealt with.
    #[inline]
    pub(super) fn wrap_like_line_editor(&mut self) -> bool {
        let unwrapped = self.columns.is_none();
        let row = self.row();
        let width = row.width();
        let at_edge = unwrapped
            && width > 2 * MIN_COLUMNS
            && row.text().ends_with(' ')
            && !row.text().ends_with("   ");
        if at_edge {
            row.truncate(width - 1);
            row.wraps = true;
            self.index();
            self.column = Column::At(0);
        }
        at_edge
    }
}
