//! The elements around lines.
//!
//! Each line is a box with an empty link, whose number the style sheet counts and draws. Lines
//! come in chunks that a browser need not lay out while they are off screen. The line feeds stand
//! between the boxes, so the text of the `<pre>` is exactly the log.

use stylish_core::__private::Digits;

use crate::batch::MAX_BREAK;
use crate::buffer::Buffer;

/// Within a chunk, only the last two digits of a number change. `page.css` estimates the height of
/// a chunk from this.
const CHUNK_LINES: u64 = 100;
const LINE_END: &[u8; 8] = b"</span>\n";
/// Holds the start of a line whose number has 17 digits.
const CAPACITY: usize = MAX_BREAK - LINE_END.len();

static TWO_DIGITS: [[u8; 2]; 100] = {
    let mut table = [[0; 2]; 100];
    let mut number = 0;
    while number < 100 {
        table[number as usize] = [b'0' + number / 10, b'0' + number % 10];
        number += 1;
    }
    table
};

#[derive(Debug)]
pub(super) struct Numbering {
    /// The number of the latest line that has started.
    number: u64,
    in_line: bool,
    /// The markup that started a recent line.
    start: [u8; CAPACITY],
    start_len: u8,
    /// Where the last two digits of the number stand in that markup, which has it twice.
    tens: [u8; 2],
    /// How many more lines start like that one but for those digits.
    alike: u8,
}

impl Numbering {
    #[inline]
    pub(super) fn new() -> Self {
        Self {
            number: 0,
            in_line: false,
            start: [0; CAPACITY],
            start_len: 0,
            tens: [0; 2],
            alike: 0,
        }
    }

    #[inline(always)]
    pub(super) fn in_line(&self) -> bool {
        self.in_line
    }

    #[inline(always)]
    pub(super) fn start_line(&mut self, buffer: &mut Buffer) {
        self.in_line = true;
        if self.alike == 0 {
            return self.start_unlike(buffer);
        }
        buffer.push_with(|room| self.start_alike(room).into());
    }

    #[inline(always)]
    pub(super) fn end_line(&mut self, buffer: &mut Buffer) {
        if self.alike == 0 && self.number.is_multiple_of(CHUNK_LINES) {
            buffer.push(b"</span>");
        }
        buffer.push(LINE_END);
        self.in_line = false;
    }

    /// Ends the open line and starts the next, if that is alike, and returns the length written.
    #[inline(always)]
    pub(super) fn next_alike(&mut self, out: &mut [u8; MAX_BREAK]) -> Option<u8> {
        if self.alike == 0 {
            return None;
        }
        *out.first_chunk_mut()? = *LINE_END;
        Some(LINE_END.len() as u8 + self.start_alike(out.last_chunk_mut()?))
    }

    /// Closes the open line, without a line feed, and its chunk.
    #[inline]
    pub(super) fn end(&self, buffer: &mut Buffer) {
        if self.in_line {
            buffer.push(b"</span></span>");
        } else if !self.number.is_multiple_of(CHUNK_LINES) {
            buffer.push(b"</span>");
        }
    }

    /// The digits go into the copy: reading `start` just after changing it would stall. The
    /// limits never apply, but spare the caller's loop its bounds checks.
    #[inline(always)]
    fn start_alike(&mut self, out: &mut [u8; CAPACITY]) -> u8 {
        self.number += 1;
        self.alike -= 1;
        let digits = TWO_DIGITS[99 - usize::from(self.alike)];
        *out = self.start;
        for tens in self.tens {
            out[usize::from(tens).min(CAPACITY - 2)..][..2].copy_from_slice(&digits);
        }
        self.start_len.min(CAPACITY as u8)
    }

    #[cold]
    #[inline]
    fn start_unlike(&mut self, buffer: &mut Buffer) {
        let mut digits = Digits::new();
        // No counter crosses the edge of a chunk that may be skipped, so each is told its start.
        if self.number.is_multiple_of(CHUNK_LINES) {
            for piece in ["<span style=\"--after:", digits.format(self.number), "\">"] {
                buffer.push(piece.as_bytes());
            }
        }
        self.number += 1;
        let number = digits.format(self.number);
        let mut len = 0;
        let ends = ["<span id=\"L", number, "\"><a href=\"#L", number, "\"></a>"].map(|piece| {
            self.start[len..][..piece.len()].copy_from_slice(piece.as_bytes());
            len += piece.len();
            len as u8
        });
        (self.tens, self.start_len) = ([ends[1] - 2, ends[3] - 2], ends[4]);
        self.alike = match self.number % CHUNK_LINES {
            place if place > 0 && self.number >= 10 => 99 - place as u8,
            _ => 0,
        };
        buffer.push(&self.start[..len]);
    }
}
