use core::fmt::Result;

use stylish_core::__private::{Encoder, Output, Swatch};
use stylish_core::{Color, Style};

use super::Depth;
use super::escape::{Escape, OPENINGS, RESET};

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
    ///
    /// A terminal that scrolls paints the new row in the current background, so line breaks go
    /// without one.
    #[inline]
    pub(super) fn prepare(
        &mut self,
        out: &mut impl Output,
        text: &[u8],
        style: &Style,
    ) -> core::result::Result<usize, core::fmt::Error> {
        let (len, is_break) = match style.background {
            Color::Default => (text.len(), false),
            _ if self.depth == Depth::NoColor => (text.len(), false),
            _ => first_line_or_break(text),
        };
        if is_break {
            self.restyle(out, &style.bg(Color::Default))?;
        } else {
            self.restyle(out, style)?;
        }
        Ok(len)
    }

    #[inline]
    fn restyle(&mut self, out: &mut impl Output, style: &Style) -> Result {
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

/// How long the first line or line break of `text` is, and whether it is a break.
fn first_line_or_break(text: &[u8]) -> (usize, bool) {
    let is_break = |byte: &&u8| matches!(byte, b'\n' | b'\r');
    match memchr::memchr2(b'\n', b'\r', text) {
        Some(0) => (text.iter().take_while(is_break).count(), true),
        Some(end) => (end, false),
        None => (text.len(), false),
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
        write_percent_encoded(out, url.as_bytes())?;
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

/// Only printable ASCII may stand in the sequence; anything else could end it early.
fn write_percent_encoded(out: &mut impl Output, mut url: &[u8]) -> Result {
    const HEX: &[u8; 16] = b"0123456789ABCDEF";
    while let Some(at) = url.iter().position(|byte| !byte.is_ascii_graphic()) {
        let byte = usize::from(url[at]);
        out.ascii_markup(&url[..at])?;
        out.ascii_markup(&[b'%', HEX[byte >> 4], HEX[byte & 15]])?;
        url = &url[at + 1..];
    }
    out.ascii_markup(url)
}
