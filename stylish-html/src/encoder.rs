//! The HTML encoder: every writer of this crate opens and closes its elements here.

use core::fmt::{Error, Result};

use stylish_core::__private::{Encoder, Output, Packed, Swatch};

use crate::escape::{entity, is_simple, shown, verbatim_len};
use crate::link;
use crate::options::Options;
use crate::tag::{self, Tag};

/// Which elements are open. A span is always the inner one, and never holds another.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Elements {
    pub(crate) options: Options,
    /// The style of the open span.
    style: Packed,
    in_span: bool,
    in_link: bool,
    /// A carriage return, with its style. It is dropped if a line feed in that style follows,
    /// and shown otherwise.
    held_return: Option<Packed>,
}

impl Elements {
    pub(crate) const fn new() -> Self {
        Self {
            options: Options::new(),
            style: Packed::PLAIN,
            in_span: false,
            in_link: false,
            held_return: None,
        }
    }

    #[cfg(feature = "std")]
    #[inline(always)]
    pub(crate) fn in_link(&self) -> bool {
        self.in_link
    }

    /// Writes what has to come before text in `style` that starts with the byte `first`.
    #[inline(always)]
    pub(crate) fn prepare(&mut self, out: &mut impl Output, first: u8, style: Packed) -> Result {
        self.pair_return(first, style);
        if self.make_way(out, style)? { write_tag(out, style, &self.options) } else { Ok(()) }
    }

    /// Drops a held carriage return if `first`, in `style`, makes a CRLF of it.
    #[inline(always)]
    pub(crate) fn pair_return(&mut self, first: u8, style: Packed) {
        if self.held_return.is_some_and(|held| first == b'\n' && held == style) {
            self.drop_return();
        }
    }

    /// Writes what has to come before text in `style`, but for the tag that starts a span. Says
    /// whether the caller must write that.
    #[inline(always)]
    pub(crate) fn make_way(
        &mut self,
        out: &mut impl Output,
        style: Packed,
    ) -> core::result::Result<bool, Error> {
        if self.held_return.is_some() {
            self.show_return(out)?;
        }
        if tag::is_needless(style) {
            return self.end_span(out).map(|()| false);
        }
        if self.in_span && self.style == style {
            return Ok(false);
        }
        self.end_span(out)?;
        (self.style, self.in_span) = (style, true);
        Ok(true)
    }

    /// Forgets a held carriage return, because a line feed follows.
    #[inline(always)]
    pub(crate) fn drop_return(&mut self) {
        self.held_return = None;
    }

    /// Takes a carriage return, which [`prepare`](Self::prepare) has been called for.
    #[inline]
    pub(crate) fn hold_return(&mut self, style: Packed) {
        self.held_return = Some(style);
    }

    /// Ends the open span and link, but goes on holding a carriage return.
    #[inline]
    pub(crate) fn end_elements(&mut self, out: &mut impl Output) -> Result {
        self.end_span(out)?;
        if core::mem::take(&mut self.in_link) { out.markup(link::END) } else { Ok(()) }
    }

    #[cold]
    fn show_return(&mut self, out: &mut impl Output) -> Result {
        let Some(style) = self.held_return.take() else { return Ok(()) };
        self.prepare(out, b'\r', style)?;
        out.markup(shown('\r').as_str())
    }

    #[inline(always)]
    fn end_span(&mut self, out: &mut impl Output) -> Result {
        if core::mem::take(&mut self.in_span) { out.markup(tag::END) } else { Ok(()) }
    }

    /// Writes any `text`, which may be empty.
    #[inline(never)]
    fn write_escaped(&mut self, out: &mut impl Output, mut text: &str, style: Packed) -> Result {
        let Some(&first) = text.as_bytes().first() else { return Ok(()) };
        self.prepare(out, first, style)?;
        loop {
            let (verbatim, rest) = text.split_at(verbatim_len(text.as_bytes()));
            out.text(verbatim)?;
            let mut chars = rest.chars();
            let Some(c) = chars.next() else { return Ok(()) };
            text = chars.as_str();
            match (c, entity(rest.as_bytes()[0])) {
                (_, Some(entity)) => out.markup(entity)?,
                ('\r', _) if text.is_empty() => self.hold_return(style),
                ('\r', _) if text.starts_with('\n') => {}
                _ => out.markup(shown(c).as_str())?,
            }
        }
    }

    #[inline(never)]
    fn write_and_close(&mut self, out: &mut impl Output, text: &str, swatch: Swatch) -> Result {
        let written = self.write_escaped(out, text, Packed::of(&swatch.style()));
        written.and(self.close(out))
    }
}

#[inline(never)]
fn write_tag(out: &mut impl Output, style: Packed, options: &Options) -> Result {
    match tag::ready_made_for(style, options) {
        Some(tag) => out.markup(tag),
        None => out.ascii_markup(Tag::new().build(&style.unpack(), options)),
    }
}

impl Encoder for Elements {
    #[inline]
    fn write(&mut self, out: &mut impl Output, text: &str, style: Packed) -> Result {
        match text.as_bytes() {
            bytes @ &[first, ..] if is_simple(bytes) => {
                self.prepare(out, first, style)?;
                out.text(text)
            }
            _ => self.write_escaped(out, text, style),
        }
    }

    fn set_link(&mut self, out: &mut impl Output, url: Option<&str>) -> Result {
        let url = url.filter(|url| link::is_allowed(url, self.options.file_links));
        if url.is_some() || self.in_link {
            self.close(out)?;
        }
        self.in_link = url.is_some();
        url.map_or(Ok(()), |url| link::write_start(out, url))
    }

    #[inline]
    fn close(&mut self, out: &mut impl Output) -> Result {
        if self.held_return.is_some() {
            self.show_return(out)?;
        }
        self.end_elements(out)
    }

    #[inline(always)]
    fn is_closed(&self) -> bool {
        !(self.in_span | self.in_link) & self.held_return.is_none()
    }

    #[inline(always)]
    fn write_bare(&mut self, out: &mut impl Output, text: &str) -> Result {
        if self.held_return.is_none() && is_simple(text.as_bytes()) {
            out.text(text)
        } else {
            self.write_escaped(out, text, Packed::PLAIN)
        }
    }

    #[inline(always)]
    fn write_swatch(&mut self, out: &mut impl Output, text: &str, swatch: Swatch) -> Result {
        match tag::ready_made(swatch, &self.options) {
            Some(tag) if self.held_return.is_none() && is_simple(text.as_bytes()) => {
                out.markup(tag)?;
                let written = out.text(text);
                written.and(out.markup(tag::END))
            }
            _ => self.write_and_close(out, text, swatch),
        }
    }
}
