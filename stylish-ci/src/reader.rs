//! Joins the stages: bytes to text, text to unescaped lines, lines to terminal output and annotations.

use std::{fmt, io};

use stylish_core::io::Write;

use crate::log::Log;
use crate::mask::hide_in_command_line;
use crate::options::Options;
use crate::output::{Out, Output, Screen, Terminal};
use crate::problems::{Refusal, Warning};
use crate::source::Source;
use crate::unescape::Unescape;

/// One `write` takes at most this much, which bounds the buffers of the stages.
const MAX_WRITE: usize = 256 << 10;

/// Turns a saved log into styled text and annotations: a [`std::io::Write`] that feeds any stylish
/// writer.
///
/// Memory is bounded, and the input may be split anywhere. The latest rows can still change, so
/// they reach the inner writer only as later rows push them out, or by [`tick`](Self::tick) or
/// [`finish`](Self::finish). **Dropping a `Reader` loses them.**
///
/// An error is either a [`Refusal`] or one of the inner writer, and every later call fails too.
/// Damage is no error, but a [`Warning`].
///
/// ```
/// use stylish::html::Page;
/// use stylish_ci::{Markup, Options, Reader};
///
/// let mut log: &[u8] = br#"{"log":"ready\n","stream":"stdout","time":"2026-01-01T00:00:00Z"}"#;
/// let mut reader = Reader::new(Page::new(Vec::new()), Options::new().markup(Markup::Annotate));
/// std::io::copy(&mut log, &mut reader)?;
/// let (page, warnings) = reader.finish()?;
/// let html = String::from_utf8(page.finish()?).unwrap();
/// assert!(html.contains("ready") && !html.contains("stdout") && warnings.is_empty());
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct Reader<W> {
    source: Source,
    unescape: Unescape,
    log: Log,
    output: Output<Screen<W>>,
    /// How many of the screen's warnings have been taken.
    taken_warnings: usize,
}

impl<W: Write> Reader<W> {
    /// A reader of one log, which writes to `writer`.
    pub fn new(writer: W, options: Options) -> Self {
        Self {
            source: if options.is_file {
                Source::new(options.encoding)
            } else {
                Source::verbatim()
            },
            unescape: Unescape::new(options.unescapes()),
            log: Log::new(options.format),
            output: Output::new(Screen::new(writer, options), options),
            taken_warnings: 0,
        }
    }

    /// Writes the lines that have stopped changing, and flushes. To follow a live log, call this
    /// about five times a second, as for [`Replay::tick`](stylish_replay::Replay::tick).
    ///
    /// # Errors
    ///
    /// A [`Refusal`], or those of the inner writer.
    pub fn tick(&mut self) -> io::Result<()> {
        self.release()?;
        self.log.tick(&mut self.output);
        self.output.status()?;
        self.output.terminal.tick()
    }

    /// Changes the size of the terminal from here on. `None` leaves that side as it is.
    ///
    /// # Errors
    ///
    /// A [`Refusal`], or those of the inner writer.
    pub fn resize(&mut self, columns: Option<u16>, rows: Option<u16>) -> io::Result<()> {
        self.release()?;
        self.output.terminal.resize(columns, rows);
        Ok(())
    }

    /// The warnings since the last call.
    pub fn take_warnings(&mut self) -> Vec<Warning> {
        let mut warnings = std::mem::take(&mut self.output.warnings.new);
        warnings.extend(self.source.take_warning());
        let new = &self.output.terminal.warnings()[self.taken_warnings..];
        self.taken_warnings += new.len();
        warnings.extend(new.iter().cloned().map(Warning::Replay));
        warnings
    }

    /// `command_line` with `***` in place of the secrets that have been [masked](Options::mask) so
    /// far, and of any word that follows `::add-mask::` in it. This is for a title that does not
    /// pass through the reader.
    ///
    /// ```
    /// use std::io::Write;
    /// use stylish_ci::{Options, Reader};
    ///
    /// let mut reader = Reader::new(stylish::io::plain(Vec::new()), Options::terminal(80, 24));
    /// reader.write_all(b"::add-mask::hunter2\r\n")?;
    /// assert_eq!(reader.masked("deploy --token=hunter2"), "deploy --token=***");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn masked(&self, command_line: &str) -> String {
        hide_in_command_line(command_line, self.output.terminal.secrets())
    }

    /// The inner writer.
    pub fn get_ref(&self) -> &W {
        self.output.terminal.get_ref()
    }

    /// The inner writer. Text written to it directly comes before the rows that are held back.
    pub fn get_mut(&mut self) -> &mut W {
        self.output.terminal.get_mut()
    }

    /// Ends the input and its open sections, and writes the remaining rows. Returns the inner
    /// writer, unflushed, and the warnings that have not been taken.
    ///
    /// # Errors
    ///
    /// A [`Refusal`], or those of the inner writer.
    pub fn finish(mut self) -> io::Result<(W, Vec<Warning>)> {
        self.read(|source, sink| source.finish(sink))?;
        self.unescape.finish(&mut |text| self.log.write(text, &mut self.output));
        self.log.finish(&mut self.output);
        self.output.status()?;

        let mut warnings = self.output.warnings.finish();
        warnings.extend(self.source.damage());
        warnings.extend(self.source.take_warning());
        if self.output.options.replay && self.source.has_only_returns() {
            warnings.push(Warning::OnlyReturns);
        }
        let (writer, all) = self.output.terminal.finish()?;
        warnings.extend(all.into_iter().skip(self.taken_warnings).map(Warning::Replay));
        Ok((writer, warnings))
    }

    /// Passes on what was held back only because more might have been coming.
    fn release(&mut self) -> io::Result<()> {
        self.read(|source, sink| source.release(sink))?;
        self.unescape.release(&mut |text| self.log.write(text, &mut self.output));
        self.log.release(&mut self.output);
        Out::drain(&mut self.output);
        self.output.status()
    }

    /// Passes the text that `step` gets from the source through the later stages.
    fn read(
        &mut self,
        step: impl FnOnce(&mut Source, &mut dyn FnMut(&[u8])) -> Result<(), Refusal>,
    ) -> io::Result<()> {
        self.output.status()?;
        let mut to_log = |text: &[u8]| self.log.write(text, &mut self.output);
        let result = step(&mut self.source, &mut |text| self.unescape.write(text, &mut to_log));
        Out::drain(&mut self.output);
        result.map_err(Refusal::into_error)?;
        self.output.status()
    }
}

impl<W: Write> io::Write for Reader<W> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        let buf = &buf[..buf.len().min(MAX_WRITE)];
        self.read(|source, sink| source.write(buf, sink))?;
        Ok(buf.len())
    }

    /// Flushes what is final. The rows that can still change stay held back.
    fn flush(&mut self) -> io::Result<()> {
        self.read(|source, sink| source.release(sink))?;
        self.output.terminal.flush()
    }
}

impl<W> fmt::Debug for Reader<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("options", &self.output.options).finish_non_exhaustive()
    }
}
