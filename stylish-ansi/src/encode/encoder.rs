use core::fmt::Result;

use stylish_core::__private::sgr::{self, RESET};
use stylish_core::__private::{
    Arguments, Encoded, Encoder, Field, Needs, Next, Output, Packed, Progress, Swatch,
};

use super::depth::DepthExt;
use super::openings::{open, open_any};
use super::rules::{percent_encode, styled_prefix};
use super::{Depth, prepared};

const LINK_START: &str = "\x1b]8;;";
const LINK_END: &str = "\x1b\\";
const NO_LINK: &str = "\x1b]8;;\x1b\\";

/// What the terminal has been told so far.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Terminal {
    pub(super) depth: Depth,
    /// The style last asked for, before its colours were stepped down.
    pub(super) asked: Packed,
    linked: bool,
}

impl Terminal {
    pub(super) const fn new() -> Self {
        Self { depth: Depth::Rgb, asked: Packed::PLAIN, linked: false }
    }

    /// Sets the style for the start of non-empty `text`, and returns how many bytes it holds for.
    #[inline]
    pub(super) fn prepare(
        &mut self,
        out: &mut impl Output,
        text: &[u8],
        style: Packed,
    ) -> core::result::Result<usize, core::fmt::Error> {
        let (len, style) = styled_prefix(text, style);
        self.restyle(out, style).map(|()| len)
    }

    #[inline(always)]
    pub(super) fn restyle(&mut self, out: &mut impl Output, style: Packed) -> Result {
        if style == self.asked {
            Ok(())
        } else if style.is_plain() && self.depth != Depth::NoColor {
            self.asked = style;
            out.markup(RESET)
        } else {
            self.change(out, style)
        }
    }

    /// Whether any text in `style` is just its opening escape, the text and a reset.
    #[inline(always)]
    pub(super) fn shows_as_is(&self, style: Packed) -> bool {
        let has_colors =
            self.depth == Depth::Rgb || !Needs::colors_of(style).any_of(self.depth.lacking());
        has_colors && !style.is_plain() && style.background().0 == 0
    }

    /// Whether `style` is open, and no link.
    #[inline(always)]
    pub(super) fn has_only(&self, style: Packed) -> bool {
        (self.asked == style) & !self.linked
    }

    /// Writes the prepared lead of `field`, and then `text`.
    #[inline(always)]
    pub(super) fn write_led(&mut self, out: &mut impl Output, field: &Field, text: &str) -> Result {
        self.asked = field.literal_style();
        out.markup(field.lead)?;
        out.text(text)
    }

    #[inline(never)]
    fn change(&mut self, out: &mut impl Output, to: Packed) -> Result {
        match Swatch::of_packed(to) {
            Some(swatch) if self.asked.is_plain() && self.depth != Depth::NoColor => {
                self.asked = to;
                open(out, swatch)
            }
            _ => self.encode_change(out, to),
        }
    }

    #[inline(never)]
    fn encode_change(&mut self, out: &mut impl Output, mut to: Packed) -> Result {
        let mut from = core::mem::replace(&mut self.asked, to);
        if self.depth != Depth::Rgb {
            (from, to) = (self.depth.reduce_packed(from), self.depth.reduce_packed(to));
        }
        if from == to {
            return Ok(());
        }
        let mut buffer = sgr::EMPTY;
        let len = sgr::encode(from, to, &mut buffer);
        out.ascii_markup(&buffer[..len])
    }

    #[inline(never)]
    fn write_lines(&mut self, out: &mut impl Output, mut text: &str, style: Packed) -> Result {
        loop {
            let len = self.prepare(out, text.as_bytes(), style)?;
            if len == text.len() {
                return out.text(text);
            }
            out.text(&text[..len])?;
            text = &text[len..];
        }
    }
}

impl Encoder for Terminal {
    #[inline(always)]
    fn write(&mut self, out: &mut impl Output, text: &str, style: Packed) -> Result {
        if style.background().0 != 0 {
            return self.write_lines(out, text, style);
        }
        self.restyle(out, style)?;
        out.text(text)
    }

    fn set_link(&mut self, out: &mut impl Output, url: Option<&str>) -> Result {
        let url = url.filter(|url| !url.is_empty());
        let was_linked = core::mem::replace(&mut self.linked, url.is_some());
        let Some(url) = url else {
            return if was_linked { out.markup(NO_LINK) } else { Ok(()) };
        };
        out.markup(LINK_START)?;
        percent_encode(url, |piece| out.ascii_markup(piece))?;
        out.markup(LINK_END)
    }

    #[inline(never)]
    fn close(&mut self, out: &mut impl Output) -> Result {
        if self.linked {
            self.set_link(out, None)?;
        }
        self.restyle(out, Packed::PLAIN)
    }

    #[inline(always)]
    fn is_closed(&self) -> bool {
        self.has_only(Packed::PLAIN)
    }

    #[inline(always)]
    fn write_prepared(
        encoded: &mut Encoded<Self, impl Output>,
        args: &Arguments<'_>,
        closes: Next,
    ) -> core::result::Result<Progress, core::fmt::Error> {
        prepared::write_fields(encoded, args, closes)
    }

    #[inline(always)]
    fn write_enclosed(&mut self, out: &mut impl Output, text: &str, style: Packed) -> Result {
        if !self.shows_as_is(style) {
            return self.write_lines(out, text, style).and(self.close(out));
        }
        open_any(out, style)?;
        out.text(text).and(out.markup(RESET))
    }

    #[inline(always)]
    fn write_bare(&mut self, out: &mut impl Output, text: &str) -> Result {
        out.text(text)
    }

    #[inline(always)]
    fn write_swatch(&mut self, out: &mut impl Output, text: &str, swatch: Swatch) -> Result {
        let swatch = if self.depth == Depth::NoColor { swatch.without_color() } else { swatch };
        if swatch.is_plain() {
            return out.text(text);
        }
        open(out, swatch)?;
        let written = out.text(text);
        written.and(out.markup(RESET))
    }
}
