//! A terminal of unknown size: a cursor on the rows of the window.

mod cover;
mod cursor;
mod erase;
mod follow;
mod page;
mod print;
mod reflow;

use core::ops::Range;

use self::cursor::Column;
use self::erase::Climb;
use self::follow::Redraws;
use self::page::Page;
use super::cells::TAB_STOP;
use super::row::Row;
use super::width::{Cause, WidthGuess};
use super::window::{Line, WINDOW_ROWS, Window};
use crate::decode::command::{Command, Extent, Mode};
use crate::decode::interpreter::Target;
use crate::decode::outbox::Outbox;
use crate::decode::runs::Pen;

/// The narrowest terminal in common use, assumed where some width is needed.
const USUAL_COLUMNS: usize = 80;

#[derive(Debug)]
struct Modes {
    insert: bool,
    auto_wrap: bool,
    cursor_visible: bool,
    alternate_screen: bool,
    /// Where the line starts that a line editor is reading.
    edited_line: Option<Line>,
}

impl Modes {
    const DEFAULT: Self = Self {
        insert: false,
        auto_wrap: true,
        cursor_visible: true,
        alternate_screen: false,
        edited_line: None,
    };
}

#[derive(Debug)]
pub(super) struct Screen {
    window: Window,
    line: Line,
    column: Column,
    saved: Option<(Line, usize)>,
    /// The width of the terminal, where the user gave it.
    pub(super) columns: Option<usize>,
    guess: WidthGuess,
    /// Holds the text of the cursor's row while that is covered or wrapped anew.
    spare_row: Row,
    modes: Modes,
    page: Page,
    climb: Climb,
    redraws: Redraws,
}

impl Screen {
    #[inline]
    pub(super) fn new() -> Self {
        Self {
            window: Window::new(),
            line: 0,
            column: Column::End,
            saved: None,
            columns: None,
            guess: WidthGuess::default(),
            spare_row: Row::default(),
            modes: Modes::DEFAULT,
            page: Page::default(),
            climb: Climb::default(),
            redraws: Redraws::default(),
        }
    }

    #[inline]
    fn row(&mut self) -> &mut Row {
        &mut self.window[self.line]
    }

    #[inline]
    fn set_mode(&mut self, mode: Mode, on: bool) {
        match mode {
            Mode::Insert => self.modes.insert = on,
            Mode::AutoWrap => self.modes.auto_wrap = on,
            Mode::BracketedPaste => self.modes.edited_line = on.then_some(self.line),
            Mode::CursorVisible => {
                self.modes.cursor_visible = on;
                if !on && self.row().is_empty() {
                    self.climb.start_frame(self.line);
                    self.page.hide_cursor_at(self.line);
                }
            }
            Mode::AlternateScreen if on != self.modes.alternate_screen => {
                self.new_page();
                self.modes.alternate_screen = on;
            }
            Mode::AlternateScreen => {}
        }
    }

    /// Gets the cursor's row right before `command` acts on it.
    #[inline]
    fn prepare(&mut self, command: Command) {
        use Command::*;
        self.uncover_row();
        match (self.column, command) {
            (Column::Home, To { .. } | ScrollRegion { .. } | RestoreCursor | Return | Set(..)) => {}
            (Column::Home, EraseScreen(Extent::FromCursor | Extent::All)) => self.new_page(),
            (Column::Home, _) => self.go_home(),
            (Column::End | Column::Returned, Up(count) | PreviousLine(count)) => {
                self.reflow(Cause::Up(count));
                self.reflow_finished_frame(count);
            }
            (Column::End | Column::Returned, EraseLine(Extent::All)) => self.reflow(Cause::Cleared),
            (Column::Returned, EraseLine(_) | EraseScreen(_)) => self.reflow(Cause::Overwritten),
            _ => {}
        }
    }
}

impl Target for Screen {
    #[inline(always)]
    fn print(&mut self, text: &str, pen: &Pen) {
        let row = &mut self.window[self.line];
        if self.column.appends() && text.len() <= row.room() && self.columns.is_none() {
            row.push(text, pen);
        } else {
            self.print_anywhere(text, pen);
        }
    }

