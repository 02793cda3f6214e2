//! Writes and flushes one line at a time, so that one cut short does not run into the next.

use std::io::{Error, ErrorKind, Result};
use std::{fmt, mem};

use stylish::io::Write;
use stylish::{Style, Write as _};

use crate::line::Line;
use crate::scratch::KEPT_BYTES;
use crate::warn::warn;

/// A [`LineWriter`] over any writer.
pub(crate) trait WriteLine: Send {
    /// Warns of the first of a run of failures, since a logger has no caller to tell.
    fn write_line(&mut self, line: Line<'_>);
}

pub(crate) struct LineWriter<W> {
    writer: W,
    /// Whether the writer gathers each `write!` into one system call itself.
    gathers: bool,
    /// Gathers a line for a writer that ignores styles, which then gets it in one write.
    plain: String,
    /// Whether the last byte that the writer took was other than a line feed.
    in_line: bool,
    is_failing: bool,
    /// What a `fmt::Error` stands for.
    error: Option<Error>,
}

impl<W: Write + Send> WriteLine for LineWriter<W> {
    fn write_line(&mut self, line: Line<'_>) {
        let result = self.write(line).and(self.writer.flush());
        let was_failing = mem::replace(&mut self.is_failing, result.is_err());
        if let (Err(error), false) = (result, was_failing) {
            warn(format_args!("cannot write log records: {error}"));
        }
    }
}

impl<W: Write> LineWriter<W> {
    pub(crate) fn new(writer: W, gathers: bool) -> Self {
        Self {
            writer,
            gathers,
            plain: String::new(),
            in_line: false,
            is_failing: false,
            error: None,
        }
    }

    fn write(&mut self, line: Line<'_>) -> Result<()> {
        if self.gathers {
            return stylish::write!(self.writer, "{line:s}");
        }
        if self.in_line {
            self.writer.close_style()?;
            self.write_all("\n", Style::new())?;
        }
        if !self.writer.ignores_style() {
            let written = stylish::write!(self, "{line:s}");
            return written.map_err(|error| self.error.take().unwrap_or(Error::other(error)));
        }
        let mut plain = mem::take(&mut self.plain);
        plain.clear();
        stylish::write!(stylish::plain(&mut plain), "{line:s}").map_err(Error::other)?;
        let written = self.write_all(&plain, Style::new());
        if plain.len() <= KEPT_BYTES {
            self.plain = plain;
        }
        written
    }

    /// Unlike the writer's own `write_all`, this sees where an error leaves the line.
    fn write_all(&mut self, text: &str, style: Style) -> Result<()> {
        let mut rest = text.as_bytes();
        while !rest.is_empty() {
            match self.writer.write(rest, style) {
                Ok(0) => return Err(ErrorKind::WriteZero.into()),
                Ok(taken) => {
                    let (written, unwritten) = rest.split_at(taken.min(rest.len()));
                    self.in_line = !written.ends_with(b"\n");
                    rest = unwritten;
                }
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    fn keep(&mut self, error: Error) -> fmt::Error {
        self.error = Some(error);
        fmt::Error
    }
}

impl<W: Write> stylish::Write for LineWriter<W> {
    fn write_str(&mut self, text: &str, style: Style) -> fmt::Result {
        self.write_all(text, style).map_err(|error| self.keep(error))
    }

    fn set_link(&mut self, url: Option<&str>) -> fmt::Result {
        self.writer.set_link(url).map_err(|error| self.keep(error))
    }
}
