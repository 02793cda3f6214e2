//! The ANSI back end over [`std::io::Write`].

use std::io::{Result, Write};

use stylish_core::__private::{Batch, Encoded, Outlet, Packed};
use stylish_core::Style;

use super::Depth;
use super::encoder::Terminal;

/// Writes styles as ANSI escapes to a [`std::io::Write`].
///
/// It does not buffer, and it writes escapes whatever the sink is.
///
/// ```
/// use stylish::ansi::Depth;
///
/// let mut out = stylish::io::ansi(Vec::new()).depth(Depth::Ansi256);
/// stylish::write!(out, "{:(fg=#ff8800)}", "hot")?;
/// assert_eq!(out.finish()?, b"\x1b[38;5;208mhot\x1b[0m");
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Ansi<W>(Encoded<Terminal, Outlet<W>>);

impl<W: Write> Ansi<W> {
    /// Writes to `inner`, with every colour as it is given.
    #[inline]
    pub const fn new(inner: W) -> Self {
        Self(Encoded::new(Terminal::new(), Outlet::new(inner)))
    }

    /// Steps colours down to `depth`.
    #[inline]
    #[must_use]
    pub const fn depth(mut self, depth: Depth) -> Self {
        self.0.encoder.depth = depth;
        self
    }

    #[inline(always)]
    fn write_packed(&mut self, buf: &[u8], style: Packed) -> Result<usize> {
        let Encoded { encoder, output } = &mut self.0;
        output.drain()?;
        let len = encoder.prepare(output, buf, style).map_err(std::io::Error::other)?;
        output.check()?;
        output.inner.write(&buf[..len])
    }
}

stylish_core::__io_back_end!(Ansi {
    #[inline]
    fn write(&mut self, buf: &[u8], style: Style) -> Result<usize> {
        if buf.is_empty() { Ok(0) } else { self.write_packed(buf, Packed::of(&style)) }
    }

    fn __write_batch(&mut self, batch: &mut Batch<'_>) -> Result<()> {
        batch.write_each(|text, style| self.write_packed(text, style))
    }
});
