//! Formats to a byte sink.

use std::io::{Error, Result};

use super::Write;
use crate::Style;
use crate::fmt::sink::Foreign;
use crate::fmt::{self, Arguments};

#[inline]
pub(super) fn write_fmt(inner: &mut dyn Write, args: Arguments<'_>) -> Result<()> {
    let mut text = Text { inner, error: None };
    let formatted = Foreign(&mut text).write_and_close(args);
    // The sink's error counts even if a value ignored it.
    text.error.map_or(formatted.map_err(|_| format_error()), Err)
}

/// The error for a value that failed to format while the sink was fine.
#[cold]
#[inline]
pub(crate) fn format_error() -> Error {
    Error::other(crate::__private::FORMAT_FAILED)
}

/// Keeps the first error of the sink, which `fmt::Error` cannot carry.
struct Text<'a> {
    inner: &'a mut dyn Write,
    error: Option<Error>,
}

impl Text<'_> {
    #[inline]
    fn keep(&mut self, result: Result<()>) -> fmt::Result {
        result.map_err(|error| {
            self.error.get_or_insert(error);
            fmt::Error
        })
    }
}

impl fmt::Write for Text<'_> {
    #[inline]
    fn write_str(&mut self, s: &str, style: Style) -> fmt::Result {
        if self.error.is_some() {
            return Err(fmt::Error);
        }
        let written = self.inner.write_all(s.as_bytes(), style);
        self.keep(written)
    }

    #[inline]
    fn set_link(&mut self, url: Option<&str>) -> fmt::Result {
        let set = self.inner.set_link(url);
        self.keep(set)
    }

    #[inline]
    fn close_style(&mut self) -> fmt::Result {
        let closed = self.inner.close_style();
        self.keep(closed)
    }
}
