use core::fmt::Result;

use stylish_core::__private::{Encoder, Output, Swatch};
use stylish_core::Style;

use super::Depth;
use super::escape::{Escape, OPENINGS, RESET};
use super::rules::{percent_encode, styled_prefix};

const LINK_START: &str = "\x1b]8;;";
const LINK_END: &str = "\x1b\\";
const NO_LINK: &str = "\x1b]8;;\x1b\\";

/// What the terminal has been told so far.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Terminal {
    pub(super) depth: Depth,
    /// Meaningful only while `styled`.
    style: Style,
    styled: bool,
    linked: bool,
}

impl Terminal {
    pub(super) const fn new() -> Self {
        Self { depth: Depth::Rgb, style: Style::new(), styled: false, linked: false }
    }

    /// Sets the style for the start of non-empty `text`, and returns how many bytes it holds for.
    #[inline]
    pub(super) fn prepare(
        &mut self,
        out: &mut impl Output,
        text: &[u8],
        style: &Style,
    ) -> core::result::Result<usize, core::fmt::Error> {
        if style.background.is_default() {
            return self.restyle(out, style).map(|()| text.len());
        }
        let (len, style) = styled_prefix(text, style);
        self.restyle(out, &style).map(|()| len)
    }

    #[inline]
    pub(super) fn restyle(&mut self, out: &mut impl Output, style: &Style) -> Result {
        if style.is_plain() {
            self.reset(out)
        } else if self.styled && self.style == *style {
            Ok(())
        } else {
            self.change(out, style)
        }
    }

    #[inline]
    fn reset(&mut self, out: &mut impl Output) -> Result {
        if core::mem::take(&mut self.styled) { out.markup(RESET) } else { Ok(()) }
    }

    #[inline(never)]
    fn change(&mut self, out: &mut impl Output, style: &Style) -> Result {
        let from = if self.styled { self.style } else { Style::new() };
        let to = if self.depth == Depth::Rgb { *style } else { self.depth.reduce(*style) };
        let was_styled = self.styled;
        (self.style, self.styled) = (to, !to.is_plain());
        match Swatch::of(&to) {
            Some(swatch) if !was_styled => open(out, swatch),
            _ => {
                let mut escape = Escape::EMPTY;
                escape.encode(&from, &to);
                out.ascii_markup(escape.as_bytes())
            }
        }
    }
}

#[inline(always)]
fn open(out: &mut impl Output, swatch: Swatch) -> Result {
    let opening = OPENINGS[swatch.index()];
    // With its length known, the copy is a move or two rather than a call.
    match opening.len() {
        5 => out.markup(&opening[..5]),
        7 => out.markup(&opening[..7]),
        _ => out.markup(opening),
    }
}

impl Encoder for Terminal {
    #[inline]
    fn write(&mut self, out: &mut impl Output, mut text: &str, style: &Style) -> Result {
        loop {
            let len = self.prepare(out, text.as_bytes(), style)?;
            if len == text.len() {
                return out.text(text);
            }
            out.text(&text[..len])?;
            text = &text[len..];
        }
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

    #[inline]
    fn close(&mut self, out: &mut impl Output) -> Result {
        if self.linked {
            self.set_link(out, None)?;
        }
        self.reset(out)
    }

    #[inline(always)]
    fn is_closed(&self) -> bool {
        !(self.styled | self.linked)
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
