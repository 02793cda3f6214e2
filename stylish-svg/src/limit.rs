//! How large an image can be. It is held in memory, since its size comes first in the file.

use std::{fmt, io};

pub(crate) const MAX_ROWS: usize = 10_000;
pub(crate) const MAX_COLUMNS: usize = 2_000;
pub(crate) const MAX_BYTES: usize = 16 << 20;

/// The limit that the text has passed.
#[derive(Clone, Copy, Debug)]
pub(crate) enum TooLarge {
    Rows,
    Columns,
    Bytes,
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("too large for an SVG image: ")?;
        match self {
            Self::Rows => write!(f, "more than {MAX_ROWS} rows"),
            Self::Columns => write!(f, "a line of more than {MAX_COLUMNS} columns"),
            Self::Bytes => write!(f, "more than {} MiB of markup", MAX_BYTES >> 20),
        }?;
        f.write_str("; `html` has no such limit")
    }
}

impl std::error::Error for TooLarge {}

impl From<TooLarge> for io::Error {
    fn from(limit: TooLarge) -> Self {
        Self::new(io::ErrorKind::FileTooLarge, limit)
    }
}
