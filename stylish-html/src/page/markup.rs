//! The markup that waits for the sink.

use core::fmt::{self, Write};
use std::vec::Vec;

use stylish_core::Style;
use stylish_core::backend::Encoder;

use super::tag_cache::TagCache;
use crate::encoder::HtmlEncoder;
use crate::escape;

/// Most runs of text are no longer than this.
pub(super) const SHORT: usize = 32;

#[derive(Debug, Default)]
pub(super) struct Buffer(pub(super) Vec<u8>);

impl Write for Buffer {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.extend_from_slice(text.as_bytes());
        Ok(())
    }
}

/// Spans, links and escapes are the same as a fragment's. Nothing here can fail, so a line is
/// never left half-made.
#[derive(Debug, Default)]
pub(super) struct Markup {
    pub(super) buffer: Buffer,
    encoder: HtmlEncoder,
    tags: TagCache,
    /// The slot of the open span's tag.
    open_span: Option<usize>,
}

#[inline]
fn infallible(result: fmt::Result) {
    debug_assert!(result.is_ok(), "a `Buffer` takes everything");
}

impl Markup {
    /// How much is gathered before it is sent.
    const FULL: usize = 64 << 10;

    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.buffer.0.len() >= Self::FULL
    }

    pub(super) const fn encoder_mut(&mut self) -> &mut HtmlEncoder {
        &mut self.encoder
    }

    /// Adds tags, or text that needs no escaping.
    #[inline]
    pub(super) fn push(&mut self, markup: impl AsRef<[u8]>) {
        self.buffer.0.extend_from_slice(markup.as_ref());
    }

    /// Adds the first `len` bytes of `markup`. For a short piece it is quicker to copy a fixed
    /// number, which takes no call, and to drop the excess.
    #[inline]
    pub(super) fn push_start(&mut self, markup: &[u8], len: usize) {
        let end = self.buffer.0.len() + len;
        match markup.first_chunk::<SHORT>() {
            Some(start) if len <= SHORT => self.push(start),
            _ => self.push(&markup[..len]),
        }
        self.buffer.0.truncate(end);
    }

    /// Adds tags as they are. This is what `write!` calls.
    pub(super) fn write_fmt(&mut self, markup: fmt::Arguments<'_>) {
        infallible(self.buffer.write_fmt(markup));
    }

    /// Escapes the first character of `text`, or replaces its first invalid bytes. Returns how
    /// many bytes that took.
    pub(super) fn push_escaped(&mut self, text: &[u8]) -> usize {
        let (c, len) = escape::first_char(text);
        infallible(escape::write_escaped(&mut self.buffer, c));
        len
    }

    /// Leads to the span that text in `style` belongs in.
    #[inline]
    pub(super) fn set_style(&mut self, style: &Style) {
        if style.is_plain() {
            return self.end_span();
        }
        let (number, slot) = self.tags.slot_for(style);
        if slot.style != *style {
            slot.fill(style, &self.encoder.options);
        } else if self.open_span == Some(number) {
            return;
        }
        let was_open =
            core::mem::replace(&mut self.open_span, (!slot.tag.is_empty()).then_some(number));
        if was_open.is_some() {
            self.buffer.0.extend_from_slice(b"</span>");
        }
        self.buffer.0.extend_from_slice(slot.tag.as_bytes());
    }

    #[inline]
    pub(super) fn end_span(&mut self) {
        if self.open_span.take().is_some() {
            self.push("</span>");
        }
    }

    /// Ends the open span and link, and starts a link to `url` if that is given.
    pub(super) fn set_link(&mut self, url: Option<&str>) {
        self.end_span();
        infallible(self.encoder.change_link(&mut self.buffer, url));
    }
}
