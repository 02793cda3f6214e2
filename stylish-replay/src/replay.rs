use std::io;

use stylish_core::Style;
use stylish_core::io::{Annotation, Write};
use stylish_style::packed::PackedStyle;

use crate::pipeline::{Pipeline, extend_prefix};
use crate::screen::Screen;
use crate::warning::Warning;

/// Turns terminal output into the styled text that the terminal showed in the end: a
/// [`std::io::Write`] that feeds any stylish writer.
///
/// This is a [`Decoder`](crate::Decoder) that also carries out carriage returns, cursor moves and
/// erases, so that a progress bar leaves only its last frame. Unlike a terminal, it keeps finished
/// lines when the screen is cleared, and makes one line again of text that wrapped.
///
/// The latest 256 rows can still change, so they reach the inner writer only as later rows push
/// them out, or by [`tick`](Self::tick) or [`finish`](Self::finish). **Dropping a `Replay` loses
/// them.** Memory is bounded, and the input may be split anywhere.
///
/// ```
/// use std::io::Write;
/// use stylish::ansi::Replay;
///
/// let mut replay = Replay::new(stylish::io::ansi(Vec::new()));
/// replay.write_all(b"a 0%\nb 0%\n")?;
/// replay.write_all(b"\x1b[2A\x1b[2Ka done\n\x1b[2Kb \x1b[31mfailed\n")?;
/// assert_eq!(replay.finish()?.finish()?, b"a done\nb \x1b[31mfailed\x1b[0m\n");
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Debug)]
pub struct Replay<W>(Pipeline<Screen, W>);

impl<W: Write> Replay<W> {
    /// A replay that writes to `writer`, and infers the width of the terminal where it matters.
    pub fn new(writer: W) -> Self {
        Self(Pipeline::new(Screen::new(), writer))
    }

    /// Sets the width of the terminal instead of inferring it. Less than 2 counts as 2.
    ///
    /// ```
    /// # use std::io::Write;
    /// # use stylish::ansi::Replay;
    /// let mut replay = Replay::new(stylish::io::ansi(Vec::new())).columns(8);
    /// replay.write_all(b"padded  wrapped in mid-text")?;
    /// assert_eq!(replay.finish()?.finish()?, b"padded\nwrapped in mid-text");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    #[must_use]
    pub fn columns(mut self, columns: u16) -> Self {
        self.resize(Some(columns), None);
        self
    }

    /// Sets the height of the terminal, which tells what row a number means once the screen has
    /// scrolled. Less than 2 counts as 2, and more than 256 as 256.
    ///
    /// ```
    /// # use std::io::Write;
    /// # use stylish::ansi::Replay;
    /// let mut replay = Replay::new(stylish::io::plain(Vec::new())).rows(3);
    /// replay.write_all(b"a\nb\nc\nd\ne\x1b[2;1HX")?;
    /// assert_eq!(replay.finish()?.finish()?, b"a\nb\nc\nX\ne");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    #[must_use]
    pub fn rows(mut self, rows: u16) -> Self {
        self.resize(None, Some(rows));
        self
    }

    /// Sets the [`columns`](Self::columns) and the [`rows`](Self::rows) for the input that comes
    /// next. `None` leaves one as it is. What is on the screen is not wrapped anew.
    pub fn resize(&mut self, columns: Option<u16>, rows: Option<u16>) {
        self.0.layout().resize(columns, rows);
    }

    /// Pins `annotation` to the cursor's row. It stays there while the row is redrawn or scrolls,
    /// and reaches the writer's [`annotate`](Write::annotate) before the row's text.
    ///
    /// Sections keep their order, and outlast a row that is removed. A time goes where a
    /// [prefix](Self::set_prefix) would. [`Hidden`](Annotation::Hidden) is dropped if the cursor
    /// comes back to the row, which may then show more than a marker.
    ///
    /// # Errors
    ///
    /// Those of the inner writer. The call can then be repeated.
    pub fn annotate(&mut self, annotation: Annotation) -> io::Result<()> {
        self.0.make_room()?;
        self.0.layout().annotate(annotation);
        Ok(())
    }

