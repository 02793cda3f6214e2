use std::io;

use stylish_core::io::Write;

use super::screen::Screen;
use crate::decode::pipeline::Pipeline;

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
        self.0.target().columns = Some(usize::from(columns).max(2));
        self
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
        self.0.target().tick();
        self.0.flush()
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
