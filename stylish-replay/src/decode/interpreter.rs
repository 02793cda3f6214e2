//! Gives tokens their meaning: keeps the pen and the character set, and passes the rest on.

use core::ops::Range;

use stylish_core::__private::Packed;
use stylish_core::{Color, StyleDiff};

use super::charset::{self, Charsets};
use super::command::{Command, Extent, Mode};
use super::outbox::Outbox;
use super::runs::Pen;
use super::tokenizer::Handler;
use crate::read_sgr::{self, Params};

/// Lays out text, and puts what is finished in its outbox.
pub(crate) trait Target {
    /// Printable characters and tabs; never empty.
    fn print(&mut self, text: &str, pen: &Pen);
    fn line_feed(&mut self, pen: &Pen);
    fn command(&mut self, command: Command, pen: &Pen);
    /// A short cut for unstyled text with line feeds in it. Takes as much as gains by that, up to
    /// the end of the range that it returns. That range is finished as it is, and the caller must
    /// write it after the outbox. The result must be the same as by `print` and `line_feed`.
    fn print_bare(&mut self, text: &str) -> Range<usize>;
    /// Ends the input.
    fn finish(&mut self);
    fn outbox(&self) -> &Outbox;
    fn outbox_mut(&mut self) -> &mut Outbox;
}

#[derive(Debug)]
pub(super) struct Interpreter<T> {
    pub(super) target: T,
    pub(super) ignores_style: bool,
    pen: Pen,
    charsets: Charsets,
    saved: (Pen, Charsets),
    main_screen_style: Option<Packed>,
}

impl<T: Target> Interpreter<T> {
    pub(super) fn new(target: T, ignores_style: bool) -> Self {
        let (pen, charsets) = Default::default();
        Self {
            target,
            ignores_style,
            pen,
            charsets,
            saved: (pen, charsets),
            main_screen_style: None,
        }
    }

    /// Whether text now comes out just as it goes in.
    pub(super) fn is_plain(&self) -> bool {
        self.pen.is_plain() && !self.charsets.draws_lines()
    }

    fn command(&mut self, command: Option<Command>) {
        let Some(command) = command else { return };
        match command {
            Command::SaveCursor => self.saved = (self.pen, self.charsets),
            // The link is no part of the cursor.
            Command::RestoreCursor => {
                (self.pen.style, self.charsets) = (self.saved.0.style, self.saved.1);
            }
            Command::Set(Mode::AlternateScreen, true) => {
                self.main_screen_style.get_or_insert(self.pen.style);
            }
            Command::Set(Mode::AlternateScreen, false) => {
                self.pen.style = self.main_screen_style.take().unwrap_or(self.pen.style);
            }
            Command::Reset => (self.pen, self.charsets, self.saved) = Default::default(),
            _ => {}
        }
        self.target.command(command, &self.pen);
    }

    #[cold]
    fn draw_lines(&mut self, letters: &str) {
        for shape in letters.chars().map(charset::line_drawing) {
            self.target.print(shape.encode_utf8(&mut [0; 4]), &self.pen);
        }
    }
}

impl<T: Target> Handler for Interpreter<T> {
    #[inline(always)]
    fn text(&mut self, text: &str) {
        if self.charsets.draws_lines() {
            self.draw_lines(text);
        } else if self.ignores_style {
            // A constant pen leaves nothing to compare.
            self.target.print(text, &Pen::PLAIN);
        } else {
            self.target.print(text, &self.pen);
        }
    }

    #[inline]
    fn line_feed(&mut self) {
        self.target.line_feed(&self.pen);
    }

    fn control(&mut self, control: u8) {
        match control {
            0x08 => self.command(Some(Command::Backspace)),
            // Vertical tab and form feed.
            0x0b | 0x0c => self.target.line_feed(&self.pen),
            b'\r' => self.command(Some(Command::Return)),
            0x0e => self.charsets.shifted_out = true,
            0x0f => self.charsets.shifted_out = false,
            _ => {}
        }
    }

    fn escape(&mut self, intermediate: Option<u8>, action: u8) {
        match intermediate {
            None if action == b'E' => self.target.line_feed(&self.pen),
            None => self.command(Command::from_escape(action)),
            Some(b'(') => self.charsets.g0_draws = action == b'0',
            Some(b')') => self.charsets.g1_draws = action == b'0',
            Some(_) => {}
        }
    }

    fn csi(&mut self, marker: Option<u8>, params: Params<'_>, action: u8) {
        match (marker, action) {
            // Selective erase is plain erase while no text is protected.
            (None, _) | (Some(b'?'), b'J' | b'K') => {
                self.command(Command::from_csi(params, action));
            }
            (Some(b'?'), b'h' | b'l') => {
                for mode in params {
                    self.command(Command::from_private_mode(mode, action == b'h'));
                }
            }
            _ => {}
        }
    }

    #[inline]
    fn sgr(&mut self, params: Params<'_>) {
        self.pen.style = read_sgr::apply(self.pen.style, params);
    }

    #[inline(always)]
    fn sgr_code(&mut self, code: u8) {
        self.pen.style = read_sgr::apply_code(self.pen.style, code.into());
    }

    #[inline(always)]
    fn sgr_foreground(&mut self, color: Color) {
        self.pen.style = self.pen.style.with_diff(&StyleDiff::new().fg(color));
    }

    #[inline]
    fn erase_rest_of_line(&mut self) {
        self.target.command(Command::EraseLine(Extent::FromCursor), &self.pen);
    }

    fn osc(&mut self, content: &str, complete: bool) {
        if let Some(link) = content.strip_prefix("8;")
            && !self.ignores_style
        {
            self.pen.link = if complete { self.target.outbox_mut().open_link(link) } else { None };
        }
    }

    #[inline]
    fn ignores_style(&self) -> bool {
        self.ignores_style
    }

    #[inline]
    fn is_full(&self) -> bool {
        self.target.outbox().is_full()
    }
}
