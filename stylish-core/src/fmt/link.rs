use super::sink::Sink;
use super::{Result, Write};
use crate::Style;
use crate::style::Packed;

/// Puts what is written to it in a link. The link opens with the first text, gives way to inner
/// links and resumes after them.
pub(super) struct Linked<'a> {
    sink: &'a mut dyn Sink,
    url: &'a str,
    open: Open,
    /// Whether an inner link has been set and not yet ended.
    displaced: bool,
}

#[derive(PartialEq)]
enum Open {
    Nothing,
    Own,
    Inner,
}

impl<'a> Linked<'a> {
    #[inline]
    pub(super) fn new(sink: &'a mut dyn Sink, url: &'a str) -> Self {
        Self { sink, url, open: Open::Nothing, displaced: false }
    }

    #[inline]
    pub(super) fn end(self) -> Result {
        if self.open == Open::Nothing { Ok(()) } else { self.sink.set_link(None) }
    }
}

impl Write for Linked<'_> {
    #[inline]
    fn write_str(&mut self, s: &str, style: Style) -> Result {
        if self.open != Open::Own && !self.displaced {
            self.open = Open::Own;
            self.sink.set_link(Some(self.url))?;
        }
        self.sink.write_text(s, Packed::of(&style))
    }

    #[inline]
    fn set_link(&mut self, url: Option<&str>) -> Result {
        self.displaced = url.is_some();
        if self.displaced {
            self.open = Open::Inner;
            self.sink.set_link(url)?;
        }
        Ok(())
    }
}
