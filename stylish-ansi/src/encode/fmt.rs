use stylish_core::__private::{Direct, Encoded, Encoder, Packed, Swatch};

use super::Depth;
use super::encoder::Terminal;

/// Writes styles as ANSI escapes to a [`core::fmt::Write`].
///
/// It sends only what changes. Text goes through as it is, so wrap the writer in
/// [`Sanitize`](stylish_core::Sanitize) if the text may hold escapes of its own.
///
/// ```
/// let mut out = stylish::ansi(String::new());
/// stylish::write!(out, "{:(fg=red)}: {}", "error", "disk full")?;
/// assert_eq!(out.finish()?, "\x1b[31merror\x1b[0m: disk full");
/// # Ok::<(), stylish::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Ansi<W>(Encoded<Terminal, Direct<W>>);

impl<W: core::fmt::Write> Ansi<W> {
    /// Writes to `inner`, with every colour as it is given.
    #[inline]
    pub const fn new(inner: W) -> Self {
        Self(Encoded::new(Terminal::new(), Direct(inner)))
    }

    /// Steps colours down to `depth`.
    #[inline]
    #[must_use]
    pub const fn depth(mut self, depth: Depth) -> Self {
        self.0.encoder.depth = depth;
        self
    }

    /// Writes `text` and closes its style.
    #[doc(hidden)]
    #[inline]
    pub fn write_closed(&mut self, text: &str, style: Packed) -> core::fmt::Result {
        self.0.write_closed(text, style)
    }

    /// The same for non-empty `text`, while no style is open.
    #[doc(hidden)]
    #[inline(always)]
    pub fn write_swatch(&mut self, text: &str, swatch: Swatch) -> core::fmt::Result {
        self.0.encoder.write_swatch(&mut self.0.output, text, swatch)
    }

    /// Opens `style` for text that will be written to the underlying writer directly.
    #[doc(hidden)]
    #[inline]
    pub fn open_style(&mut self, style: Packed) -> core::fmt::Result {
        self.0.encoder.restyle(&mut self.0.output, style)
    }
}

stylish_core::__fmt_back_end!(Ansi);

#[cfg(feature = "alloc")]
stylish_core::__string_output! {
    Ansi,
    /// Formats `args` to a string with ANSI escapes.
    fn format;
    /// Turns any [`Display`](stylish_core::Display) value into a string with ANSI escapes.
    trait ToAnsiString::to_ansi_string;
}
