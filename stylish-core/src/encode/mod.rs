//! The frame that the built-in back ends are made in.
//!
//! A back end supplies an [`Encoder`], which turns styles into markup, and the frame runs it over
//! both `fmt` and `io` sinks.

#[cfg(feature = "std")]
mod backlog;
mod encoded;
mod inline;
mod macros;
#[cfg(feature = "std")]
mod outlet;
mod swatch;
#[cfg(feature = "std")]
mod utf8;
mod visible;

#[cfg(feature = "std")]
pub(crate) use backlog::Backlog;
pub use encoded::Encoded;
pub use inline::Inline;
#[cfg(feature = "std")]
pub use outlet::Outlet;
pub use swatch::Swatch;
#[cfg(feature = "std")]
pub use utf8::{Utf8Piece, Utf8Stream};
pub use visible::{is_bidi_control, stand_in};

use core::fmt::{self, Result};

use crate::Style;
use crate::style::Packed;

/// Turns styled text into markup and text, remembering what is open.
pub trait Encoder {
    /// Writes non-empty `text`, after whatever markup leads from the open style to `style`.
    fn write(&mut self, out: &mut impl Output, text: &str, style: &Style) -> Result;

    /// [`write`](Self::write), for a style that comes from a template.
    #[inline]
    fn write_packed(&mut self, out: &mut impl Output, text: &str, style: Packed) -> Result {
        self.write(out, text, &style.unpack())
    }

    /// Ends the open link, if any, and starts one to `url`, if given.
    fn set_link(&mut self, out: &mut impl Output, url: Option<&str>) -> Result;

    /// Ends the open style and link.
    fn close(&mut self, out: &mut impl Output) -> Result;

    /// Whether no style and no link is open, which the two shortcuts below rely on.
    fn is_closed(&self) -> bool;

    /// Writes non-empty unstyled text.
    fn write_bare(&mut self, out: &mut impl Output, text: &str) -> Result;

    /// Opens the style of `swatch`, which is not plain, writes non-empty `text` and closes the
    /// style again.
    fn write_swatch(&mut self, out: &mut impl Output, text: &str, swatch: Swatch) -> Result;
}

/// Where an [`Encoder`] writes.
pub trait Output {
    /// Writes text, which is given up if the sink fails.
    fn text(&mut self, text: &str) -> Result;

    /// Writes part of an escape sequence, tag or entity. If an `io` sink fails, the rest is kept
    /// and sent first when it recovers, so an encoder never has to resume in mid-markup.
    fn markup(&mut self, markup: &str) -> Result;

    /// [`markup`](Self::markup) that was put together as bytes.
    #[inline]
    fn ascii_markup(&mut self, markup: &[u8]) -> Result {
        self.markup(core::str::from_utf8(markup).map_err(|_| fmt::Error)?)
    }
}

/// The [`Output`] over a `fmt` sink.
#[derive(Clone, Debug, Default)]
pub struct Direct<W>(pub W);

impl<W: fmt::Write> Output for Direct<W> {
    #[inline(always)]
    fn text(&mut self, text: &str) -> Result {
        self.0.write_str(text)
    }

    #[inline(always)]
    fn markup(&mut self, markup: &str) -> Result {
        self.0.write_str(markup)
    }
}

/// The encoder that drops styles and links.
#[derive(Clone, Copy, Debug, Default)]
pub struct Unstyled;

impl Encoder for Unstyled {
    #[inline]
    fn write(&mut self, out: &mut impl Output, text: &str, _: &Style) -> Result {
        out.text(text)
    }

    #[inline]
    fn set_link(&mut self, _: &mut impl Output, _: Option<&str>) -> Result {
        Ok(())
    }

    #[inline]
    fn close(&mut self, _: &mut impl Output) -> Result {
        Ok(())
    }

    #[inline]
    fn is_closed(&self) -> bool {
        true
    }

    #[inline(always)]
    fn write_bare(&mut self, out: &mut impl Output, text: &str) -> Result {
        out.text(text)
    }

    #[inline(always)]
    fn write_swatch(&mut self, out: &mut impl Output, text: &str, _: Swatch) -> Result {
        out.text(text)
    }
}
