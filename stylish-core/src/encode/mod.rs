//! The frame that the built-in back ends are made in.
//!
//! A back end supplies an [`Encoder`], which turns styles into markup, and the frame runs it over
//! both `fmt` and `io` sinks.

mod encoded;
mod macros;
#[cfg(feature = "std")]
mod marks;
#[cfg(feature = "std")]
mod outlet;
pub mod sgr;
mod swatch;
mod unstyled;

#[cfg(feature = "std")]
pub(crate) use crate::backlog::Backlog;
#[cfg(feature = "std")]
pub use crate::backlog::send_all;
pub(crate) use crate::stand_in::is_bidi_control;
pub use crate::style::Inline;
#[cfg(feature = "std")]
pub(crate) use crate::utf8::end_of_char;
#[cfg(feature = "std")]
pub use crate::utf8::{Utf8Piece, Utf8Stream};
pub use encoded::Encoded;
#[cfg(feature = "std")]
pub use marks::Marks;
#[cfg(feature = "std")]
pub use outlet::Outlet;
pub use swatch::Swatch;
pub use unstyled::Unstyled;

/// The stand-in for `c`.
pub fn stand_in(c: char) -> Inline<10> {
    let mut text = Inline::new();
    let _ = fmt::Write::write_str(&mut text, crate::stand_in::StandIn::new(c).as_str());
    text
}

use core::fmt::{self, Result};

use crate::fmt::Arguments;
use crate::style::Packed;
use crate::template::{Next, Progress};

/// Turns styled text into markup and text, remembering what is open.
pub trait Encoder: Sized {
    /// Writes non-empty `text`, after whatever markup leads from the open style to `style`.
    fn write(&mut self, out: &mut impl Output, text: &str, style: Packed) -> Result;

    /// Ends the open link, if any, and starts one to `url`, if given.
    fn set_link(&mut self, out: &mut impl Output, url: Option<&str>) -> Result;

    /// Ends the open style and link.
    fn close(&mut self, out: &mut impl Output) -> Result;

    /// Whether no style and no link is open, which the shortcuts below rely on.
    fn is_closed(&self) -> bool;

    /// Writes what it can of `args` by a quicker way of its own. It closes the style of the last
    /// field only if that is followed by at least `closes`.
    #[inline(always)]
    fn write_prepared(
        encoded: &mut Encoded<Self, impl Output>,
        args: &Arguments<'_>,
        closes: Next,
    ) -> core::result::Result<Progress, fmt::Error> {
        let _ = (encoded, args, closes);
        Ok(Progress::Fields(0))
    }

    /// Opens `style`, writes non-empty `text` and closes the style again.
    #[inline(never)]
    fn write_enclosed(&mut self, out: &mut impl Output, text: &str, style: Packed) -> Result {
        let written = self.write(out, text, style);
        written.and(self.close(out))
    }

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
