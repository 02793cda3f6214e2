//! The markup that waits for the sink.

use core::fmt;
use std::io::Write as _;
use std::vec::Vec;

use stylish_core::Style;
use stylish_core::backend::IoWriter;
use stylish_core::io::Write;

use crate::encoder::HtmlEncoder;

/// Styled text goes through the same encoder as a fragment's, and the page's own tags go straight
/// to the buffer behind it. Neither can fail, so a line is never left half-made.
#[derive(Debug)]
pub(super) struct Markup {
    pub(super) writer: IoWriter<HtmlEncoder, Vec<u8>>,
}

fn infallible(result: std::io::Result<()>) {
    debug_assert!(result.is_ok(), "writing to a `Vec` cannot fail");
}

impl Markup {
    /// How much is gathered before it is sent.
    const FULL: usize = 64 << 10;

    pub(super) fn is_full(&self) -> bool {
        self.writer.get_ref().len() >= Self::FULL
    }

    /// Adds tags as they are.
    #[inline]
    pub(super) fn push(&mut self, tags: impl AsRef<[u8]>) {
        self.writer.get_mut().extend_from_slice(tags.as_ref());
    }

    /// Adds tags as they are. This is what `write!` calls.
    pub(super) fn write_fmt(&mut self, tags: fmt::Arguments<'_>) {
        infallible(self.writer.get_mut().write_fmt(tags));
    }

    pub(super) fn write_text(&mut self, text: &[u8], style: Style) {
        infallible(self.writer.write_all(text, style));
    }

    pub(super) fn set_link(&mut self, url: Option<&str>) {
        infallible(self.writer.set_link(url));
    }

    /// Ends the open span and link, but goes on holding the start of a character.
    pub(super) fn end_elements(&mut self) {
        infallible(self.writer.flush());
    }

    /// Shows what is held, and ends the open span and link.
    pub(super) fn close_style(&mut self) {
        infallible(self.writer.close_style());
    }
}
