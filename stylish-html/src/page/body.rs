//! Styled bytes to numbered lines of markup.

use core::fmt;
use std::string::String;

use stylish_core::__private::{Batch, Encoder, Packed, Utf8Stream};

use super::numbering::Numbering;
use crate::batch::{self, Frame, WriteBreak};
use crate::buffer::Buffer;
use crate::encoder::Elements;
use crate::escape::{is_simple_phrase, shown, verbatim_char_len, verbatim_len_in_line};
use crate::tag_cache::TagCache;
use crate::{Styling, Theme, link};

#[derive(Debug)]
pub(super) struct Body {
    pub(super) elements: Elements,
    pub(super) buffer: Buffer,
    numbering: Numbering,
    tags: TagCache,
    utf8: Utf8Stream,
    /// The style of the unfinished character in `utf8`.
    held_style: Packed,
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
            buffer: Buffer::new(),
            numbering: Numbering::new(),
            tags: TagCache::new(),
            utf8: Utf8Stream::new(),
            held_style: Packed::PLAIN,
            url: String::new(),
        }
    }

    /// Whether `text` needs no escaping, and no more care than [`Self::write_phrase`] takes.
    #[inline(always)]
    pub(super) fn takes_as_phrase(&self, text: &[u8]) -> bool {
        self.utf8.is_idle() && !self.buffer.is_full() && is_simple_phrase(text)
    }

    #[inline(always)]
    pub(super) fn write_phrase(&mut self, text: &[u8], style: Packed) {
        self.prepare(style);
        self.buffer.push_short(text);
    }

    /// Takes non-empty `text`, or enough of it to fill the buffer, and says how much.
    #[inline]
    pub(super) fn write(&mut self, text: &[u8], style: Packed) -> usize {
        let text = &text[..text.len().min(Buffer::FULL)];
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

    #[inline]
    pub(super) fn write_batch(&mut self, batch: &mut Batch<'_>) {
        self.replace_unfinished();
        batch::encode(batch, self);
    }

    /// Writes the first character of `text`, or the one that `text` continues.
    #[cold]
    #[inline]
    fn write_char<'a>(&mut self, text: &'a [u8], style: Packed) -> &'a [u8] {
        let Some((c, len)) = crate::io::next_char(&mut self.utf8, text) else {
            self.held_style = style;
            return &[];
        };
        let style = if len == 0 { self.held_style } else { style };
        self.show(c, style);
        &text[len..]
    }

    #[inline]
    fn show(&mut self, c: char, style: Packed) {
        self.prepare(style);
        match c {
            '\r' => self.elements.hold_return(style),
            _ => self.buffer.push(shown(c).as_str().as_bytes()),
        }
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
            self.show(char::REPLACEMENT_CHARACTER, style);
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

impl Frame for Body {
    const HAS_LINES: bool = true;

    /// Opens the line, the link and the span.
    #[inline(always)]
    fn prepare(&mut self, style: Packed) {
        if !self.numbering.in_line() {
            self.numbering.start_line(&mut self.buffer);
        }
        if !self.url.is_empty() && !self.elements.in_link() {
            infallible(self.elements.set_link(&mut self.buffer, Some(&self.url)));
        }
        self.tags.open(style, &mut self.elements, &mut self.buffer);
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

    #[inline(always)]
    fn parts(&mut self) -> (&mut Buffer, impl WriteBreak) {
        let (is_plain, numbering) = (self.elements.is_closed(), &mut self.numbering);
        (
            &mut self.buffer,
            move |out: &mut _| if is_plain { numbering.next_alike(out) } else { None },
        )
    }
}
