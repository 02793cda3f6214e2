//! The ANSI back end over [`std::io::Write`].

use stylish_core::ansi::AnsiEncoder;
use stylish_core::backend::{self, IoWriter};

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
pub struct Ansi<W>(IoWriter<AnsiEncoder, W>);

impl<W: std::io::Write> Ansi<W> {
    /// Writes to `inner`, with every colour as it is given.
    pub const fn new(inner: W) -> Self {
        Self(IoWriter::new(AnsiEncoder::new(), inner))
    }

    crate::options::setters!();
}

backend::io_back_end!(Ansi);
