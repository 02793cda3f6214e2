//! The markup that waits for the sink.

use core::fmt::{self, Write};
use std::vec::Vec;

use stylish_core::Style;
use stylish_core::backend::Encoder;

use crate::encoder::HtmlEncoder;
use crate::escape;

#[derive(Debug, Default)]
pub(super) struct Buffer(pub(super) Vec<u8>);

impl Write for Buffer {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.extend_from_slice(text.as_bytes());
        Ok(())
    }
}

/// Spans and links come from the same encoder as a fragment's. Nothing here can fail, so a line is
/// never left half-made.
#[derive(Debug, Default)]
pub(super) struct Markup {
    pub(super) buffer: Buffer,
    encoder: HtmlEncoder,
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

    /// The same for `write!`.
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

    #[inline]
    pub(super) fn set_style(&mut self, style: &Style) {
        if *style != self.encoder.style {
            infallible(self.encoder.change_span(&mut self.buffer, style));
        }
    }

    /// Ends the open span and link, and starts a link to `url` if that is given.
    pub(super) fn set_link(&mut self, url: Option<&str>) {
        infallible(self.encoder.change_span(&mut self.buffer, &Style::new()));
        infallible(self.encoder.change_link(&mut self.buffer, url));
    }
}
