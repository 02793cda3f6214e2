//! Styled bytes to numbered lines of markup.

use core::fmt;
use std::string::String;

use stylish_core::__private::{Encoder, Output, Utf8Stream};
use stylish_core::Style;

use super::buffer::Buffer;
use super::numbering::Numbering;
use super::tag_cache::TagCache;
use crate::encoder::Elements;
use crate::escape::{
    is_simple_phrase, shown, unusual_bits, verbatim_char_len, verbatim_len_in_line,
};
use crate::{Styling, Theme, link};

/// As many bytes as a `u64` has bits.
const BLOCK: usize = 64;

#[derive(Debug)]
pub(super) struct Body {
    pub(super) elements: Elements,
    pub(super) buffer: Buffer,
    numbering: Numbering,
    tags: TagCache,
    utf8: Utf8Stream,
    /// The style of the unfinished character in `utf8`.
    held_style: Style,
    /// What text links to, or nothing. The element ends with each line and starts again with the
    /// text of the next.
    url: String,
}

/// The encoder passes on the errors of its output, and a [`Buffer`] has none.
#[inline(always)]
fn infallible(result: fmt::Result) {
    debug_assert!(result.is_ok());
}

impl Body {
    #[inline]
    pub(super) fn new() -> Self {
        let mut elements = Elements::new();
        elements.options.styling = Styling::Classes;
        elements.options.theme = Some(Theme::AUTO);
        Self {
            elements,
            buffer: Buffer::default(),
            numbering: Numbering::new(),
            tags: TagCache::default(),
            utf8: Utf8Stream::new(),
            held_style: Style::new(),
            url: String::new(),
        }
    }

    /// Takes non-empty `text`, or enough of it to fill the buffer, and says how much.
    #[inline]
    pub(super) fn write(&mut self, text: &[u8], style: &Style) -> usize {
        if !(self.utf8.is_idle() && is_simple_phrase(text)) {
            return self.write_lines(&text[..text.len().min(Buffer::FULL)], style);
        }
        self.prepare(style);
        self.buffer.push(text);
        text.len()
    }

    #[inline(never)]
    fn write_lines(&mut self, text: &[u8], style: &Style) -> usize {
        let mut rest = text;
        while !self.utf8.is_idle() && !rest.is_empty() {
            rest = self.write_char(rest, style);
        }
        while let Some((&first, after)) = rest.split_first() {
            if first == b'\n' {
                self.end_line();
                rest = after;
                if self.buffer.is_full() {
                    break;
                }
            } else if matches!(first, b' '..=b'~') || verbatim_char_len(rest) > 0 {
                self.prepare(style);
                if rest.len() >= 2 * BLOCK && self.elements.is_closed() {
                    rest = self.copy_plain_lines(rest);
                }
                rest = self.copy_printable(rest);
            } else {
                rest = self.write_char(rest, style);
            }
        }
        text.len() - rest.len()
    }

