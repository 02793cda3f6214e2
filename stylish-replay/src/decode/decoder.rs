use std::io;

use stylish_core::io::Write;

use super::frames::Frames;
use super::pipeline::Pipeline;

/// Turns terminal output into styled text: a [`std::io::Write`] that feeds any stylish writer.
///
/// Text, tabs, line feeds, styles and links get through; all other escapes and controls are
/// dropped. Nothing is overwritten: where the cursor goes back or leaves its line, a new line
/// starts, so a progress bar gives one line per frame. [`Replay`](crate::Replay) gives what the
/// terminal showed instead.
///
/// The input may be split anywhere, and its content is never an error. Invalid UTF-8 becomes
/// U+FFFD, and a `javascript:`, `vbscript:` or `data:` link leaves only its text.
///
/// When the inner writer fails, the next `write`, `flush` or `finish` tries again from the same
/// byte and returns the error if it persists.
///
/// ```
/// use std::io::Write;
/// use stylish::ansi::Decoder;
///
/// let mut decoder = Decoder::new(stylish::io::ansi(Vec::new()));
/// decoder.write_all(b"\x1b]0;title\x0750%\r\x1b[00;32mdone\x1b[m\r\n")?;
/// assert_eq!(decoder.finish()?.finish()?, b"50%\n\x1b[32mdone\x1b[0m\n");
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Debug)]
pub struct Decoder<W>(Pipeline<Frames, W>);

impl<W: Write> Decoder<W> {
    /// A decoder that writes to `writer`.
    pub fn new(writer: W) -> Self {
        Self(Pipeline::new(Frames::default(), writer))
    }

    /// The inner writer.
    pub fn get_ref(&self) -> &W {
        &self.0.writer
    }

    /// The inner writer. Text written to it directly may land inside an open link.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.0.writer
    }

    /// Ends the input, closes the open style and link, and returns the inner writer, unflushed.
    ///
    /// # Errors
    ///
    /// Those of the inner writer.
    pub fn finish(self) -> io::Result<W> {
        self.0.finish()
    }
}

impl<W: Write> io::Write for Decoder<W> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        self.0.write(buf)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
