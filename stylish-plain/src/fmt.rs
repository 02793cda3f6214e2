use stylish_core::backend::{self, FmtWriter};

use crate::encoder::PlainEncoder;

/// Writes text without its styles to a [`core::fmt::Write`].
///
/// ```
/// let mut out = stylish::plain(String::new());
/// stylish::write!(out, "{(fg=red)}error{/}: {}", "disk full")?;
/// assert_eq!(out.finish()?, "error: disk full");
/// # Ok::<(), stylish::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Plain<W>(FmtWriter<PlainEncoder, W>);

impl<W> Plain<W> {
    /// Writes to `inner`.
    pub const fn new(inner: W) -> Self {
        Self(FmtWriter::new(PlainEncoder, inner))
    }

    /// Returns the underlying writer. With no style to close, this cannot fail.
    pub fn into_inner(self) -> W {
        self.0.into_inner()
    }
}

backend::fmt_back_end!(Plain);

/// Formats `args` to a string without styles.
///
/// # Panics
///
/// If a value's formatting returns an error, as `std::format!` does.
#[cfg(feature = "alloc")]
#[inline]
pub fn format(args: stylish_core::Arguments<'_>) -> alloc::string::String {
    backend::format(PlainEncoder, args)
}

/// Turns any [`Display`](stylish_core::Display) value into a string without styles.
#[cfg(feature = "alloc")]
pub trait ToPlainString {
    /// Formats the value with this back end.
    fn to_plain_string(&self) -> alloc::string::String;
}

#[cfg(feature = "alloc")]
impl<T: stylish_core::Display + ?Sized> ToPlainString for T {
    fn to_plain_string(&self) -> alloc::string::String {
        backend::to_string(PlainEncoder, &self)
    }
}
