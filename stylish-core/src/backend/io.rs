use core::fmt::{self, Write as _};
use std::io::Result;

use stylish_style::Style;

use super::driver::Driver;
use super::encoder::Encoder;
use super::output::IoOutput;
use crate::backlog::Backlog;
use crate::fmt::{Arguments, Write as _};
use crate::io::{Write, format_error};
use crate::utf8::{Utf8Piece, Utf8Stream, is_continuation};

/// The least that one `write` examines, which is enough for any character.
const MIN_WINDOW: usize = 16;

/// Runs an [`Encoder`] over a [`std::io::Write`], with the whole contract of [`Write`].
///
/// It does not buffer, and allocates only to hold markup that a failing sink did not take.
#[derive(Clone, Debug)]
pub struct IoWriter<E, W> {
    driver: Driver<E, IoOutput<W>>,
    /// The start of a character whose rest has not come yet, and its style.
    unfinished: Utf8Stream,
    unfinished_style: Style,
    /// How much of a buffer is examined. It follows what the sink takes, so that short writes do
    /// not have a long buffer scanned again and again.
    window: usize,
}

impl<E, W> IoWriter<E, W> {
    /// Writes to `inner` what `encoder` makes of styled bytes.
    pub const fn new(encoder: E, inner: W) -> Self {
        Self {
            driver: Driver::new(encoder, IoOutput { inner, backlog: Backlog::new() }),
            unfinished: Utf8Stream::new(),
            unfinished_style: Style::new(),
            window: usize::MAX,
        }
    }

    /// The encoder.
    pub const fn encoder_mut(&mut self) -> &mut E {
        &mut self.driver.encoder
    }

    /// The underlying writer.
    pub fn get_ref(&self) -> &W {
        &self.driver.output.inner
    }

    /// The underlying writer. What is written to it directly lands in the open style.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.driver.output.inner
    }

    /// Returns the underlying writer without closing anything, or sending what a failure left.
    pub fn into_inner(self) -> W {
        self.driver.output.inner
    }
}

impl<E: Default, W: Default> Default for IoWriter<E, W> {
    fn default() -> Self {
        Self::new(E::default(), W::default())
    }
}

impl<E: Encoder, W: std::io::Write> IoWriter<E, W> {
    /// Writes `args`, then closes the style. This is what `write!` calls.
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        self.settle()?;
        let written = self.driver.write_fmt(args);
        self.report(written)
    }

    /// Closes the open style and link, and returns the underlying writer, not flushed.
    ///
    /// With a sink that may block, repeat `close_style` until it succeeds first: an error here
    /// drops the writer.
    pub fn finish(mut self) -> Result<W> {
        self.close_style()?;
        Ok(self.into_inner())
    }

    /// The outcome of a call that took no data: the sink's error if it failed, or else `result`.
    #[inline]
    fn report<T>(&mut self, result: core::result::Result<T, fmt::Error>) -> Result<T> {
        self.driver.output.backlog.check()?;
        result.map_err(|_| format_error())
    }

    /// The outcome of a call that must not be repeated. A failure of the sink is left to the next.
    fn report_later(&mut self, result: fmt::Result) -> Result<()> {
        self.driver.output.backlog.postpone();
        result.map_err(|_| format_error())
    }

    /// Sends all that is held, giving up on an unfinished character.
    #[inline]
    fn settle(&mut self) -> Result<()> {
        self.driver.output.drain()?;
        if self.unfinished.is_idle() { Ok(()) } else { self.replace_unfinished() }
    }

    #[cold]
    fn replace_unfinished(&mut self) -> Result<()> {
        self.write_char(char::REPLACEMENT_CHARACTER, self.unfinished_style)?;
        self.unfinished.abandon();
        self.driver.output.drain()
    }

    /// Makes one attempt on text that needs no escaping.
    #[inline]
    fn write_verbatim(&mut self, text: &[u8]) -> Result<usize> {
        let taken = self.get_mut().write(text)?;
        if taken >= text.len() {
            self.window = self.window.saturating_add(taken);
            return Ok(text.len());
        }
        self.window = MIN_WINDOW.max(taken);
        // An encoder that checks UTF-8 would refuse the rest of a character on its own.
        let rest = &text[taken..];
        let rest = &rest[..rest.iter().take(3).take_while(|&&byte| is_continuation(byte)).count()];
        if taken == 0 || self.driver.encoder.verbatim_len(rest) == rest.len() {
            return Ok(taken);
        }
        self.driver.output.send(rest);
        self.report_later(Ok(())).map(|()| taken + rest.len())
    }

    /// Writes the character that `buf` starts or continues, or holds all of `buf` if that is less.
    fn write_first_char(&mut self, buf: &[u8], style: Style) -> Result<usize> {
        // The stream moves on only once the character has been taken.
        let mut stream = self.unfinished;
        let (c, len) = match stream.next(&buf[..buf.len().min(4)]) {
            Utf8Piece::Text(text) => text.chars().next().map_or(('\0', 1), |c| (c, c.len_utf8())),
            Utf8Piece::Char(_, 0) => return self.settle().and_then(|()| self.write(buf, style)),
            Utf8Piece::Char(c, len) => (c, len),
            Utf8Piece::Incomplete => {
                (self.unfinished, self.unfinished_style) = (stream, style);
                return Ok(buf.len());
            }
        };
        self.write_char(c, style)?;
        self.unfinished = stream;
        Ok(len)
    }

    fn write_char(&mut self, c: char, style: Style) -> Result<()> {
        let mut bytes = [0; 4];
        let text = &*c.encode_utf8(&mut bytes);
        let started = self.driver.start_run(text.as_bytes(), style);
        self.report(started)?;
        let Driver { encoder, output, .. } = &mut self.driver;
        let is_verbatim = encoder.verbatim_len(text.as_bytes()) >= text.len();
        let written = if is_verbatim { output.write_str(text) } else { encoder.escape(output, c) };
        self.report_later(written)
    }
}

impl<E: Encoder, W: std::io::Write> Write for IoWriter<E, W> {
    fn write(&mut self, buf: &[u8], style: Style) -> Result<usize> {
        let buf = &buf[..buf.len().min(self.window)];
        let Some(first) = buf.first() else { return Ok(0) };
        self.driver.output.drain()?;
        // No style is opened for what may be only the start of a character.
        let has_text =
            first.is_ascii() || self.driver.encoder.verbatim_len(&buf[..buf.len().min(4)]) > 0;
        if has_text && self.unfinished.is_idle() {
            let started = self.driver.start_run(buf, style);
            let run = &buf[..self.report(started)?];
            if let len @ 1.. = self.driver.encoder.verbatim_len(run) {
                return self.write_verbatim(&run[..len.min(run.len())]);
            }
        }
        self.write_first_char(buf, style)
    }

    /// The start of a character stays held, since its rest may follow.
    fn flush(&mut self) -> Result<()> {
        self.driver.output.drain()?;
        let ended = self.driver.end_markup();
        self.report(ended)?;
        self.get_mut().flush()
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        IoWriter::write_fmt(self, args)
    }

    fn set_link(&mut self, url: Option<&str>) -> Result<()> {
        self.settle()?;
        let set = self.driver.set_link(url);
        self.report_later(set)
    }

    fn close_style(&mut self) -> Result<()> {
        self.settle()?;
        let closed = self.driver.close_style();
        self.report(closed)
    }

    fn passes_escapes(&self) -> bool {
        E::PASSES_ESCAPES
    }

    fn ignores_style(&self) -> bool {
        E::IGNORES_STYLE
    }
}
