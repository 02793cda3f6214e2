//! How a log is to be read.

use crate::format::Format;
use crate::source::Encoding;

/// What becomes of a log's stamps and markers, such as `##[group]`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Markup {
    /// Those that are visible text in the log stay so, and they make no annotations.
    #[default]
    Keep,
    /// They become annotations. A line that held only a marker is dropped, and the title of a
    /// section is a line of its own.
    Tidy,
    /// They become annotations, and every line keeps the number that it has with
    /// [`Keep`](Self::Keep): one that held only a marker is empty and annotated as hidden. This is
    /// the one for `stylish::html::Page`.
    Annotate,
}

/// The settings of a [`Reader`](crate::Reader).
///
/// ```
/// use std::io::Write;
/// use stylish_ci::{Format, Options, Reader};
///
/// let options = Options::new().format(Format::Raw).replay(false);
/// let mut reader = Reader::new(stylish::io::plain(Vec::new()), options);
/// reader.write_all(b"5%\r100%\n")?;
/// assert_eq!(reader.finish()?.0.finish()?, b"5%\n100%\n");
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Options {
    pub(crate) format: Format,
    pub(crate) markup: Markup,
    pub(crate) columns: Option<u16>,
    pub(crate) rows: Option<u16>,
    pub(crate) replay: bool,
    pub(crate) encoding: Option<Encoding>,
}

impl Options {
    /// The defaults: detect the format, keep its markup, and replay.
    pub const fn new() -> Self {
        Self {
            format: Format::Auto,
            markup: Markup::Keep,
            columns: None,
            rows: None,
            replay: true,
            encoding: None,
        }
    }

    /// Names the format instead of detecting it. Gzip is always detected.
    pub const fn format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    /// Says what becomes of stamps and markers.
    pub const fn markup(self, markup: Markup) -> Self {
        Self { markup, ..self }
    }

    /// Sets the width of the terminal, whatever the log says about it.
    pub const fn columns(self, columns: u16) -> Self {
        Self { columns: Some(columns), ..self }
    }

    /// Sets the height of the terminal, whatever the log says about it.
    pub const fn rows(self, rows: u16) -> Self {
        Self { rows: Some(rows), ..self }
    }

    /// With `false`, nothing is overwritten: each frame of a progress display gets a line.
    pub const fn replay(self, replay: bool) -> Self {
        Self { replay, ..self }
    }

    /// Names the encoding of a log that has no byte-order mark. UTF-8 and UTF-16 need no name.
    pub const fn encoding(self, encoding: Encoding) -> Self {
        Self { encoding: Some(encoding), ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}
