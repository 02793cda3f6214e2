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
    unescape: Option<bool>,
    mask: Option<bool>,
    /// Whether the input is a file, which may be packed or in another encoding.
    pub(crate) is_file: bool,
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
            unescape: None,
            mask: None,
            is_file: true,
        }
    }

    /// For what a program writes to a terminal of this size. It is replayed as it is, with no
    /// unpacking, decoding or format, and its secrets are [masked](Self::mask).
    pub const fn terminal(columns: u16, rows: u16) -> Self {
        Self { is_file: false, ..Self::new().format(Format::Raw).mask(true) }
            .columns(columns)
            .rows(rows)
    }

    /// Names the format instead of detecting it. Gzip and Docker's frames are always detected.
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

    /// With `true`, escapes that are spelled out, such as `\x1b[31m`, are read as escapes. With
    /// `false`, none is.
    ///
    /// By default only `^[` and `#033` are read, from the first line that opens and closes a style
    /// with one of them, and not in [`Format::Raw`].
    ///
    /// ```
    /// use std::io::Write;
    /// use stylish_ci::{Options, Reader};
    ///
    /// let mut reader = Reader::new(stylish::io::ansi(Vec::new()), Options::new().unescape(true));
    /// reader.write_all(br"\033[31mred\033[0m")?;
    /// assert_eq!(reader.finish()?.0.finish()?, b"\x1b[31mred\x1b[0m");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub const fn unescape(self, unescape: bool) -> Self {
        Self { unescape: Some(unescape), ..self }
    }

    /// Says whether a secret that the log names, as in `::add-mask::SECRET`, is shown as `***`
    /// from there on. By default it is, except with [`Markup::Keep`].
    ///
    /// ```
    /// use std::io::Write;
    /// use stylish_ci::{Options, Reader};
    ///
    /// let mut reader = Reader::new(stylish::io::plain(Vec::new()), Options::new().mask(true));
    /// reader.write_all(b"::add-mask::hunter2\nlogin hun\x1b[1mter2\n")?;
    /// assert_eq!(reader.finish()?.0.finish()?, b"::add-mask::***\nlogin ***\n");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub const fn mask(self, mask: bool) -> Self {
        Self { mask: Some(mask), ..self }
    }

    pub(crate) fn masks(self) -> bool {
        self.mask.unwrap_or(self.markup != Markup::Keep)
    }

    /// `None` if the log is to decide.
    pub(crate) fn unescapes(self) -> Option<bool> {
        self.unescape.or((self.format == Format::Raw).then_some(false))
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}
