use stylish_core::ansi::AnsiEncoder;
use stylish_core::backend::{self, FmtWriter};

/// Writes styles as ANSI escapes to a [`core::fmt::Write`].
///
/// It sends only what changes. Text goes through as it is, so wrap the writer in
/// [`Sanitize`](stylish_core::Sanitize) if the text may hold escapes of its own.
///
/// ```
/// let mut out = stylish::ansi(String::new());
/// stylish::write!(out, "{(fg=red)}error{/}: {}", "disk full")?;
/// assert_eq!(out.finish()?, "\x1b[31merror\x1b[0m: disk full");
/// # Ok::<(), stylish::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Ansi<W>(FmtWriter<AnsiEncoder, W>);

impl<W: core::fmt::Write> Ansi<W> {
    /// Writes to `inner`, with every colour as it is given.
    pub const fn new(inner: W) -> Self {
        Self(FmtWriter::new(AnsiEncoder::new(), inner))
    }

    crate::options::setters!();
}

backend::fmt_back_end!(Ansi);

/// Formats `args` to a string with ANSI escapes.
///
/// # Panics
///
/// If a value's formatting returns an error, as `std::format!` does.
#[cfg(feature = "alloc")]
#[inline]
pub fn format(args: stylish_core::Arguments<'_>) -> alloc::string::String {
    backend::format(AnsiEncoder::new(), args)
}

/// Turns any [`Display`](stylish_core::Display) value into a string with ANSI escapes.
#[cfg(feature = "alloc")]
pub trait ToAnsiString {
    /// Formats the value with this back end.
    fn to_ansi_string(&self) -> alloc::string::String;
}

#[cfg(feature = "alloc")]
impl<T: stylish_core::Display + ?Sized> ToAnsiString for T {
    fn to_ansi_string(&self) -> alloc::string::String {
        backend::to_string(AnsiEncoder::new(), &self)
    }
}
