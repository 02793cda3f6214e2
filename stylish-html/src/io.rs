//! The HTML back end over [`std::io::Write`].

use std::io::{Error, Result, Write};

use stylish_core::__private::{Batch, Encoded, Outlet, Output, Packed, Utf8Piece, Utf8Stream};
use stylish_core::{Arguments, Style};

use crate::batch::Staging;
use crate::encoder::Elements;
use crate::escape::{entity, is_simple_phrase, shown, verbatim_len};

/// The least that one `write` examines, which is enough for any character.
const MIN_WINDOW: usize = 16;

/// Writes styles as HTML to a [`std::io::Write`], in UTF-8.
///
/// The output is that of the [`fmt` back end](crate::Html). A character may be split across
/// writes, and invalid UTF-8 becomes U+FFFD. It does not buffer.
///
/// ```
/// use stylish::Style;
/// use stylish::io::Write;
///
/// let mut out = stylish::io::html(Vec::new());
/// out.write_all(b"caf\xc3", Style::new().italic())?;
/// out.write_all(b"\xa9 & \x1b", Style::new().italic())?;
/// let html = out.finish()?;
/// assert_eq!(html, r#"<span style="font-style:italic">café &amp; ␛</span>"#.as_bytes());
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Html<W> {
    encoded: Encoded<Elements, Outlet<W>>,
    utf8: Utf8Stream,
    /// The style of the unfinished character in `utf8`.
    held_style: Packed,
    /// How much of a buffer is examined. It follows what the sink takes, so that short writes do
    /// not have a long buffer scanned again and again.
    window: usize,
    staging: Staging,
}

impl<W> Html<W> {
    /// The underlying writer.
    #[inline]
    pub fn get_ref(&self) -> &W {
        &self.encoded.output.inner
    }

    /// The underlying writer. What is written to it directly lands in the open style.
    #[inline]
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.encoded.output.inner
    }
}

impl<W: Write> Html<W> {
    /// Writes to `inner`, with inline styles and CSS's own colours.
    #[inline]
    pub const fn new(inner: W) -> Self {
        Self {
            encoded: Encoded::new(Elements::new(), Outlet::new(inner)),
            utf8: Utf8Stream::new(),
            held_style: Packed::PLAIN,
            window: usize::MAX,
            staging: Staging::new(),
        }
    }

    crate::options::setters!(encoded.encoder.options);