    /// Shows `prefix`, such as a timestamp, before each row that is drawn from now until the next
    /// line feed, in place of the prefix that the row had.
    ///
    /// A prefix is unstyled and takes no columns, so no cursor move or erase touches it. A line
    /// that wraps shows it once, and text that is only added to a row leaves the row's own. It is
    /// cut at 1 KiB, and its control characters are dropped, except for tabs.
    ///
    /// ```
    /// # use std::io::Write;
    /// # use stylish::ansi::Replay;
    /// let mut replay = Replay::new(stylish::io::plain(Vec::new()));
    /// replay.set_prefix("[10:00] ");
    /// replay.write_all(b"get 5%\n")?;
    /// replay.set_prefix("[10:01] ");
    /// replay.write_all(b"\x1b[Aget 50%\rget 100%\n")?;
    /// assert_eq!(replay.finish()?.finish()?, b"[10:01] get 100%\n");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn set_prefix(&mut self, prefix: &str) {
        let runs = &mut self.0.layout().next_stamp().prefix;
        runs.clear();
        extend_prefix(runs, prefix, PackedStyle::PLAIN);
    }

    /// As `write_all`, but finished text may wait for [`drain`](Self::drain). That is quicker for
    /// input that comes line by line.
    #[doc(hidden)]
    pub fn feed(&mut self, mut input: &[u8]) -> io::Result<()> {
        self.0.feed(&mut input)
    }

    /// Writes all finished text.
    #[doc(hidden)]
    pub fn drain(&mut self) -> io::Result<()> {
        self.0.drain()
    }

    /// Adds `text` in `style` to the prefix.
    #[doc(hidden)]
    pub fn extend_prefix(&mut self, text: &str, style: Style) {
        extend_prefix(&mut self.0.layout().next_stamp().prefix, text, PackedStyle::of(&style));
    }

    /// Ends the open link, and returns the style that was open before `style`.
    #[doc(hidden)]
    pub fn replace_style(&mut self, style: Style) -> Style {
        self.0.interpreter.replace_style(style)
    }

    /// Writes all rows that have text, and puts them out of the cursor's reach. The cursor goes
    /// to the first row after them, so this is for the start of a line.
    ///
    /// # Errors
    ///
    /// Those of the inner writer. The call can then be repeated.
    #[doc(hidden)]
    pub fn finish_rows(&mut self) -> io::Result<()> {
        self.0.layout().finish_rows();
        self.0.drain()
    }

    /// Writes the lines that have stopped changing, and flushes. To follow a live log, call this
    /// about five times a second.
    ///
    /// An ordinary line is written by the third tick after it ended. One that looks like progress
    /// waits for 15 ticks, and one that is being redrawn until 25 have passed without a new frame.
    /// If a line changes after it was written, it is written again.
    ///
    /// # Errors
    ///
    /// Those of the inner writer.
    pub fn tick(&mut self) -> io::Result<()> {
        self.0.layout().tick();
        self.0.flush()
    }

    /// Numbers the line of the input that comes next, for warnings. This is for input that is
    /// unpacked from a file with other lines; otherwise line feeds are counted from 1.
    pub fn set_line_number(&mut self, line: u64) {
        self.0.interpreter.line = line;
    }

    /// What has been left out so far: one warning for each problem, in order of first sight.
    pub fn warnings(&self) -> &[Warning] {
        self.0.warnings()
    }

    /// The inner writer.
    pub fn get_ref(&self) -> &W {
        &self.0.writer
    }

    /// The inner writer. Text written to it directly comes before the rows that are held back.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.0.writer
    }

    /// Ends the input, writes the remaining rows, and returns the inner writer, unflushed.
    ///
    /// # Errors
    ///
    /// Those of the inner writer.
    pub fn finish(self) -> io::Result<W> {
        Ok(self.0.finish()?.0)
    }

    /// As [`finish`](Self::finish), and returns the [`warnings`](Self::warnings) too, since the
    /// end of the input can cause one.
    ///
    /// # Errors
    ///
    /// Those of the inner writer.
    pub fn finish_with_warnings(self) -> io::Result<(W, Vec<Warning>)> {
        self.0.finish()
    }
}

impl<W: Write> io::Write for Replay<W> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        self.0.write(buf)
    }

    /// Flushes what is final. The rows that can still change stay held back.
    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
