//! The plain-text back end over [`std::io::Write`].

use stylish_core::backend::{self, IoWriter};

use crate::encoder::PlainEncoder;

/// Writes text without its styles to a [`std::io::Write`].
///
/// ```
/// let mut out = stylish::io::plain(Vec::new());
/// stylish::write!(out, "{:(bold)} passed", 12)?;
/// assert_eq!(out.finish()?, b"12 passed");
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Plain<W>(IoWriter<PlainEncoder, W>);

impl<W> Plain<W> {
    /// Writes to `inner`.
    pub const fn new(inner: W) -> Self {
        Self(IoWriter::new(PlainEncoder, inner))
    }

    /// Returns the underlying writer without writing to it. If a `write!` failed in
    /// mid-character, [`finish`](Self::finish) completes the character and this does not.
    pub fn into_inner(self) -> W {
        self.0.into_inner()
    }
}

backend::io_back_end!(Plain);
