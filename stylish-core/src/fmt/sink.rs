//! What a [`Formatter`](super::Formatter) writes to.

use super::{Arguments, Result, Write};
use crate::encode::Swatch;
use crate::{Style, template};

/// A writer, with the shortcuts that the built-in back ends offer to a template.
pub(crate) trait Sink {
    fn write_text(&mut self, text: &str, style: &Style) -> Result;

    fn set_link(&mut self, url: Option<&str>) -> Result;

    /// Writes `args` inside `outer`. Reached through `dyn`, it lets a nested `write!` run in code
    /// made for the concrete writer.
    fn write_nested(&mut self, args: Arguments<'_>, outer: &Style) -> Result;

    /// Whether no style is open, which the two shortcuts below rely on.
    #[inline]
    fn is_closed(&self) -> bool {
        false
    }

    /// Writes unstyled text.
    #[inline]
    fn write_bare(&mut self, text: &str) -> Result {
        self.write_text(text, &Style::new())
    }

    /// Opens the style, writes non-empty text and closes the style.
    #[inline]
    fn write_swatch(&mut self, text: &str, swatch: Swatch) -> Result {
        self.write_text(text, &swatch.style())
    }
}

/// Any writer that is not built in.
pub(crate) struct Foreign<'a>(pub(crate) &'a mut dyn Write);

impl Foreign<'_> {
    pub(crate) fn write_and_close(&mut self, args: Arguments<'_>) -> Result {
        let written = self.write_nested(args, &Style::new());
        written.and(self.0.close_style())
    }
}

impl Sink for Foreign<'_> {
    #[inline]
    fn write_text(&mut self, text: &str, style: &Style) -> Result {
        if text.is_empty() { Ok(()) } else { self.0.write_str(text, *style) }
    }

    fn set_link(&mut self, url: Option<&str>) -> Result {
        self.0.set_link(url)
    }

    fn write_nested(&mut self, args: Arguments<'_>, outer: &Style) -> Result {
        template::write_nested(self, args, outer)
    }
}
