//! A terminal of unknown size: a cursor on the rows of the window.

mod cover;
mod erase;
mod follow;
mod page;
mod print;
mod reflow;

use self::erase::Climb;
use self::follow::Redraws;
use self::page::Page;
use super::cells::TAB_STOP;
use super::row::Row;
use super::width::{Cause, WidthGuess};
use super::window::{Line, WINDOW_ROWS, Window};
use crate::decode::command::{Command, Extent, MAX_COUNT, Mode};
use crate::decode::interpreter::Target;
use crate::decode::outbox::Outbox;
use crate::decode::runs::Pen;

/// The narrowest terminal in common use, assumed where some width is needed.
const USUAL_COLUMNS: usize = 80;
/// A move to the right by this much or more, such as `ESC [ 999 C`, means "to the edge".
const FAR_RIGHT: usize = 500;

/// Where the cursor is in its row.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Column {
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
    fn appends(self) -> bool {
        matches!(self, Self::End | Self::Covering)
    }
}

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

    /// The cursor's column. After the last cell of a row is written, that is one past the edge.
    fn column(&mut self) -> usize {
        let edge = self.wrap_column();
        match self.column {
            Column::End | Column::Covering => self.row().width().min(edge),
            Column::Backspaced(count) => self.row().width().saturating_sub(count),
            Column::Returned | Column::Start | Column::Home => 0,
            Column::At(column) => column,
        }
    }

    /// The column that the cursor moves from, which is always on the screen.
    fn cell(&mut self) -> usize {
        self.column().min(self.wrap_column() - 1)
    }

    /// Without automatic wrapping a terminal drops the rest of a row. It is kept here.
    fn wrap_column(&self) -> usize {
        self.columns.filter(|_| self.modes.auto_wrap).unwrap_or(usize::MAX)
    }

    /// Limits the gap that text at `column` leaves in the cursor's row.
    fn within_reach(&mut self, column: usize) -> usize {
        let row = self.row();
        let place = row.seek(column);
        if place.offset < row.text().len() {
            column
        } else {
            column.min(place.column.max(MAX_COUNT))
        }
    }

    fn move_to_column(&mut self, column: usize) {
        self.column = Column::At(match self.columns {
            Some(columns) => column.min(columns - 1),
            None if column > MAX_COUNT => self.within_reach(column),
            None => column,
        });
    }

    /// Moves to `column`, which a control sequence reached with the number `asked`.
    fn move_right_to(&mut self, column: usize, asked: usize) {
        if asked < FAR_RIGHT || self.columns.is_some() {
            return self.move_to_column(column);
        }
        let edge = self.row().width().max(self.guess.columns().unwrap_or(USUAL_COLUMNS) - 1);
        self.move_to_column(column.min(edge));
    }

    fn move_to_line(&mut self, line: Line) {
        self.window.extend_to(line);
        let line = line.max(self.window.first());
        if line < self.line {
            self.redraws.moved_up(line, self.window.last());
            self.window.reopen(line);
        }
        self.line = line;
    }

    fn carriage_return(&mut self) {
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

    fn backspace(&mut self) {
        let at_edge = self.column() >= self.wrap_column();
        self.column = match self.column {
            Column::End if !at_edge => Column::Backspaced(1),
            Column::Backspaced(1) => Column::Backspaced(2),
            _ => Column::At(self.cell().saturating_sub(1)),
        };
    }

    fn set_mode(&mut self, mode: Mode, on: bool) {
        match mode {
            Mode::Insert => self.modes.insert = on,
            Mode::AutoWrap => self.modes.auto_wrap = on,
            Mode::BracketedPaste => self.modes.edited_line = on.then_some(self.line),
            Mode::CursorVisible => {
                self.modes.cursor_visible = on;
                if !on && self.row().is_empty() {
                    self.climb.start_frame(self.line);
                }
            }
            Mode::AlternateScreen if on != self.modes.alternate_screen => {
                self.new_page();
                self.modes.alternate_screen = on;
            }
            Mode::AlternateScreen => {}
        }
    }

    fn save_cursor(&mut self) {
        self.saved = Some((self.line, self.column()));
    }

    fn restore_cursor(&mut self) {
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

    /// Gets the cursor's row right before `command` acts on it.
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
    fn print_bare(&mut self, text: &str) -> usize {
        let bytes = text.as_bytes();
        let ordinary = self.line == self.window.last()
            && self.column == Column::End
            && self.columns.is_none()
            && !self.page.has_region();
        let Some(last) = memchr::memrchr_iter(b'\n', bytes).nth(WINDOW_ROWS).filter(|_| ordinary)
        else {
            return 0;
        };
        let first = memchr::memchr(b'\n', bytes).unwrap_or(last);
        if first > 0 {
            self.print(&text[..first], &Pen::PLAIN);
        }
        self.line_feed(&Pen::PLAIN);
        if first == last || self.line < self.window.last() {
            return first + 1;
        }
        self.window.write_before(self.line);
        self.window.outbox.push(&text[first + 1..=last], &Pen::PLAIN);
        last + 1
    }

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

    fn outbox_mut(&mut self) -> &mut Outbox {
        &mut self.window.outbox
    }
}
