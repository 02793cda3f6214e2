//! The HTML encoder: every writer of this crate opens and closes spans and links here.

use core::fmt::{Result, Write};
use core::mem::take;

use stylish_core::Style;
use stylish_core::backend::Encoder;

use crate::link::Href;
use crate::options::Options;
use crate::{escape, tag};

/// A span is always the inner element, and never holds another.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct HtmlEncoder {
    pub(crate) options: Options,
    in_span: bool,
    in_link: bool,
    /// Whether a carriage return waits. It is dropped if a line feed follows, and shown otherwise.
    holds_return: bool,
}

impl HtmlEncoder {
    pub(crate) const fn new() -> Self {
        Self { options: Options::new(), in_span: false, in_link: false, holds_return: false }
    }

    fn href<'a>(&self, url: Option<&'a str>) -> Option<Href<'a>> {
        Href::new(url?, self.options.file_links)
    }
}

impl Encoder for HtmlEncoder {
    #[inline]
    fn change_style(&mut self, out: &mut impl Write, _: Style, to: Style) -> Result {
        self.write_held(out)?;
        if take(&mut self.in_span) {
            out.write_str("</span>")?;
        }
        if tag::is_needless(&to) {
            return Ok(());
        }
        self.in_span = true;
        tag::write(out, &to, &self.options)
    }

    fn change_link(&mut self, out: &mut impl Write, url: Option<&str>) -> Result {
        if take(&mut self.in_link) {
            out.write_str("</a>")?;
        }
        let Some(href) = self.href(url) else { return Ok(()) };
        self.in_link = true;
        write!(out, "<a href=\"{href}\">")
    }

    fn link_ends_style(&self, url: Option<&str>) -> bool {
        self.in_span && (self.in_link || self.href(url).is_some())
    }

    #[inline]
    fn verbatim_len(&self, text: &[u8]) -> usize {
        if self.holds_return { 0 } else { escape::verbatim_len(text) }
    }

    fn escape(&mut self, out: &mut impl Write, c: char) -> Result {
        self.holds_return &= c != '\n';
        self.write_held(out)?;
        self.holds_return = c == '\r';
        if self.holds_return { Ok(()) } else { escape::write_escaped(out, c) }
    }

    #[inline]
    fn write_held(&mut self, out: &mut impl Write) -> Result {
        if take(&mut self.holds_return) { escape::write_escaped(out, '\r') } else { Ok(()) }
    }
}
