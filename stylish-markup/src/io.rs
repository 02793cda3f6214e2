//! The markup back end over [`std::io::Write`].

use stylish_core::backend::{self, IoWriter};

use crate::encoder::MarkupEncoder;

/// Writes styles as markup to a [`std::io::Write`].
///
/// ```
/// let mut out = stylish::io::markup(Vec::new());
/// stylish::write!(out, "{:(bold)} passed", 12)?;
/// assert_eq!(out.finish()?, b"{(bold)}12{/} passed");
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Markup<W>(IoWriter<MarkupEncoder, W>);

impl<W: std::io::Write> Markup<W> {
    /// Writes to `inner`.
    pub const fn new(inner: W) -> Self {
        Self(IoWriter::new(MarkupEncoder::new(), inner))
    }
}

backend::io_back_end!(Markup);
