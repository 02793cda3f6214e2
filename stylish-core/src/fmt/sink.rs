//! What a [`Formatter`](super::Formatter) writes to.

use super::{Arguments, Error, Result, Write};
use crate::encode::Swatch;
use crate::style::Packed;
use crate::template::{self, Next, Progress};

/// A writer, with the shortcuts that the built-in back ends offer to a template.
pub(crate) trait Sink {
    fn write_text(&mut self, text: &str, style: Packed) -> Result;

    fn set_link(&mut self, url: Option<&str>) -> Result;

    /// Writes `args` inside `outer`. Reached through `dyn`, it lets a nested `write!` run in code
    /// made for the concrete writer.
    fn write_nested(&mut self, args: &Arguments<'_>, outer: Packed) -> Result;

    /// Whether no style is open, which the shortcuts below rely on. They are those of
    /// [`Encoder`](crate::encode::Encoder), and are kept out of the table of a `dyn Sink`, which
    /// would have them compiled for every writer.
    #[inline]
    fn is_closed(&self) -> bool
    where
        Self: Sized,
    {
        false
    }

    #[inline]
    fn write_prepared(
        &mut self,
        _: &Arguments<'_>,
        _: Next,
    ) -> core::result::Result<Progress, Error>
    where
        Self: Sized,
    {
        Ok(Progress::Fields(0))
    }

    #[inline]
    fn write_enclosed(&mut self, text: &str, style: Packed) -> Result
    where
        Self: Sized,
    {
        self.write_text(text, style)
    }

    #[inline]
    fn write_bare(&mut self, text: &str) -> Result
    where
        Self: Sized,
    {
        self.write_text(text, Packed::PLAIN)
    }

    #[inline]
    fn write_swatch(&mut self, text: &str, swatch: Swatch) -> Result
    where
        Self: Sized,
    {
        self.write_text(text, Packed::of(&swatch.style()))
    }
}

/// Any writer that is not built in.
pub(crate) struct Foreign<'a>(pub(crate) &'a mut dyn Write);

impl Foreign<'_> {
    #[inline]
    pub(crate) fn write_and_close(&mut self, args: Arguments<'_>) -> Result {
        let written = self.write_nested(&args, Packed::PLAIN);
        written.and(self.0.close_style())
    }
}

impl Sink for Foreign<'_> {
    #[inline]
    fn write_text(&mut self, text: &str, style: Packed) -> Result {
        if text.is_empty() { Ok(()) } else { self.0.write_str(text, style.unpack()) }
    }

    #[inline]
    fn set_link(&mut self, url: Option<&str>) -> Result {
        self.0.set_link(url)
    }

    #[inline]
    fn write_nested(&mut self, args: &Arguments<'_>, outer: Packed) -> Result {
        template::write_nested(self, args, outer)
    }
}
