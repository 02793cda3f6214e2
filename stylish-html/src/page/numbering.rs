//! The elements around lines.
//!
//! Each line is a box with an empty link, whose number the style sheet counts and draws. Lines
//! come in chunks that a browser need not lay out while they are off screen. The line feeds stand
//! between the boxes, so the text of the `<pre>` is exactly the log.

use std::format;

use super::buffer::Buffer;

/// A power of ten, so that within a chunk only the last digits of a number change. `page.css`
/// estimates the height of a chunk from it.
const CHUNK_LINES: u64 = 100;
/// Holds the start of a line with the longest number.
const CAPACITY: usize = 80;

#[derive(Debug)]
pub(super) struct Numbering {
    /// The number of the open line, or of the next if none is open.
    number: u64,
    in_line: bool,
    /// The markup that starts the next line.
    start: [u8; CAPACITY],
    start_len: usize,
    /// Where the last digit of the number stands in that markup, which has it twice.
    units: [usize; 2],
}

impl Numbering {
    #[inline]
    pub(super) fn new() -> Self {
        let mut numbering =
            Self { number: 1, in_line: false, start: [0; CAPACITY], start_len: 0, units: [0; 2] };
        numbering.spell_out(1);
        numbering
    }

    #[inline(always)]
    pub(super) fn in_line(&self) -> bool {
        self.in_line
    }

    #[inline(always)]
    pub(super) fn start_line(&mut self, buffer: &mut Buffer) {
        if self.number % CHUNK_LINES == 1 {
            self.start_chunk(buffer);
        }
        buffer.push_start(&self.start, self.start_len);
        self.in_line = true;
        self.count_on();
    }

    #[inline(always)]
    pub(super) fn end_line(&mut self, buffer: &mut Buffer) {
        if self.number.is_multiple_of(CHUNK_LINES) {
            buffer.push(b"</span>");
        }
        buffer.push(b"</span>\n");
        self.in_line = false;
        self.number += 1;
    }

    /// Closes the open line, without a line feed, and its chunk.
    #[inline]
    pub(super) fn end(&self, buffer: &mut Buffer) {
        if self.in_line {
            buffer.push(b"</span></span>");
        } else if self.number % CHUNK_LINES != 1 {
            buffer.push(b"</span>");
        }
    }

    /// No counter crosses the edge of a chunk that may be skipped, so each is told where to start.
    #[cold]
    #[inline]
    fn start_chunk(&self, buffer: &mut Buffer) {
        buffer.push(format!("<span style=\"--after:{}\">", self.number - 1).as_bytes());
    }

    /// Makes `start` that of the line after the open one.
    #[inline(always)]
    fn count_on(&mut self) {
        for place in 0..2 {
            let digit = match self.start[self.units[0] - place] {
                digit @ b'0'..=b'8' => digit + 1,
                b'9' => b'0',
                _ => break,
            };
            for units in self.units {
                self.start[units - place] = digit;
            }
            if digit != b'0' {
                return;
            }
        }
        self.spell_out(self.number + 1);
    }

    #[cold]
    #[inline]
    fn spell_out(&mut self, number: u64) {
        let id = format!("<span id=\"L{number}");
        let href = format!("{id}\"><a href=\"#L{number}");
        let start = format!("{href}\"></a>");
        self.units = [id.len() - 1, href.len() - 1];
        self.start_len = start.len();
        self.start[..start.len()].copy_from_slice(start.as_bytes());
    }
}
