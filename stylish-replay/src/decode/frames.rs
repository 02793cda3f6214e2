//! The layout of `Decoder`: nothing is overwritten, and every frame gets a line of its own.

use core::ops::Range;

use super::command::Command;
use super::interpreter::Target;
use super::outbox::Outbox;
use super::runs::Pen;

#[derive(Debug, Default)]
pub(super) struct Frames {
    outbox: Outbox,
    /// The last character of the line, unless that is empty.
    last: Option<char>,
    /// Line ends to write before more text, unless a line feed comes first.
    breaks: u8,
    /// Until an escape sequence shows otherwise, this may be a file that ends its lines with CR,
    /// and then each one counts.
    redraws: bool,
}

impl Frames {
    #[cold]
    #[inline]
    fn write_breaks(&mut self) {
        for _ in 0..core::mem::take(&mut self.breaks) {
            self.outbox.push_newline();
        }
    }
}

impl Target for Frames {
    #[inline(always)]
    fn print(&mut self, text: &str, pen: &Pen) {
        if self.breaks > 0 {
            self.write_breaks();
        }
        self.outbox.push(text, pen);
        self.last = text.chars().next_back();
    }

    #[inline]
    fn line_feed(&mut self, pen: &Pen) {
        self.outbox.push("\n", pen);
        (self.last, self.breaks) = (None, 0);
    }

    #[inline]
    fn command(&mut self, command: Command, pen: &Pen) {
        use Command::*;
        self.redraws |= command != Return;
        let Some(last) = self.last else { return };
        match command {
            Return if !self.redraws => self.breaks = self.breaks.saturating_add(1),
            Return
            | Up(_)
            | Down(_)
            | Left(_)
            | PreviousLine(_)
            | NextLine(_)
            | ToColumn(0)
            | ToRow(_)
            | To { .. }
            | Index
            | ReverseIndex
            | RestoreCursor
            | Reset => self.breaks = 1,
            Repeat(count) => {
                for _ in 0..count {
                    self.print(last.encode_utf8(&mut [0; 4]), pen);
                }
            }
            _ => {}
        }
    }

    #[inline]
    fn print_bare(&mut self, text: &str) -> Range<usize> {
        if self.breaks > 0 {
            return 0..0;
        }
        self.last = text.chars().next_back().filter(|&last| last != '\n');
        0..text.len()
    }

    #[inline]
    fn finish(&mut self) {
        self.write_breaks();
    }

    #[inline]
    fn outbox(&self) -> &Outbox {
        &self.outbox
    }

    #[inline]
    fn outbox_mut(&mut self) -> &mut Outbox {
        &mut self.outbox
    }
}
