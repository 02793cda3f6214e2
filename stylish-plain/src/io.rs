//! The plain-text back end over [`std::io::Write`].

use std::io::Result;

use stylish_core::__private::{Encoded, Outlet, Unstyled};
use stylish_core::Style;

/// Writes text without its styles to a [`std::io::Write`].
///
/// ```
/// let mut out = stylish::io::plain(Vec::new());
/// stylish::write!(out, "{:(bold)} passed", 12)?;
/// assert_eq!(out.finish()?, b"12 passed");
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Plain<W>(Encoded<Unstyled, Outlet<W>>);

impl<W> Plain<W> {
    /// Writes to `inner`.
    #[inline]
    pub const fn new(inner: W) -> Self {
        Self(Encoded::new(Unstyled, Outlet::new(inner)))
    }

    /// Returns the underlying writer without writing to it. If a `write!` failed in
    /// mid-character, [`finish`](Self::finish) completes the character and this does not.
    #[inline]
    pub fn into_inner(self) -> W {
        self.0.output.inner
    }
}

stylish_core::__io_back_end!(Plain {
    #[inline]
    fn write(&mut self, buf: &[u8], _: Style) -> Result<usize> {
        if buf.is_empty() {
            return Ok(0);
        }
        self.0.output.drain()?;
        self.0.output.inner.write(buf)
    }

    #[inline]
    fn ignores_style(&self) -> bool {
        true
    }
});
