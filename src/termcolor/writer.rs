use std::io::Result;
use std::string::String;

use stylish_core::__private::OpenChar;
use stylish_core::ansi::{encode_url, first_run};
use termcolor::{HyperlinkSpec, WriteColor};

use super::spec::to_spec;
use crate::io::Write;
use crate::{Arguments, Style};

/// A back end that writes to any termcolor `WriteColor`.
///
/// termcolor has no blink, reverse, hidden, overline, superscript, subscript, or shape or colour
/// of underline, so those are dropped. It cannot resume an escape either: if the sink fails in the
/// middle of one, a retry sends that escape again from its start.
///
/// ```
/// let mut out = stylish::termcolor::Writer::new(termcolor::Buffer::ansi());
/// stylish::write!(out, "{:(fg=red)}", "error")?;
/// assert_eq!(out.finish()?.as_slice(), b"\x1b[0m\x1b[31merror\x1b[0m");
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Writer<W> {
    inner: W,
    /// `None` after a failure has left it in doubt.
    style: Option<Style>,
    linked: bool,
    open_char: OpenChar,
    /// Whether a `flush` came inside that character, so that the style ends after it.
    flush_waits: bool,
}

impl<W: WriteColor> Writer<W> {
    /// Writes to `inner`, which is taken to have no colour set.
    pub fn new(inner: W) -> Self {
        Self {
            inner,
            style: Some(Style::new()),
            linked: false,
            open_char: OpenChar::NONE,
            flush_waits: false,
        }
    }

    /// The underlying writer.
    pub fn get_ref(&self) -> &W {
        &self.inner
    }

    /// The underlying writer. What is written to it directly lands in the open style.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.inner
    }

    /// Writes `args`, then closes the style. This is what `write!` calls.
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        Write::write_fmt(self, args)
    }

    /// Closes the open style and link, and returns the underlying writer, not flushed.
    pub fn finish(mut self) -> Result<W> {
        self.close_style()?;
        Ok(self.inner)
    }

    fn restyle(&mut self, style: Style) -> Result<()> {
        if self.style.take() != Some(style) {
            if style.is_plain() {
                self.inner.reset()?;
            } else {
                self.inner.set_color(&to_spec(style))?;
            }
        }
        self.style = Some(style);
        Ok(())
    }
}

impl<W: WriteColor> Write for Writer<W> {
    fn write(&mut self, buf: &[u8], style: Style) -> Result<usize> {
        if buf.is_empty() {
            return Ok(0);
        }
        let mut run = self.open_char.rest_in(buf);
        if run.is_empty() {
            if self.flush_waits {
                self.close_style()?;
            }
            let (len, style) = first_run(buf, style);
            self.restyle(style)?;
            run = &buf[..len];
        }
        let taken = self.inner.write(run)?.min(run.len());
        self.open_char.advance(&run[..taken]);
        Ok(taken)
    }

    fn flush(&mut self) -> Result<()> {
        self.flush_waits = self.open_char.is_open();
        if !self.flush_waits {
            self.close_style()?;
        }
        self.inner.flush()
    }

    fn set_link(&mut self, url: Option<&str>) -> Result<()> {
        (self.open_char, self.flush_waits) = (OpenChar::NONE, false);
        match url.filter(|url| !url.is_empty()) {
            Some(url) => {
                self.linked = true;
                // termcolor writes the URL unchecked.
                let mut encoded = String::new();
                encode_url(&mut encoded, url).map_err(std::io::Error::other)?;
                self.inner.set_hyperlink(&HyperlinkSpec::open(encoded.as_bytes()))
            }
            None if self.linked => {
                self.inner.set_hyperlink(&HyperlinkSpec::close()).map(|()| self.linked = false)
            }
            None => Ok(()),
        }
    }

    fn close_style(&mut self) -> Result<()> {
        self.set_link(None)?;
        self.restyle(Style::new())
    }

    fn passes_escapes(&self) -> bool {
        // A synchronous writer is the Windows console without escapes.
        self.inner.supports_color() && !self.inner.is_synchronous()
    }

    fn ignores_style(&self) -> bool {
        !self.inner.supports_color() && !self.inner.supports_hyperlinks()
    }
}