    #[inline]
    fn line_feed(&mut self, _: &Pen) {
        if self.line == self.window.last()
            && !self.window[self.line].redrawn
            && matches!(self.column, Column::End)
            && !self.page.has_region()
        {
            self.row().wraps = false;
            self.window.push();
            self.line += 1;
        } else {
            self.line_feed_anywhere();
        }
    }

    #[inline]
    fn command(&mut self, command: Command, pen: &Pen) {
        use Command::*;
        self.prepare(command);
        match command {
            Return | ToColumn(0) if self.column == Column::Home => {}
            Return | ToColumn(0) => self.carriage_return(),
            Backspace => self.backspace(),
            Left(count) => self.column = Column::At(self.cell().saturating_sub(count)),
            Right(count) => {
                let column = self.cell() + count;
                self.move_right_to(column, count);
            }
            ToColumn(column) => self.move_right_to(column, column),
            TabForward(count) => {
                let stop = self.cell() / TAB_STOP + count;
                self.move_to_column(stop * TAB_STOP);
            }
            TabBack(count) => {
                let stop = self.cell().div_ceil(TAB_STOP).saturating_sub(count);
                self.move_to_column(stop * TAB_STOP);
            }
            Up(count) => self.keeping_column(|screen| screen.move_up(count)),
            Down(count) => self.keeping_column(|screen| screen.move_down(count)),
            Index => self.keeping_column(Self::index),
            ReverseIndex => self.keeping_column(Self::reverse_index),
            ToRow(row) => self.keeping_column(|screen| screen.move_to_row(row)),
            ScrollUp(count) => self.keeping_column(|screen| screen.scroll_up(count)),
            ScrollDown(count) => self.keeping_column(|screen| screen.scroll_down(count)),
            PreviousLine(count) => {
                self.column = Column::Start;
                self.move_up(count);
            }
            NextLine(count) => {
                self.column = Column::Start;
                self.move_down(count);
            }
            To { row: 0, column: 0 } => self.column = Column::Home,
            To { row, column } => {
                self.move_to_row(row);
                self.move_right_to(column, column);
            }
            SaveCursor => self.save_cursor(),
            RestoreCursor => self.restore_cursor(),
            EraseLine(extent) => self.erase_line(extent, pen),
            EraseScreen(extent) => self.erase_screen(extent, pen),
            EraseChars(count) => self.erase_chars(count, pen),
            InsertChars(count) => self.insert_chars(count, pen),
            DeleteChars(count) => self.delete_chars(count),
            InsertLines(count) => self.insert_lines(count),
            DeleteLines(count) => self.delete_lines(count),
            ScrollRegion { first, last } => self.set_region(first, last),
            Repeat(count) => self.repeat(count, pen),
            Set(mode, on) => self.set_mode(mode, on),
            Reset => {
                self.new_page();
                self.page.forget_region();
                self.modes = Modes::DEFAULT;
            }
        }
    }

    /// Lines that `text` itself pushes out of the window need not enter it.
    #[inline]
    fn print_bare(&mut self, text: &str) -> Range<usize> {
        let bytes = text.as_bytes();
        let ordinary = self.line == self.window.last()
            && self.column == Column::End
            && self.columns.is_none()
            && !self.page.has_region();
        let Some(last) = memchr::memrchr_iter(b'\n', bytes).nth(WINDOW_ROWS).filter(|_| ordinary)
        else {
            return 0..0;
        };
        let first = memchr::memchr(b'\n', bytes).unwrap_or(last);
        if first > 0 {
            self.print(&text[..first], &Pen::PLAIN);
        }
        self.line_feed(&Pen::PLAIN);
        if first == last || self.line < self.window.last() {
            return first + 1..first + 1;
        }
        self.window.write_before(self.line);
        first + 1..last + 1
    }

    #[inline]
    fn finish(&mut self) {
        self.uncover_row();
        self.reflow(Cause::Left);
        let end = self.window.end_of_text(if self.is_full_screen() { 0 } else { self.line });
        self.window.truncate_after(end);
        self.window.write_all();
    }

    #[inline]
    fn outbox(&self) -> &Outbox {
        &self.window.outbox
    }

    #[inline]
    fn outbox_mut(&mut self) -> &mut Outbox {
        &mut self.window.outbox
    }
}