    /// Copies and escapes up to a line feed or a character that needs a stand-in.
    #[inline(always)]
    fn copy_printable<'a>(&mut self, mut text: &'a [u8]) -> &'a [u8] {
        loop {
            let (verbatim, rest) = text.split_at(verbatim_len_in_line(text));
            self.buffer.push(verbatim);
            match rest.split_first() {
                Some((&byte, after)) if self.buffer.push_entity(byte) => text = after,
                _ => return rest,
            }
        }
    }

    /// Copies and escapes many lines of text that has no style and no link, inside an open line.
    /// It stops near the end, or at a character that needs a stand-in.
    ///
    /// Each block is searched once, and pieces of it are copied with all that follows them and
    /// then cut to length, which is why a second block has to be there.
    #[inline(never)]
    fn copy_plain_lines<'a>(&mut self, mut text: &'a [u8]) -> &'a [u8] {
        while let Some(window) = text.first_chunk::<{ 2 * BLOCK }>() {
            let block_at = |at: usize| window[at % BLOCK..].first_chunk().unwrap_or(&[0; BLOCK]);
            let mut unusual = unusual_bits(block_at(0));
            let (mut copied, mut end) = (0, BLOCK);
            while unusual != 0 {
                let at = unusual.trailing_zeros() as usize;
                let byte = window[at];
                if !byte.is_ascii() || byte == b'\t' {
                    let mut next = at;
                    while let len @ 1.. = verbatim_char_len(&window[next..]) {
                        next += len;
                        if next >= BLOCK || window[next].is_ascii() {
                            break;
                        }
                    }
                    if next > at {
                        unusual &= u64::MAX.unbounded_shl(next as u32);
                        end = end.max(next);
                        continue;
                    }
                }
                self.buffer.push_start(block_at(copied), at - copied);
                if byte == b'\n' {
                    self.numbering.end_line(&mut self.buffer);
                    self.numbering.start_line(&mut self.buffer);
                } else if !self.buffer.push_entity(byte) {
                    return &text[at..];
                }
                copied = at + 1;
                unusual &= unusual - 1;
            }
            if end == BLOCK {
                self.buffer.push_start(block_at(copied), BLOCK - copied);
            } else {
                self.buffer.push(&window[copied..end]);
            }
            text = &text[end..];
            if self.buffer.is_full() {
                break;
            }
        }
        text
    }

    /// Writes the first character of `text`, or the one that `text` continues.
    #[inline(never)]
    fn write_char<'a>(&mut self, text: &'a [u8], style: &Style) -> &'a [u8] {
        let Some((c, len)) = crate::io::next_char(&mut self.utf8, text) else {
            self.held_style = *style;
            return &[];
        };
        let style = if len == 0 { self.held_style } else { *style };
        self.show(c, &style);
        &text[len..]
    }

    #[inline]
    fn show(&mut self, c: char, style: &Style) {
        self.prepare(style);
        match c {
            '\r' => self.elements.hold_return(style),
            _ => self.buffer.push(shown(c).as_str().as_bytes()),
        }
    }

    /// Opens the line, the link and the span that text in `style` belongs in.
    #[inline(always)]
    fn prepare(&mut self, style: &Style) {
        if !self.numbering.in_line() {
            self.numbering.start_line(&mut self.buffer);
        }
        if !self.url.is_empty() && !self.elements.in_link() {
            infallible(self.elements.set_link(&mut self.buffer, Some(&self.url)));
        }
        infallible(self.elements.prepare_with(&mut self.buffer, style, |out, options| {
            out.ascii_markup(self.tags.get(style, options))
        }));
    }

    #[inline(always)]
    fn end_line(&mut self) {
        if !self.numbering.in_line() {
            self.numbering.start_line(&mut self.buffer);
        }
        self.elements.drop_return();
        infallible(self.elements.end_elements(&mut self.buffer));
        self.numbering.end_line(&mut self.buffer);
    }

    #[inline]
    pub(super) fn set_link(&mut self, url: Option<&str>) {
        let url = url.filter(|url| link::is_allowed(url, self.elements.options.file_links));
        if url.unwrap_or_default() == self.url {
            self.replace_unfinished();
        } else {
            self.close();
            self.url.extend(url);
        }
    }

    /// Ends the open span and link, but goes on holding the start of a character or of a CRLF.
    #[inline]
    pub(super) fn end_elements(&mut self) {
        self.url.clear();
        infallible(self.elements.end_elements(&mut self.buffer));
    }

    /// Shows what is held, and ends the open span and link.
    #[inline]
    pub(super) fn close(&mut self) {
        self.replace_unfinished();
        self.url.clear();
        infallible(self.elements.close(&mut self.buffer));
    }

    #[inline]
    fn replace_unfinished(&mut self) {
        if self.utf8.abandon() {
            let style = self.held_style;
            self.show(char::REPLACEMENT_CHARACTER, &style);
        }
    }

    /// Ends the document.
    #[inline]
    pub(super) fn end(&mut self) {
        self.close();
        self.numbering.end(&mut self.buffer);
        self.buffer.push(b"</pre></body></html>\n");
    }
}
