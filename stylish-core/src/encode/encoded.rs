use core::fmt::{Error, Result};

use super::{Encoder, Output, Swatch};
use crate::fmt::Arguments;
use crate::fmt::sink::Sink;
use crate::style::Packed;
use crate::template::{Next, Progress};
use crate::{Style, template};

/// An encoder joined to its output: the inside of every built-in back end.
#[derive(Clone, Debug, Default)]
pub struct Encoded<E, O> {
    /// Decides what is written.
    pub encoder: E,
    /// Takes it.
    pub output: O,
}

impl<E, O> Encoded<E, O> {
    /// Joins the two.
    #[inline]
    pub const fn new(encoder: E, output: O) -> Self {
        Self { encoder, output }
    }
}

impl<E: Encoder, O: Output> Encoded<E, O> {
    /// Writes `text`, leaving its style open.
    #[inline]
    pub fn write_str(&mut self, text: &str, style: &Style) -> Result {
        self.write_text(text, Packed::of(style))
    }

    /// Writes `text` and closes its style.
    #[inline]
    pub fn write_closed(&mut self, text: &str, style: Packed) -> Result {
        if self.encoder.is_closed() && !text.is_empty() {
            self.write_enclosed(text, style)
        } else {
            self.write_text(text, style).and(self.close())
        }
    }

    /// Writes `args` and closes the style, even if a value fails to format.
    #[inline]
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        let written = template::write_outermost(self, &args);
        written.and(self.close())
    }

    /// Starts or ends a link.
    #[inline]
    pub fn set_link(&mut self, url: Option<&str>) -> Result {
        self.encoder.set_link(&mut self.output, url)
    }

    /// Ends the open style and link.
    #[inline]
    pub fn close(&mut self) -> Result {
        if self.encoder.is_closed() { Ok(()) } else { self.encoder.close(&mut self.output) }
    }
}

impl<E: Encoder, O: Output> Sink for Encoded<E, O> {
    #[inline]
    fn write_text(&mut self, text: &str, style: Packed) -> Result {
        if text.is_empty() { Ok(()) } else { self.encoder.write(&mut self.output, text, style) }
    }

    fn set_link(&mut self, url: Option<&str>) -> Result {
        Encoded::set_link(self, url)
    }

    fn write_nested(&mut self, args: &Arguments<'_>, outer: Packed) -> Result {
        template::write_nested(self, args, outer)
    }

    #[inline(always)]
    fn is_closed(&self) -> bool {
        self.encoder.is_closed()
    }

    #[inline(always)]
    fn write_prepared(
        &mut self,
        args: &Arguments<'_>,
        closes: Next,
    ) -> core::result::Result<Progress, Error> {
        E::write_prepared(self, args, closes)
    }

    #[inline(always)]
    fn write_enclosed(&mut self, text: &str, style: Packed) -> Result {
        self.encoder.write_enclosed(&mut self.output, text, style)
    }

    #[inline(always)]
    fn write_bare(&mut self, text: &str) -> Result {
        self.encoder.write_bare(&mut self.output, text)
    }

    #[inline(always)]
    fn write_swatch(&mut self, text: &str, swatch: Swatch) -> Result {
        self.encoder.write_swatch(&mut self.output, text, swatch)
    }
}