    /// Writes `args`, then closes the style. This is what `write!` calls.
    #[inline]
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        self.settle()?;
        self.encoded.io_write_fmt(args)
    }

    /// Closes the open style and link, and returns the underlying writer, not flushed.
    ///
    /// With a sink that may block, repeat `close_style` until it succeeds first: an error here
    /// drops the writer.
    #[inline]
    pub fn finish(mut self) -> Result<W> {
        stylish_core::io::Write::close_style(&mut self)?;
        Ok(self.encoded.output.inner)
    }

    /// Gives up on an unfinished character, if there is one.
    #[inline]
    fn settle(&mut self) -> Result<()> {
        if self.utf8.is_idle() { Ok(()) } else { self.replace_unfinished() }
    }

    #[cold]
    fn replace_unfinished(&mut self) -> Result<()> {
        const REPLACEMENT: &[u8] = "\u{fffd}".as_bytes();
        self.encoded.output.drain()?;
        let style = self.held_style;
        self.prepare(REPLACEMENT[0], style)?;
        self.utf8.abandon();
        self.send(REPLACEMENT);
        self.encoded.output.check()
    }

    #[inline(always)]
    fn prepare(&mut self, first: u8, style: Packed) -> Result<()> {
        let Encoded { encoder, output } = &mut self.encoded;
        encoder.prepare(output, first, style).map_err(Error::other)?;
        output.check()
    }

    /// Sends `bytes` whole, if not now then before anything else.
    #[inline(always)]
    fn send(&mut self, bytes: &[u8]) {
        // An outlet reports failures through `check`.
        let _ = self.encoded.output.ascii_markup(bytes);
    }

    /// Makes one attempt on `text`, and never stops in mid-character.
    #[inline(always)]
    fn write_verbatim(&mut self, text: &[u8]) -> Result<usize> {
        let taken = self.get_mut().write(text)?;
        if taken >= text.len() {
            self.window = self.window.saturating_add(taken);
            return Ok(text.len());
        }
        self.window = MIN_WINDOW.max(taken);
        let end = taken + text[taken..].iter().take_while(|&&byte| byte & 0xc0 == 0x80).count();
        self.send(&text[taken..end]);
        self.encoded.output.postpone();
        Ok(end)
    }

    /// Makes one attempt on what stands for a character, and says whether any of it was taken.
    #[inline]
    fn write_whole(&mut self, html: &str) -> Result<bool> {
        let taken = self.get_mut().write(html.as_bytes())?;
        if 0 < taken && taken < html.len() {
            self.send(&html.as_bytes()[taken..]);
            self.encoded.output.postpone();
        }
        Ok(taken > 0)
    }

    /// Writes the start of non-empty `buf`.
    #[inline(never)]
    fn write_any(&mut self, buf: &[u8], style: Packed) -> Result<usize> {
        let first = buf[0];
        if !self.utf8.is_idle() {
            return self.write_char(buf, style);
        }
        let window = &buf[..buf.len().min(self.window)];
        if let Some(entity) = entity(first) {
            self.prepare(first, style)?;
            return self.write_whole(entity).map(usize::from);
        }
        match verbatim_len(window) {
            0 => self.write_char(buf, style),
            len => {
                self.prepare(first, style)?;
                self.write_verbatim(&buf[..len])
            }
        }
    }

    /// Writes the first character of `buf`, or the one that `buf` continues.
    #[inline(never)]
    fn write_char(&mut self, buf: &[u8], style: Packed) -> Result<usize> {
        // The stream moves on only once the sink has taken the character.
        let mut utf8 = self.utf8;
        let (c, len) = match next_char(&mut utf8, buf) {
            Some((_, 0)) => {
                self.replace_unfinished()?;
                return self.write_char(buf, style);
            }
            Some(next) => next,
            None => {
                (self.utf8, self.held_style) = (utf8, style);
                return Ok(buf.len());
            }
        };
        self.prepare(buf[0], style)?;
        if c == '\r' {
            self.encoded.encoder.hold_return(style);
        } else if !self.write_whole(shown(c).as_str())? {
            return Ok(0);
        }
        self.utf8 = utf8;
        Ok(len)
    }
}

/// The character that non-empty `buf` starts or continues, and how many of its bytes that takes:
/// none, if they show held ones to be invalid. Without a character, all of `buf` is now held.
#[inline]
pub(crate) fn next_char(utf8: &mut Utf8Stream, buf: &[u8]) -> Option<(char, usize)> {
    match utf8.next(&buf[..buf.len().min(4)]) {
        Utf8Piece::Text(text) => text.chars().next().map(|c| (c, c.len_utf8())),
        Utf8Piece::Char(c, len) => Some((c, len)),
        Utf8Piece::Incomplete => None,
    }
}

impl<W: Write + Default> Default for Html<W> {
    fn default() -> Self {
        Self::new(W::default())
    }
}

impl<W: Write> stylish_core::io::Write for Html<W> {
    /// Inlined into a caller's loop over short writes, this only gets slower.
    #[inline(never)]
    fn write(&mut self, buf: &[u8], style: Style) -> Result<usize> {
        let Some(&first) = buf.first() else { return Ok(0) };
        let style = Packed::of(&style);
        self.encoded.output.drain()?;
        if self.utf8.is_idle() && buf.len() <= self.window && is_simple_phrase(buf) {
            self.prepare(first, style)?;
            return self.write_verbatim(buf);
        }
        self.write_any(buf, style)
    }

    /// The start of a character or of a CRLF stays held, since its rest may follow.
    fn flush(&mut self) -> Result<()> {
        let Encoded { encoder, output } = &mut self.encoded;
        output.drain()?;
        encoder.end_elements(output).map_err(Error::other)?;
        output.check()?;
        output.inner.flush()
    }

    #[inline]
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        Html::write_fmt(self, args)
    }

    fn set_link(&mut self, url: Option<&str>) -> Result<()> {
        self.settle()?;
        self.encoded.io_set_link(url)
    }

    #[inline]
    fn close_style(&mut self) -> Result<()> {
        self.settle()?;
        self.encoded.io_close()
    }

    fn __write_batch(&mut self, batch: &mut Batch<'_>) -> Result<()> {
        self.settle()?;
        let Encoded { encoder, output } = &mut self.encoded;
        output.drain()?;
        // An outlet reports failures through `check`.
        let _ = output.ascii_markup(self.staging.encode(batch, encoder));
        output.check()
    }
}
