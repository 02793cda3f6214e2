//! Writes lines so that one cut short by a failure does not run into the next.

use std::io::{Error, Result};
use std::{fmt, mem};

use stylish::__private::send_all;
use stylish::Style;
use stylish::io::Write;

use crate::line::Line;
use crate::scratch::KEPT_BYTES;

pub(crate) struct Outlet<W> {
    pub(crate) writer: W,
    /// Whether the last byte that the writer took was other than a line feed.
    in_line: bool,
    /// Gathers a line for a writer that ignores styles, which then gets it in one write.
    plain: String,
    /// What a `fmt::Error` stands for.
    error: Option<Error>,
}

impl<W: Write> Outlet<W> {
    pub(crate) fn new(writer: W) -> Self {
        Self { writer, in_line: false, plain: String::new(), error: None }
    }

    pub(crate) fn write_line(&mut self, line: Line<'_>) -> Result<()> {
        if self.in_line {
            self.writer.close_style()?;
            self.write_all("\n", Style::new())?;
        }
        if !self.writer.ignores_style() {
            let written = line.write_to(self);
            return written.map_err(|error| self.error.take().unwrap_or(Error::other(error)));
        }
        let mut plain = mem::take(&mut self.plain);
        plain.clear();
        line.write_to(&mut stylish::plain(&mut plain)).map_err(Error::other)?;
        let written = self.write_all(&plain, Style::new());
        if plain.len() <= KEPT_BYTES {
            self.plain = plain;
        }
        written
    }

    /// Unlike the writer's own `write_all`, this sees where an error leaves the line.
    #[inline(always)]
    fn write_all(&mut self, text: &str, style: Style) -> Result<()> {
        send_all(&mut text.as_bytes(), |rest| {
            let taken = self.writer.write(rest, style)?;
            if let Some(&last) = rest[..taken.min(rest.len())].last() {
                self.in_line = last != b'\n';
            }
            Ok(taken)
        })
    }

    #[cold]
    fn keep(&mut self, error: Error) -> fmt::Error {
        self.error = Some(error);
        fmt::Error
    }
}

impl<W: Write> stylish::Write for Outlet<W> {
    #[inline(always)]
    fn write_str(&mut self, text: &str, style: Style) -> fmt::Result {
        self.write_all(text, style).map_err(|error| self.keep(error))
    }

    fn set_link(&mut self, url: Option<&str>) -> fmt::Result {
        self.writer.set_link(url).map_err(|error| self.keep(error))
    }
}
