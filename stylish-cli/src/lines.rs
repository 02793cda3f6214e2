//! Lets each of several logs start on a line of its own.

use std::io;

use stylish::Style;
use stylish::io::{Annotation, Write};

/// Passes everything on, and knows whether the last line has ended.
pub(crate) struct Lines<W> {
    writer: W,
    last_byte: Option<u8>,
}

impl<W: Write> Lines<W> {
    pub(crate) fn new(writer: W) -> Self {
        Self { writer, last_byte: None }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.last_byte.is_none()
    }

    pub(crate) fn end_line(&mut self) -> io::Result<()> {
        match self.last_byte {
            None | Some(b'\n') => Ok(()),
            Some(_) => self.write_all(b"\n", Style::new()),
        }
    }

    pub(crate) fn into_inner(self) -> W {
        self.writer
    }
}

impl<W: Write> Write for Lines<W> {
    fn write(&mut self, buf: &[u8], style: Style) -> io::Result<usize> {
        let taken = self.writer.write(buf, style)?;
        self.last_byte = buf[..taken].last().copied().or(self.last_byte);
        Ok(taken)
    }

    fn write_all(&mut self, buf: &[u8], style: Style) -> io::Result<()> {
        self.last_byte = buf.last().copied().or(self.last_byte);
        self.writer.write_all(buf, style)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }

    fn set_link(&mut self, url: Option<&str>) -> io::Result<()> {
        self.writer.set_link(url)
    }

    fn close_style(&mut self) -> io::Result<()> {
        self.writer.close_style()
    }

    fn annotate(&mut self, annotation: Annotation) -> io::Result<()> {
        self.writer.annotate(annotation)
    }

    fn ignores_style(&self) -> bool {
        self.writer.ignores_style()
    }
}
