use std::io;

use stylish_core::Style;
use stylish_core::io::{Annotation, Write};
use stylish_style::packed::PackedStyle;

use crate::every_frame::EveryFrame;
use crate::interpret::Layout;
use crate::pipeline::{Pipeline, extend_prefix};
use crate::warning::Warning;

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
pub struct Decoder<W>(Pipeline<EveryFrame, W>);

impl<W: Write> Decoder<W> {
    /// A decoder that writes to `writer`.
    pub fn new(writer: W) -> Self {
        Self(Pipeline::new(EveryFrame::default(), writer))
    }

    /// Passes `annotation` to the writer, after the text so far and before what comes next.
    ///
    /// # Errors
    ///
    /// Those of the inner writer. The call can then be repeated.
    pub fn annotate(&mut self, annotation: Annotation) -> io::Result<()> {
        self.0.make_room()?;
        self.0.layout().outbox_mut().annotate(annotation);
        Ok(())
    }

    /// Shows `prefix` before the next frame of this line of the input, as
    /// [`Replay::set_prefix`](crate::Replay::set_prefix) does before a row.
    pub fn set_prefix(&mut self, prefix: &str) {
        let runs = &mut self.0.layout().prefix;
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
        extend_prefix(&mut self.0.layout().prefix, text, PackedStyle::of(&style));
    }

    /// Ends the open link, and returns the style that was open before `style`.
    #[doc(hidden)]
    pub fn replace_style(&mut self, style: Style) -> Style {
        self.0.interpreter.replace_style(style)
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

impl<W: Write> io::Write for Decoder<W> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        self.0.write(buf)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
